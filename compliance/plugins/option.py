"""A standard's own inputs."""

from collections.abc import Callable

from attrs import field, frozen

from compliance.engine.defining.clauses import Source
from compliance.engine.defining.expressions import Operand
from compliance.engine.errors import DefinitionError
from compliance.model.fields import Key
from compliance.model.kinds import Flag, Number, OneOf, Spectral


@frozen(eq=False)
class Option:
    """A key in the standard's own table of the wall file. Clauses depend on it by `name`.

    >>> from compliance.authoring import Number, Option
    >>> Option("gamma_m", "Partial factor", Number(at_least=1), symbol="γ_M", default=2.5).default
    2.5
    """

    name: str
    title: str
    kind: Number | Flag | OneOf | Spectral
    symbol: str = field(default="", kw_only=True)
    default: float | bool | str | Callable[..., Operand] | None = field(default=None, kw_only=True)
    """A value in the unit of `kind`, or a function that is written like a clause."""
    reference: str = field(default="", kw_only=True)
    source: Source | None = field(default=None, kw_only=True)
    """How far the default is verified."""
    usual_up_to: float | None = field(default=None, kw_only=True)
    """A number above this, in the unit of `kind`, is used with a warning of a likely slip."""
    stands_for: str | None = field(default=None, kw_only=True)
    """A key of the wall, such as `masonry.mortar`, that this option can be given in place of."""
    has_cautious_default: bool = field(default=False, kw_only=True)
    """Whether it is safe to miss, so that a schedule's header may resemble it without an error."""

    @default.validator
    def _check_default(self, _: object, default: object) -> None:
        if isinstance(self.kind, Number) and isinstance(default, str):
            unit = f" in {self.kind.unit}" if self.kind.unit else ""
            raise DefinitionError(f"the option {self.name!r}: give its default as a number{unit}")

    @property
    def names(self) -> tuple[str, ...]:
        """What clauses may ask for it by. A table gives its number of rows, and its points."""
        return (
            (self.name, f"{self.name}_points") if isinstance(self.kind, Spectral) else (self.name,)
        )

    @property
    def key(self) -> Key:
        """The option as an entry of the wall file."""
        return Key(self.kind, self.title, self.symbol, self.default)
