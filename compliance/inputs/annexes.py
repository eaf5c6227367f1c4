"""Reads a national annex, by its name or from a file."""

from pathlib import Path

from attrs import evolve

from compliance.engine.defining.tables import TableSet
from compliance.inputs.documents import load, path_in
from compliance.inputs.problems import InputError, Unreadable, quoted, unknown
from compliance.inputs.tables import read_tables
from compliance.inputs.values import plain_name, read_value
from compliance.model.annex import Annex
from compliance.plugins.discovery import installed_standards
from compliance.plugins.standard import Standard

_KEYS = ("standard", "title", "source", "extends", "options", "tables")


def read_annex(written: object, standard: Standard, folder: Path | None) -> Annex:
    """Read the annex that a wall names: one of the standard's own, or a TOML file.

    A path is relative to `folder`, and is refused if there is no folder.
    """
    named = _named(standard)
    if plain_name(written) in named:
        return _annex(named[plain_name(written)], standard, is_its_own=True)
    if isinstance(written, str) and written.lower().endswith(".toml"):
        if folder is None:
            raise Unreadable("is a path, and no file is read here; give the options themselves")
        return _annex(path_in(folder, written), standard, is_its_own=False)
    choices = f"{', '.join(named)}, or " if named else ""
    raise Unreadable(f"is not an annex; give {choices}the path of a .toml file")


def name_of(annex: Annex, standard: str) -> str:
    """Return what a wall file in any folder would call an annex."""
    is_its_own = annex.file in _named(installed_standards()[standard]).values()
    return annex.file.stem if is_its_own else annex.file.resolve().as_posix()


def built_in_titles(standard: str) -> dict[str, str]:
    """Return the title of each of a standard's own annexes, by the name that a wall gives."""
    named = _named(installed_standards()[standard])
    return {name: str(load(path)[0].get("title", name)) for name, path in named.items()}


def _annex(path: Path, standard: Standard, is_its_own: bool) -> Annex:
    try:
        document, _ = load(path)
    except InputError as error:
        raise Unreadable(error.problems[0].message) from None
    faults = [unknown(key, _KEYS, "key") for key in document if key not in _KEYS]
    faults += [
        f"needs a {key}" for key in ("title", "source") if not str(document.get(key, "")).strip()
    ]
    if not is_its_own and document.get("standard", standard.id) != standard.id:
        faults.append(f"is for {quoted(document['standard'])}, not {standard.id}")
    written = document.get("options", {} if "tables" in document else None)
    if not isinstance(written, dict):
        raise Unreadable("; ".join([*faults, "needs an [options] table, or [[tables]]"]))
    kinds, options = {option.name: option.kind for option in standard.options}, {}
    for name, value in written.items():
        if plain_name(name) not in kinds:
            faults.append(unknown(name, kinds, "option"))
            continue
        try:
            options[f"{standard.id}.{plain_name(name)}"] = read_value(
                value, kinds[plain_name(name)]
            )
        except Unreadable as error:
            faults.append(f"options.{name}: {quoted(value)} {error}")
    if faults:
        raise Unreadable("; ".join(faults))
    title, source = str(document["title"]), str(document["source"])
    lines = read_tables(document.get("tables", []), standard.tabulated, source)
    annex = Annex(title, source, options, path, TableSet(f'"{title}"', lines) if lines else None)
    return _extending(annex, document["extends"], standard) if "extends" in document else annex


def _extending(annex: Annex, name: object, standard: Standard) -> Annex:
    """Lay an annex over the one that it extends. Its own options and rows come first."""
    named = _named(standard)
    if plain_name(name) not in named:
        raise Unreadable(f"extends an {unknown(name, named, 'annex')}")
    base = _annex(named[plain_name(name)], standard, is_its_own=True)
    own, inherited = (each.tables.of if each.tables else {} for each in (annex, base))
    lines = {name: own.get(name, ()) + inherited.get(name, ()) for name in {**own, **inherited}}
    tables = TableSet(f'"{annex.title}"', lines)
    overruled = {f"{standard.id}.{standard.tabulated[name].unless_given}" for name in own}
    kept = {key: value for key, value in base.options.items() if key not in overruled}
    return evolve(annex, options={**kept, **annex.options}, tables=tables)


def _named(standard: Standard) -> dict[str, Path]:
    return {path.stem: path for path in map(Path, standard.annexes)}
