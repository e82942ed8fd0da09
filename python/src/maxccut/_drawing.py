"""Draws a result with NetworkX and Matplotlib."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from maxccut._calls import convert
from maxccut._errors import InputError, MaxccutError
from maxccut._reading import read
from maxccut._request import QUESTION, Problem
from maxccut._result import Result

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_LABELS = 60


def draw(
    graph: object,
    result: Result,
    *,
    pos: Mapping[Any, Sequence[float]] | None = None,
    ax: "Axes | None" = None,
    problem: Problem | None = None,
    weight: str | None = "weight",
    **reading: Any,
) -> "Axes":
    """Draws the graph with the result's colors, and returns the axes.

    Edges between different colors are dark, and those within a color pale. Negative ones are
    dashed.

    Args:
        graph: What the result was found for, with the same `problem`, `weight` and `reading`.
        pos: The coordinates of each vertex; a spring layout if left out.
        ax: Where to draw; a new figure if left out.
    """
    try:
        import matplotlib.pyplot as plt
        import networkx as nx
    except ImportError as error:
        raise MaxccutError(f"drawing needs {error.name}, which is not installed") from None

    # An iterator can be read only once.
    graph = list(graph) if isinstance(graph, Iterator) else graph
    problem = "maxcut" if problem == "modularity" else problem
    reading = {key: x for key, x in reading.items() if key not in QUESTION}
    instance = read(graph, weight, {**reading, "problem": problem})
    labels = list(instance.indices)
    if labels and not result.coloring:
        raise InputError("this result has no coloring to draw")
    colors = instance.colors(result.coloring)
    shown = nx.empty_graph(len(labels))
    # The text has a clustering's weights negated, and for a model one more vertex.
    sign = -1 if problem == "clustering" else 1
    for line in convert(graph, problem=problem, weight=weight, **reading).splitlines()[1:]:
        u, v, total = map(int, line.split())
        if v <= len(labels):
            shown.add_edge(u - 1, v - 1, total=sign * total)
    places = (
        nx.spring_layout(shown, seed=1)
        if pos is None
        else {index: pos[label] for index, label in enumerate(labels)}
    )

    ranks = {color: rank for rank, color in enumerate(sorted(set(colors)))}
    palette = plt.get_cmap("Set2") if len(ranks) <= 8 else plt.get_cmap("turbo", len(ranks))
    labelled = len(labels) <= _MOST_LABELS
    if ax is None:
        ax = plt.subplots()[1]
    nx.draw_networkx(
        shown,
        places,
        ax=ax,
        with_labels=labelled,
        labels={index: str(label).replace("$", r"\$") for index, label in enumerate(labels)},
        font_size=9,
        node_size=300 if labelled else max(4, 6000 // len(labels)),
        node_color=[palette(ranks[color]) for color in colors] or "none",
        edge_color=["0.8" if colors[u] == colors[v] else "0.25" for u, v in shown.edges] or "none",
        style=["--" if total < 0 else "-" for _, _, total in shown.edges(data="total")] or "-",
    )
    name = "objective" if result.value is None else "value"
    ax.set_title(f"{name} {result.details[name]} ({result.status})")
    ax.set_axis_off()
    return ax
