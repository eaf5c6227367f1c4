"""Prints docs/api.md, from the docstrings of all that a plugin may import."""

import inspect
import re
from collections.abc import Iterator
from types import ModuleType

import attrs

from compliance import authoring
from compliance.authoring import Method, Option
from standards import toolkit


def reference() -> str:
    lines = [
        "# The plugin API\n",
        "This page is the output of `scripts/api_reference.py`. [Adding a standard](plugins.md) "
        "shows these names in use.\n",
    ]
    for module in (authoring, toolkit):
        lines += [f"## {module.__name__}\n", f"{inspect.getdoc(module)}\n", *_entries(module)]
    return "\n".join(lines)


def _entries(module: ModuleType) -> Iterator[str]:
    # The names that a module only keeps for older plugins are not among its own attributes.
    named = {name: vars(module)[name] for name in module.__all__ if name in vars(module)}
    documented = {
        name: each
        for name, each in named.items()
        if (inspect.isfunction(each) or inspect.isclass(each))
        and each.__module__.startswith(("compliance", "standards"))
    }
    for name in sorted(documented, key=str.lower):
        yield from _described(name, documented[name], "###")
    yield "### Ready-made values\n\n| Name | What it is |\n|---|---|"
    yield from (
        f"| `{name}` | {_in_brief(each)} |"
        for name, each in named.items()
        if name not in documented
    )
    yield ""


def _described(name: str, thing: object, heading: str) -> Iterator[str]:
    yield f"{heading} `{name}{_parameters(thing)}`\n"
    if text := (thing.__doc__ and inspect.cleandoc(thing.__doc__)):
        prose = re.split(r"\n\n(?:Example:\n\s*)?>>>", text)[0]
        prose = re.sub(r"^(Args|Raises|Attributes):\n", "", prose, flags=re.M)
        yield re.sub(r"^    ([\w*]+): ", r"- `\1`: ", prose, flags=re.M) + "\n"
    for own, method in vars(thing).items() if inspect.isclass(thing) else ():
        if inspect.isfunction(method) and method.__doc__ and not own.startswith("_"):
            yield from _described(f"{name}.{own}", method, "####")


def _parameters(thing: object) -> str:
    if inspect.isclass(thing) and attrs.has(thing):
        names = [each.alias or each.name for each in attrs.fields(thing) if each.init]
    elif inspect.isfunction(thing):
        names = [each for each in inspect.signature(thing).parameters if each != "self"]
    else:
        return ""
    return f"({', '.join(names)})"


def _in_brief(value: object) -> str:
    if isinstance(value, Method):
        sides = {
            "provides": value.provides,
            "requires": value.requires,
            "overrides": value.overrides,
        }
        said = (f" It {verb} `{'`, `'.join(names)}`." for verb, names in sides.items() if names)
        return f"A method: {value.name}.{''.join(said)}"
    if isinstance(value, Option):
        return f"The option `{value.name}`"
    if isinstance(value, tuple | list):
        return f"A list of `{type(value[0]).__name__}`"
    return f"Of the type `{type(value).__name__}`"


if __name__ == "__main__":
    print(reference(), end="")
