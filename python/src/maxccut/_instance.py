"""A graph or model as the JVM takes it, with the user's label for each index."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from maxccut._errors import InputError
from maxccut._numbers import Exact, exact, is_number, whole


@dataclass
class Instance:
    """`keys` are those of a request that give the graph or model, and say how to read it."""

    keys: dict[str, Any] = field(default_factory=dict)
    indices: dict[Hashable, int] = field(default_factory=dict)

    def declare(self, labels: Iterable[Hashable]) -> "Instance":
        for label in labels:
            self.index(label)
        return self

    def with_rows(
        self, kind: str, attributes: Sequence[str], rows: Sequence[Sequence[Any]]
    ) -> "Instance":
        """Takes rows of two indices and the attributes' values. The JVM says what they mean."""
        size = len(self.indices)
        graph = {"vertices": size, "kind": kind, "attributes": attributes, "edges": rows}
        names = [str(label) for label in self.indices]
        if len(set(names)) == size and self.keys.get("problem") not in ("qubo", "ising"):
            graph["names"] = names
        self.keys["graph"] = graph
        return self

    def index(self, label: Hashable) -> int:
        try:
            return self.indices.setdefault(label, len(self.indices))
        except TypeError:
            raise InputError(f"the label {label!r} is not hashable; make it a tuple") from None

    def colors(self, coloring: Mapping[Any, int] | Iterable[int]) -> list[int]:
        """Returns a color for each index, from a mapping by label or a list in vertex order."""
        if not hasattr(coloring, "items"):
            colors = [whole(color, "a color") for color in coloring]
            if len(colors) != len(self.indices):
                raise InputError(f"{len(colors)} colors are given for {len(self.indices)} vertices")
            labels = list(self.indices)
            in_order = "file" in self.keys or labels == list(range(len(labels)))
            if not in_order and all(map(is_number, labels)):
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

    def costs(self, costs: Any) -> list[tuple[int, int, Exact]]:
        """Takes {label: {color: cost}}, {label: [cost, ...]}, or rows (label, color, cost)."""
        if hasattr(costs, "columns"):
            raise InputError("give costs as a dict, or a frame's itertuples(index=False)")
        if isinstance(costs, Mapping):
            if not all(isinstance(own, Iterable) for own in costs.values()):
                raise InputError("costs must map each label to a dict {color: cost}, or to a list")
            costs = [
                (label, color, cost)
                for label, own in costs.items()
                for color, cost in (own.items() if hasattr(own, "items") else enumerate(own))
            ]
        elif hasattr(costs, "shape"):
            raise InputError("an array of costs has two readings; give dict(zip(labels, array))")
        return [
            (self._known(label, "costs"), whole(color, "a color"), exact(cost, "a cost"))
            for label, color, cost in costs
        ]

    def _known(self, label: Hashable, where: str) -> int:
        if label not in self.indices:
            raise InputError(f"{where} names {label!r}, which is no vertex or variable")
        return self.indices[label]
