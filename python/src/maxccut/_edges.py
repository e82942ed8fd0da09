"""Reads graphs that are given edge by edge."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from maxccut._errors import InputError, warn
from maxccut._instance import Instance
from maxccut._numbers import is_number


def from_networkx(graph: Any, weight: str | None) -> Instance:
    instance = Instance().declare(graph)
    _add(instance, list(graph.edges(data=True)), weight)
    if graph.is_directed():
        for u, v in graph.edges():
            if u != v and graph.has_edge(v, u):
                raise InputError(
                    f"the graph has edges both ways between {u!r} and {v!r}; to count them once, "
                    "give graph.to_undirected(), and to add them up, a MultiGraph of its edges"
                )
    return instance


def from_rows(rows: Sequence[Any], weight: str | None) -> Instance:
    """Reads rows (u, v), (u, v, weight) or (u, v, attributes)."""
    instance = Instance()
    _add(instance, [_edge(row, weight) for row in rows], weight)
    listed = Counter((u, v, w) for u, v, w in instance.entries if u != v)
    if listed and all(listed[v, u, w] == times for (u, v, w), times in listed.items()):
        raise InputError("every edge is listed in both directions; list each once")
    repeats = listed.total() - len({frozenset((u, v)) for u, v, _ in listed})
    if repeats:
        warn(f"{repeats} edges repeat an earlier one, and their weights are added up")
    return instance


def _edge(row: Any, weight: str | None) -> tuple[Any, Any, Mapping[Any, Any]]:
    is_row = isinstance(row, Iterable) and not isinstance(row, str | bytes | Mapping)
    parts = tuple(row) if is_row else ()
    if len(parts) == 2:
        return parts[0], parts[1], {}
    if len(parts) == 3 and not isinstance(row, set | frozenset):
        u, v, third = parts
        return u, v, third if isinstance(third, Mapping) else {weight or "weight": third}
    raise InputError(
        f"an edge must be (u, v) or (u, v, weight), not {row!r:.60}; give a matrix as a NumPy array"
    )


def _add(
    instance: Instance, edges: Sequence[tuple[Any, Any, Mapping[Any, Any]]], weight: str | None
) -> None:
    for u, v, attributes in edges:
        instance.add(u, v, 1 if weight is None else attributes.get(weight, 1))
    if weight is None or not edges:
        return
    lacking = sum(weight not in attributes for _, _, attributes in edges)
    if lacking == len(edges) and weight != "weight":
        raise InputError(f"no edge has the attribute {weight!r}")
    if 0 < lacking < len(edges):
        warn(f"{lacking} of {len(edges)} edges have no {weight}, and count as 1")
    if weight == "weight":
        _warn_of_other_attributes(edges, weighted=lacking < len(edges))


def _warn_of_other_attributes(
    edges: Sequence[tuple[Any, Any, Mapping[Any, Any]]], weighted: bool
) -> None:
    """A sign always matters, and without weights so may any number."""
    unread = {
        repr(name)
        for _, _, attributes in edges
        for name, value in attributes.items()
        if str(name).lower() == "sign" or (not weighted and is_number(value))
    }
    if unread:
        warn(
            f"the edge attribute {' and '.join(sorted(unread))} is not read; "
            "name it in weight=, or give weight=None for weights of 1"
        )
