"""A graph or model as the JVM takes it, with the user's label for each index."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from maxccut._errors import InputError
from maxccut._numbers import Exact, exact, is_number, whole


@dataclass
class Instance:
    """`kind` is "graph", "qubo" or "ising". In a model, an entry (i, i, q) is a linear term."""

    kind: str = "graph"
    indices: dict[Hashable, int] = field(default_factory=dict)
    entries: list[tuple[int, int, Exact]] = field(default_factory=list)
    offset: Exact = 0

    def declare(self, labels: Iterable[Hashable]) -> "Instance":
        for label in labels:
            self._index(label)
        return self

    def add(self, u: Hashable, v: Hashable, weight: object) -> None:
        self.entries.append((self._index(u), self._index(v), exact(weight, (u, v))))

    def request(self, maximize: bool) -> dict[str, Any]:
        size = len(self.indices)
        if self.kind == "graph":
            return {"graph": {"vertices": size, "edges": self.entries}}
        model = {"type": self.kind, "variables": size, "terms": self.entries}
        return {"model": {**model, "offset": self.offset, "maximize": maximize}}

    def colors(self, coloring: Mapping[Any, int] | Iterable[int]) -> list[int]:
        """Returns a color for each index, from a mapping by label or a list in vertex order."""
        if not hasattr(coloring, "items"):
            colors = [whole(color, "a color") for color in coloring]
            if len(colors) != len(self.indices):
                raise InputError(f"{len(colors)} colors are given for {len(self.indices)} vertices")
            labels = list(self.indices)
            if labels != list(range(len(labels))) and all(map(is_number, labels)):
                raise InputError(
                    "the vertices are numbers, but not 0, 1, 2, ... in this order; "
                    "give the coloring as a dict"
                )
            return colors
        by_index = {
            self._known(label, "the coloring"): whole(color, f"the color of {label!r}")
            for label, color in coloring.items()
        }
        for label, index in self.indices.items():
            if index not in by_index:
                raise InputError(f"the coloring has no color for {label!r}")
        return [by_index[index] for index in range(len(by_index))]

    def allowed(self, allowed: Mapping[Any, int | Iterable[int]]) -> list[tuple[int, list[int]]]:
        return [
            (
                self._known(label, "allowed"),
                [
                    whole(color, f"an allowed color of {label!r}")
                    for color in (colors if isinstance(colors, Iterable) else [colors])
                ],
            )
            for label, colors in allowed.items()
        ]

    def _index(self, label: Hashable) -> int:
        try:
            return self.indices.setdefault(label, len(self.indices))
        except TypeError:
            raise InputError(f"the label {label!r} is not hashable; make it a tuple") from None

    def _known(self, label: Hashable, where: str) -> int:
        if label not in self.indices:
            raise InputError(f"{where} names {label!r}, which is no vertex or variable")
        return self.indices[label]
