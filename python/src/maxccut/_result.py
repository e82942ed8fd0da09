"""What a call returns."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from maxccut._numbers import plain


@dataclass(frozen=True, kw_only=True)
class Result:
    """The answer to a call. A figure that the call or the problem does not have is None.

    A graph has a `value` and an `upper_bound`. Any other problem has an `objective` and an
    `objective_bound` instead.
    """

    status: str
    """Why the call ended, such as "optimal", "time-limit" or "interrupted"."""
    value: int | float | None
    """The weight of the edges between different colors."""
    upper_bound: int | float | None
    """No coloring is worth more."""
    objective: int | float | None
    """What the problem asks for, such as a model's objective with its offset, or a modularity."""
    objective_bound: int | float | None
    """No objective is better."""
    gap: int | float | None
    """The distance between the value or objective and its bound."""
    seconds: float | None
    coloring: dict[Any, int] = field(repr=False)
    """A color from 0 for each label, or each variable's value. Empty if the call finds none."""
    details: Mapping[str, Any] = field(repr=False)
    """All keys that the command prints as JSON, with exact numbers: int or Decimal."""
    optimal_up_to_rounding: bool = field(default=False, repr=False)
    """Whether the proof is complete, so that any gap is only the rounding of the weights."""
    trace: list[tuple[float, int | float]] = field(default_factory=list, repr=False)
    """The seconds and the value or objective of each improvement of `solve` or `prove`."""
    optima: int | None = field(default=None, repr=False)
    """The number of optima. If the count did not finish, see `details["optimaLowerBound"]`."""
    colorings: list[dict[Any, int]] = field(default_factory=list, repr=False)
    """The optima, up to `max_optima`."""

    @property
    def optimal(self) -> bool:
        """Whether it is proved that no coloring is better."""
        return self.status == "optimal"

    @property
    def classes(self) -> dict[int, list[Any]]:
        """The labels that have each color, for the colors in use."""
        classes: dict[int, list[Any]] = {color: [] for color in sorted(set(self.coloring.values()))}
        for label, color in self.coloring.items():
            classes[color].append(label)
        return classes


def result_of(answer: Mapping[str, Any], labels: Iterable[Hashable]) -> Result:
    details = dict(answer)
    colors = details.pop("coloring", None) or details.pop("assignment", None)
    trace = details.pop("trace", [])
    optima = details.pop("colorings", [])

    def figure(key: str) -> int | float | None:
        return None if details.get(key) is None else plain(details[key])

    return Result(
        status=details.get("status", "completed"),
        value=figure("value"),
        upper_bound=figure("upperBound"),
        objective=figure("objective"),
        objective_bound=figure("objectiveBound"),
        gap=figure("gap"),
        seconds=figure("seconds"),
        coloring=dict(zip(labels, colors, strict=True)) if colors else {},
        details=details,
        optimal_up_to_rounding=details.get(
            "optimalUpToRounding", details.get("status") == "optimal"
        ),
        trace=[(float(seconds), plain(value)) for seconds, value in trace],
        optima=details.get("optima"),
        colorings=[dict(zip(labels, one, strict=True)) for one in optima],
    )
