"""Finds plugins through the `wallcheck` entry points. A broken one is named and set aside."""

import os
import sys
import tomllib
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache, partial
from importlib import import_module
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType

import pluggy

from compliance.engine.errors import DefinitionError
from compliance.plugins.hooks import Hooks, ReportFormat
from compliance.plugins.installation import GROUP, is_built_in, plugin_points, refuse_if_hidden
from compliance.plugins.option import Option
from compliance.plugins.standard import Standard
from compliance.plugins.topics import BUILT_IN, Topic, undeclared
from compliance.plugins.vetting import vet


class Registry:
    """All that the plugins offer, and the faults of those that were set aside."""

    def __init__(self) -> None:
        self.standards: dict[str, Standard] = {}
        self.report_formats: dict[str, ReportFormat] = {}
        self.reference_cases: list[Path] = []
        self.faults: list[str] = []
        self.broken: set[str] = set()
        """The names that a wall file may use for standards that did not load."""
        self.files: list[Path] = []
        self.given: set[str] = set()
        """The ids of the standards that were given to `compliance.check` themselves."""
        self._manager = pluggy.PluginManager(GROUP)
        self._manager.add_hookspecs(Hooks)

    def add_file(self, path: Path) -> None:
        """Run a file or a package as a plugin. Only a flag leads here: no wall can name code."""
        if path.resolve() not in self.files:
            self.files.append(path.resolve())
            load = partial(_import_package if path.is_dir() else _import_file, path)
            self.add(path.stem, str(path), load)

    def add_standard(self, standard: Standard) -> None:
        """Offer a standard that no plugin has, or raise a `DefinitionError` if it is unsound."""
        if self.standards.get(standard.id) is standard:
            return
        if standard.id in self.given:  # its author has changed it, as in a notebook
            self.standards.pop(standard.id, None)
        self._add_standard(standard, links_now=True)
        self.given.add(standard.id)

    def add(
        self, name: str, label: str, load: Callable[[], object], *, links_now: bool = True
    ) -> None:
        """Load a plugin. Linking finds a wrong clause, so only a trusted one may put that off."""
        with self._blaming(name, label):
            plugin = load()
            self._manager.register(plugin)
            hooks = {caller.name: caller for caller in self._manager.get_hookcallers(plugin) or ()}
            if not hooks:
                raise DefinitionError("has no hook; mark one with @hookimpl")
            if misspelt := [hook for hook, caller in hooks.items() if not caller.has_spec()]:
                raise DefinitionError(f"has the unknown hook {misspelt[0]}")

            # Called plugin by plugin, so that one's failure leaves the others' results whole.
            others = self._manager.get_plugins() - {plugin}

            def offered(hook: str) -> list:  # type: ignore[type-arg]
                answers = self._manager.subset_hook_caller(f"wallcheck_{hook}", others)()
                if not all(isinstance(answer, Iterable) for answer in answers):
                    raise DefinitionError(f"wallcheck_{hook} must return a list")
                return [item for answer in answers for item in answer]

            for standard in offered("standards"):
                with self._blaming(standard.id, label):
                    self._add_standard(standard, links_now)
            for report in offered("report_formats"):
                if self.report_formats.setdefault(report.name, report) is not report:
                    raise DefinitionError(f"another plugin already has the format {report.name}")
            self.reference_cases += map(Path, offered("reference_cases"))

    def _add_standard(self, standard: Standard, links_now: bool) -> None:
        if standard.id in self.standards:
            raise DefinitionError(f"another plugin already has the id {standard.id}; rename one")
        if links_now:
            vet(standard)
        together = sorted([*self.standards.values(), standard], key=lambda s: (s.position, s.id))
        self.standards = {each.id: each for each in together}

    @contextmanager
    def _blaming(self, name: str, label: str) -> Iterator[None]:
        try:
            yield
        except (Exception, SystemExit) as error:  # a plugin's own code runs here
            kind = "" if isinstance(error, DefinitionError) else f"{type(error).__name__}: "
            self.faults.append(f"The plugin {label} is broken and was not run: {kind}{error}")
            self.broken.add(name)


@cache
def registry() -> Registry:
    """Return the installed plugins, loading them on the first call."""
    found = Registry()
    for point in plugin_points():
        if is_built_in(point):
            refuse_if_hidden(point.module)
        found.add(point.name, point.name, point.load, links_now=not is_built_in(point))
    return found


def load_plugin(file: str | os.PathLike[str]) -> None:
    """Run a file or a package's folder as a plugin from now on, as `--plugin` does.

    Raises:
        DefinitionError: The plugin is broken. No wall is better than incomplete after that.
    """
    known = len(registry().faults)
    registry().add_file(Path(file))
    if faults := registry().faults[known:]:
        raise DefinitionError(" ".join(faults))


def load_files(files: Iterable[Path]) -> None:
    for file in files:
        registry().add_file(file)


def installed_standards() -> Mapping[str, Standard]:
    """Return the standards by id, in the order in which they are shown."""
    return registry().standards


def installed_topics() -> Mapping[str, Topic]:
    """Return the built-in topics and those that plugins declare, by id."""
    standards = installed_standards().values()
    return BUILT_IN | {
        id: topic for each in standards for id, topic in each.declared_topics.items()
    }


def topic_named(id: str) -> Topic:
    """Return the topic with this id, even if its plugin does not declare it."""
    return BUILT_IN.get(id) or installed_topics().get(id) or undeclared(id)


def options_standing_for(key: str) -> dict[str, Option]:
    """Return, by id, the options that a wall may give in place of this key."""
    return {
        f"{standard.id}.{option.name}": option
        for standard in installed_standards().values()
        for option in standard.options
        if option.stands_for == key
    }


def report_formats() -> Mapping[str, ReportFormat]:
    """Return the formats of one wall's report, by name."""
    return registry().report_formats


def _import_package(folder: Path) -> ModuleType:
    """Import the package in a folder, or the one that the `pyproject.toml` there names."""
    folder = folder.resolve()
    root, name = folder.parent, folder.name
    if (project := folder / "pyproject.toml").is_file():
        table = tomllib.loads(project.read_text(encoding="utf-8")).get("project", {})
        names = list(table.get("entry-points", {}).get(GROUP, {}).values())
        if len(names) != 1:
            raise DefinitionError(f"its pyproject.toml must have one entry point in {GROUP!r}")
        root, name = folder / "src" if (folder / "src").is_dir() else folder, names[0]
    elif not (folder / "__init__.py").is_file():
        raise DefinitionError("is a folder with neither a pyproject.toml nor an __init__.py")
    if name in sys.modules:
        raise DefinitionError(f"{name} is installed already; uninstall it to try this copy")
    sys.path.insert(0, str(root))
    try:
        return import_module(name)
    finally:
        sys.path.remove(str(root))


def _import_file(path: Path) -> ModuleType:
    spec = spec_from_file_location(f"wallcheck_plugin_{len(registry().files)}", path)
    if spec is None or spec.loader is None:
        raise DefinitionError("is not a Python file")
    module = sys.modules[spec.name] = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
