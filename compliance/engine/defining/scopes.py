"""Clauses for the parts of a whole, such as the storeys and walls of a building.

A wall's members all have the same graph, so they are rows. Parts feed one another, as a wall loads
the wall beneath it. So a clause of a scope is traced once for each part, and becomes a node of its
own in a graph that the same engine evaluates and explains.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import reduce
from operator import add
from typing import Any

from attrs import define, evolve, field, frozen

from compliance.engine import units
from compliance.engine.defining.clauses import Definition, Formula, Node, Origin, Rules, Source
from compliance.engine.defining.dimensions import declared_kind, kind_of, require
from compliance.engine.defining.expressions import Constant, Expr, Literal, Operand, Ref, as_expr
from compliance.engine.defining.graph import Graph
from compliance.engine.errors import DefinitionError

_LONGEST_SUM = 16
"""Longer sums are nested, as a formula is evaluated by recursion."""


@frozen(eq=False)
class Scope:
    """A kind of part. Its clauses also see the values of the part that it lies within."""

    name: str
    parent: Scope | None = None

    def rules(self, document: str, *, block: str = "") -> ScopedRules:
        """Start a set of clauses for each part of this kind.

        `document` starts their references, and those that are `shown` stand under the `block`.
        """
        return ScopedRules(document, block=block, scope=self)


@define(eq=False)
class ScopedRules(Rules):
    """The clauses of one scope. Make them with `Scope.rules`.

    A parameter names a clause or a fact of the part, or else of a part around it, or else a value
    of the wall's graph, such as `pga`. A fact is plain Python, which `if` and `for` may use. One
    that is another part has that part's clauses and facts as its attributes, and so has the
    parameter `this`, which is the part itself.
    """

    scope: Scope = field(kw_only=True)
    supplies: dict[str, str] = field(factory=dict, init=False)
    """For the name of a clause, the key of the wall file that it gives the part."""

    def measured(
        self,
        name: str,
        title: str,
        *,
        symbol: str,
        unit: str = "",
        is_given: bool = False,
        shown: bool = False,
    ) -> None:
        """Declare a number among each part's facts, in coherent SI, as a value of the graph."""
        self.definitions.append(
            Definition(
                name=name,
                title=title,
                formula=None,
                symbol=symbol,
                unit=unit,
                reference=self.document,
                block=self.block,
                shown=shown,
                source=None if is_given else Source.DERIVED,
                origin=Origin.GIVEN if is_given else Origin.COMPUTED,
            )
        )

    def word(self, *words: str, source: Source) -> Callable[[Formula], Formula]:
        """Declare a clause that returns one of these words, as plain text."""

        def declare(function: Formula) -> Formula:
            self._add(function, function, "", source, words=words)
            return function

        return declare

    def giving(self, key: str) -> Callable[[Formula], Formula]:
        """Make a clause the value of a wall's key. It returns None for a wall that gets none."""

        def declare(function: Formula) -> Formula:
            self.supplies[function.__name__] = key
            return function

        return declare


@define(eq=False)
class Part:
    """One storey, wall or other part, with the facts that its clauses may ask for."""

    scope: Scope
    label: str
    """What tells its ids from another part's, such as `south_ground`."""
    title: str
    parent: Part | None = field(default=None, repr=False)
    facts: dict[str, Any] = field(factory=dict, repr=False)

    def __getitem__(self, fact: str) -> Any:
        return self.facts[fact]


def total(terms: Iterable[Operand]) -> Expr:
    """Return the sum of any number of formulas, which is 0 if there are none."""
    parts = list(map(as_expr, terms))
    if len(parts) > _LONGEST_SUM:
        return total(parts[: len(parts) // 2]) + total(parts[len(parts) // 2 :])
    return reduce(add, parts) if parts else as_expr(0)


def amount(number: float, unit: str = "") -> Expr:
    """Return a number in coherent SI as a term of a formula, which prints it in `unit`."""
    return Constant((), number / units.unit(unit).size, unit)


class ScopeLinker:
    """Traces the clauses that are asked for, and all that they need, on top of a wall's graph.

    Args:
        base: The graph of the standards, whose inputs describe the site.
        shared: The rules that belong to no standard. Their ids start with `namespace`.
        own: For the id of each standard, its rules and the names of its wall's values.
    """

    def __init__(
        self,
        base: Graph,
        namespace: str,
        shared: tuple[Sequence[ScopedRules], Mapping[str, str]],
        own: Mapping[str, tuple[Sequence[ScopedRules], Mapping[str, str]]],
    ) -> None:
        self.namespace, self._base = namespace, base
        self._nodes = dict(base.nodes)
        self._names = {owner: names for owner, (_, names) in {namespace: shared, **own}.items()}
        self._rules = {owner: rules for owner, (rules, _) in {namespace: shared, **own}.items()}
        self._clauses: dict[tuple[str, Scope, str], Definition] = {}
        for owner, parts in self._rules.items():
            for scope, each in ((own.scope, each) for own in parts for each in own.definitions):
                if self._clauses.setdefault((owner, scope, each.name), each) is not each:
                    raise DefinitionError(f"{owner}.{each.name}: is defined twice; rename one")
        self._places: dict[str, tuple[str, Part, Definition]] = {}
        self._empty: set[str] = set()

    def id_of(self, part: Part, name: str, owner: str) -> str | None:
        """Return the id of a part's clause, or None if it has none. The clause joins the graph."""
        wanted = self._own_clause(part, name, owner)
        pending = [wanted] if wanted else []
        added = []
        while pending:
            if (id := pending.pop()) not in self._nodes and id not in self._empty:
                added += self._trace(id)
                pending += self._nodes[id].needs if id in self._nodes else ()
        for id in added:
            self._verify(id)
        return wanted if wanted in self._nodes else None

    def shown(self, scope: Scope) -> Iterator[tuple[str, Definition]]:
        """Yield the owner and the definition of each clause that a scope reports of itself."""
        for (owner, own, _), each in self._clauses.items():
            if own is scope and (each.shown or each.proviso):
                yield owner, each

    def supplies(self, scope: Scope) -> Iterator[tuple[str, str, str]]:
        """Yield the owner, the name and the wall's key of each clause that gives one."""
        for owner, parts in self._rules.items():
            for rules in (each for each in parts if each.scope is scope):
                yield from ((owner, name, key) for name, key in rules.supplies.items())

    def parts_by_id(self) -> dict[str, Part]:
        """Return the part that each clause in the graph belongs to."""
        return {id: part for id, (_, part, _) in self._places.items()}

    def graph(self) -> Graph:
        """Return the wall's clauses together with all that has been asked for."""
        return Graph(dict(self._nodes), safeguards=self._base.safeguards)

    def resolved(self, part: Part, name: str, owner: str) -> Any:
        """Return what a parameter of this part's clause stands for."""
        if name == "this":
            return _Seen(self, part, owner)
        around: Part | None = part
        while around:
            if id := self._own_clause(around, name, owner):
                return Ref((), id)
            if name in around.facts:
                return self._seen(around.facts[name], owner)
            around = around.parent
        if name in self._names[owner]:
            return Ref((), self._names[owner][name])
        raise DefinitionError(f"depends on {name!r}, which no {part.scope.name} has")

    def _own_clause(self, part: Part, name: str, owner: str) -> str | None:
        for home in (owner, self.namespace):
            if definition := self._clauses.get((home, part.scope, name)):
                id = ".".join(dict.fromkeys((home, part.label))) + f".{name}"
                self._places[id] = home, part, definition
                return id
        return None

    def _seen(self, fact: object, owner: str) -> Any:
        if isinstance(fact, Part):
            return _Seen(self, fact, owner)
        if isinstance(fact, list | tuple):
            return [self._seen(each, owner) for each in fact]
        if isinstance(fact, dict):
            return {key: self._seen(each, owner) for key, each in fact.items()}
        return fact

    def _trace(self, id: str) -> list[str]:
        owner, part, definition = self._places[id]
        try:
            if definition.formula is None:
                size = part[definition.name]
                traced: object = None if size is None else amount(size, definition.unit)
            else:
                needs = {name: self.resolved(part, name, owner) for name in definition.parameters}
                traced = definition.formula(**needs)
        except Exception as error:  # A plugin's own code runs here.
            raise DefinitionError(f"{id}: {error}") from error
        if traced is None:
            self._empty.add(id)
            return []
        formula = Literal((), traced) if isinstance(traced, bool | str) else as_expr(traced)  # type: ignore[arg-type]
        if part.title:
            marks = (*definition.marks, (part.title, ""))
            definition = evolve(definition, title=f"{definition.title}, {part.title}", marks=marks)
        self._nodes[id] = Node(id, definition, formula)
        return [id]

    def _verify(self, id: str) -> None:
        node = self._nodes[id]
        try:
            if absent := self._empty.intersection(node.needs):
                raise DefinitionError(f"depends on {min(absent)}, which that part does not have")
            if not node.definition.words:
                found = kind_of(node.formula, self._nodes)
                require(found, declared_kind(node.definition), "its formula")
        except DefinitionError as error:
            raise DefinitionError(f"{id}: {error}") from None


@frozen
class _Seen:
    """Another part, as a clause sees it."""

    _linker: ScopeLinker
    _part: Part
    _owner: str

    def __getattr__(self, name: str) -> Any:
        return self._linker.resolved(self._part, name, self._owner)
