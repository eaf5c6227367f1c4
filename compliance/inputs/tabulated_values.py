"""The values that a standard reads from tables, which an annex may replace."""

from collections.abc import Sequence
from pathlib import Path

from compliance.engine.defining.clauses import Definition, Rules, Source, with_parameters
from compliance.engine.defining.expressions import Expr
from compliance.engine.defining.tables import Lookup, TableSet
from compliance.engine.errors import DefinitionError
from compliance.inputs.documents import load
from compliance.inputs.problems import InputError, Unreadable
from compliance.inputs.tables import read_tables
from compliance.model.fields import keys
from compliance.model.kinds import Flag, Number, OneOf
from compliance.model.tabulated import Selector, Tabulated
from compliance.model.wall import Wall
from compliance.plugins.option import Option

_KINDS = {name: key.kind for _, name, key in keys(Wall)}


class Tables:
    """The values that a standard reads from tables, which a national annex may replace.

    Declare each value with `declare`, and add `rules` to the standard's own.

    Args:
        file: A TOML file with a `title`, a `source` and the `[[tables]]` for walls whose annex
            does not give the value.
        **columns: What the rows may test, by the heading of its column: an `Option`, or the
            name of one of the wall's inputs.

    Example:
        >>> from pathlib import Path
        >>> from compliance.authoring import Number, Tables
        >>> tables = Tables(Path("tables.toml"), unit="unit", mortar="mortar")
        >>> tables.declare("fvk0", "Initial shear strength", Number("MPa"), symbol="f_vk0")
        >>> [each.name for each in tables.rules.definitions]
        ['tabulated_fvk0']
    """

    def __init__(self, file: Path, **columns: str | Option) -> None:
        self.rules = Rules("", incidental=True)
        self._file = file
        self._columns = {heading: _selector(each) for heading, each in columns.items()}
        self._usual: TableSet | None = None

    def declare(
        self,
        name: str,
        title: str,
        kind: Number,
        *,
        symbol: str,
        by: Sequence[str] | None = None,
        unless_given: str = "",
    ) -> None:
        """Declare a value, which clauses can then depend on as `tabulated_<name>`.

        Args:
            name: The heading of the column that gives it.
            title: What reports call it.
            kind: Its unit and its limits.
            symbol: How formulas print it.
            by: The columns that its rows may test. By default they may test any.
            unless_given: The option that takes its place, if a wall gives that.
        """
        columns = {each: self._columns[each] for each in (self._columns if by is None else by)}

        def formula(*operands: Expr) -> Expr:
            phrase = title[0].lower() + title[1:]
            return Lookup(operands, name, tuple(columns), kind.unit, phrase, self._read())

        self.rules.definitions.append(
            Definition(
                name=f"tabulated_{name}",
                title=f"{title}, from a table",
                formula=with_parameters(formula, [each.name for each in columns.values()]),
                symbol=symbol,
                unit=kind.unit,
                reference="The table that a wall's annex has for it",
                # Each row carries its own.
                source=Source.UNVERIFIED,
                is_incidental=True,
                tabulated=(name, Tabulated(kind, columns, unless_given)),
            )
        )

    def _read(self) -> TableSet:
        if self._usual is None:
            declared = dict(each.tabulated for each in self.rules.definitions if each.tabulated)
            try:
                document, _ = load(self._file)
                lines = read_tables(document["tables"], declared, document["source"])
            except (InputError, Unreadable) as error:
                raise DefinitionError(f"{self._file.name}: {error}") from None
            self._usual = TableSet(document["title"], lines)
        return self._usual


def _selector(column: str | Option) -> Selector:
    name, kind = (
        (column.name, column.kind) if isinstance(column, Option) else (column, _KINDS.get(column))
    )
    if not isinstance(kind, Number | Flag | OneOf):
        raise DefinitionError(f"a table cannot go by {name!r}")
    return Selector(name, kind)
