"""The library knows nodes by texts and edges by numbers. Callers know them by their own ids."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from numbers import Integral
from typing import Any

from wideberth._errors import InputError
from wideberth._options import Edge, Node


class Ids:
    """With no graph given, ids are those of a file: texts or integers, and edge numbers."""

    def __init__(
        self,
        nodes: Iterable[Node] = (),
        edges: Sequence[tuple[Node, ...]] | None = None,
        directed: bool = False,
    ) -> None:
        self._stand_ins = _stand_ins(list(nodes))
        self._nodes = {name: node for node, name in self._stand_ins.items()}
        self._edges = edges
        self._directed = directed

    def id_of(self, node: Node) -> Any:
        """What the library's JSON calls a node: a text or an integer."""
        return self._stand_ins.get(node, node)

    def name(self, node: Node) -> str:
        return str(self._stand_ins.get(node, node))

    def name_pairs(self, pairs: Iterable[Any]) -> list[tuple[str, str]]:
        named = []
        for pair in pairs:
            try:
                source, target = [pair] if isinstance(pair, str) else pair
            except (TypeError, ValueError):
                message = f"a pair is two nodes, not {pair!r}: give a list such as [(a, b)]"
                raise InputError(message) from None
            named.append((self.name(source), self.name(target)))
        return named

    def node(self, name: Any) -> Node:
        return self._nodes.get(name, name)

    def nodes(self, names: list[Any]) -> list[Node]:
        return [self._nodes.get(name, name) for name in names] if self._nodes else names

    def edges(self, numbers: list[int], along: Sequence[Node] = ()) -> list[Edge]:
        """Undirected edges are turned to run `along` a route's nodes."""
        if not self._edges:
            return list(numbers)
        edges = [self._edges[number] for number in numbers]
        if self._directed or not along:
            return list(edges)
        return [(along[i], along[i + 1], *edge[2:]) for i, edge in enumerate(edges)]

    def number(self, edge: Any) -> int:
        if isinstance(edge, Integral):
            return int(edge)
        if not self._edges:
            raise InputError(f"the edges of this network go by number, not as {edge!r}")
        try:
            return self._numbers[tuple(edge)]
        except (KeyError, TypeError):
            example = self._edges[0]
            raise InputError(f"there is no edge {edge!r}: edges look like {example!r}") from None

    @cached_property
    def _numbers(self) -> dict[tuple[Node, ...], int]:
        numbers = {edge: number for number, edge in enumerate(self._edges or ())}
        if self._directed:
            return numbers
        return {(v, u, *key): number for (u, v, *key), number in numbers.items()} | numbers


def _stand_ins(nodes: list[Node]) -> dict[Node, str]:
    """A text of its own for each node that cannot go by its plain text, such as 1 beside "1"."""
    taken = {node for node in nodes if type(node) is str and node}
    stand_ins: dict[Node, str] = {}
    for position, node in enumerate(nodes):
        if type(node) is str and node:
            continue
        name = str(node)
        is_plain = isinstance(node, Integral) and name == str(int(node)) and len(name) < 19
        while not name or name in taken:
            name, is_plain = f"{name}#{position}", False
        taken.add(name)
        if not is_plain:
            stand_ins[node] = name
    return stand_ins
