"""Values in the units that people read them in."""

from collections.abc import Iterator

from compliance.display.text import figure, printable, unit_text, utilisation_text
from compliance.engine import units
from compliance.engine.defining.clauses import Definition
from compliance.engine.explaining.results import CheckResult

SYSTEMS = ("si", "us")

_US = {
    "m": "ft",
    "mm": "in",
    "m^2": "in^2",
    "mm^3": "in^3",
    "mm^3/mm": "in^3/ft",
    "kN": "kip",
    "kN/m": "plf",
    "kN/mm": "kip/in",
    "kPa": "psf",
    "MPa": "psi",
    "kN*m": "kip*ft",
    "kN*m^2": "kip*ft^2",
    "kN*m/m": "lbf*ft/ft",
    "kN*m^2/m": "kip*ft^2/ft",
    "kg/m^3": "pcf",
    "kN/m^3": "lbf/ft^3",
    "m/s^2": "ft/s^2",
    "kg/m^2": "lb/ft^2",
    "kg*m^2": "lb*ft^2",
}


def shown_unit(unit: str, system: str) -> str:
    """Return the unit to show in place of a clause's own, in this system of units."""
    return _US.get(unit, unit) if system == "us" else unit


def in_unit(value: float, unit: str) -> float:
    """Convert a value from coherent SI to `unit`."""
    return value / units.unit(unit).size


def quantity_text(value: float, unit: str, system: str = "si", digits: int = 4) -> str:
    """Write a value that is in coherent SI in `unit`, or in its US counterpart.

    >>> from compliance.display.quantities import quantity_text
    >>> quantity_text(1500.0, "kPa"), quantity_text(1500.0, "kPa", "us")
    ('1.5 kPa', '31.33 psf')
    """
    shown = shown_unit(unit, system)
    return f"{figure(in_unit(value, shown), digits)} {unit_text(shown)}".strip()


def value_text(value: float | bool | str, definition: Definition, system: str = "si") -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return printable(value).replace("_", " ")
    return quantity_text(value, definition.unit, system)


def needs_text(check: CheckResult) -> str:
    """List the keys that a check lacks, and any that would do in their place."""
    text = ", ".join(check.needs)
    if check.instead:
        text += f"; or, for strengths from tables, {', '.join(check.instead)}"
    return text


def carried_text(check: CheckResult, system: str) -> Iterator[str]:
    """Yield a line on each member that has values of its own, such as a post's load."""
    for member in (each for each in check.members if each.shown):
        values = (f"{each.phrase} {value_text(size, each, system)}" for each, size in member.shown)
        yield f"{member.name}: {', '.join(values)}"
    for each in (each for each in check.shown if each.definition.name.startswith("greatest_post")):
        yield f"{each.definition.phrase}: {value_text(each.value, each.definition, system)}"


def verdict_text(check: CheckResult) -> str:
    """Return a status with any utilisation, such as `pass 0.90` or `missing input`."""
    words = check.status.replace("_", " ")
    return words if check.utilisation is None else f"{words} {utilisation_text(check.utilisation)}"
