"""Hands over graphs that are given edge by edge."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from maxccut._errors import InputError
from maxccut._instance import Instance
from maxccut._numbers import cell, exact

# No weight and no sign is longer, and a geometry may be far longer.
_LONGEST_TEXT = 1500


def from_networkx(instance: Instance, graph: Any, weight: str | None) -> Instance:
    kind = "multidigraph" if graph.is_directed() else "multigraph"
    rows = list(graph.edges(data=True))
    instance.declare(graph)
    return from_rows(instance, rows, weight, "weight", kind if graph.is_multigraph() else "list")


def from_igraph(instance: Instance, graph: Any, weight: str | None) -> Instance:
    """The labels are the vertices' names, if each has its own, and else their indices."""
    names = graph.vs["name"] if "name" in graph.vs.attributes() else []
    labels = names if len(set(names)) == graph.vcount() else range(graph.vcount())
    kind = "multidigraph" if graph.is_directed() else "multigraph"
    rows = [(labels[edge.source], labels[edge.target], edge.attributes()) for edge in graph.es]
    instance.declare(labels)
    return from_rows(instance, rows, weight, "weight", kind if graph.has_multiple() else "list")


def from_rows(
    instance: Instance, rows: Sequence[Any], weight: str | None, third: str, kind: str = "list"
) -> Instance:
    """Takes rows (u, v), (u, v, number) or (u, v, attributes). `third` names the number."""
    named = weight not in (None, "weight")
    positions: dict[object, int] = {}
    edges = []
    for row in rows:
        u, v, data = _parts(row)
        edge: list[object] = [instance.index(u), instance.index(v)]
        if data is not None and not isinstance(data, Mapping):
            data = {weight if named else third: exact(data, (u, v))} if weight else {}
        for name, value in (data or {}).items():
            if weight == "weight" or (named and name == weight):
                position = 2 + positions.setdefault(name, len(positions))
                edge += [None] * (position + 1 - len(edge))
                text = "" if value is None else cell(value)
                edge[position] = text[:_LONGEST_TEXT] if isinstance(text, str) else text
        edges.append(edge)
    if named and edges:
        instance.keys.setdefault("columns", ["source", "target", weight])
    return instance.with_rows(kind, [str(name) for name in positions], edges)


def _parts(row: Any) -> tuple[Any, Any, Any]:
    is_row = isinstance(row, Iterable) and not isinstance(row, str | bytes | Mapping)
    parts = tuple(row) if is_row else ()
    if len(parts) == 2:
        return parts[0], parts[1], None
    if len(parts) == 3 and not isinstance(row, set | frozenset):
        return parts[0], parts[1], parts[2]
    raise InputError(f"an edge must be (u, v) or (u, v, weight), not {row!r:.60}")
