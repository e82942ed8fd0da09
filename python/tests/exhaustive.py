"""Optima by trying everything."""

import itertools
import random

import networkx as nx

LABELS = ["a", "1", "01", 1, (0, 1), (1, (2, "x")), frozenset({3}), 2.5, "é,\n"]


def random_graph(seed, n=7):
    rng = random.Random(seed)
    graph = nx.Graph()
    graph.add_nodes_from(rng.sample(LABELS, n))
    for u, v in itertools.combinations(list(graph), 2):
        if rng.random() < 0.6:
            graph.add_edge(u, v, weight=rng.randint(-6, 9))
    return graph


def cut(graph, coloring):
    return sum(w for u, v, w in graph.edges(data="weight", default=1) if coloring[u] != coloring[v])


def disagreements(graph, coloring):
    edges = graph.edges(data="weight")
    return sum(abs(w) for u, v, w in edges if (coloring[u] == coloring[v]) == (w < 0))


def colorings(graph, c, allowed=None):
    choices = [(allowed or {}).get(v, range(c)) for v in graph]
    return (dict(zip(graph, colors, strict=True)) for colors in itertools.product(*choices))


def best_cut(graph, c, allowed=None):
    return max(cut(graph, coloring) for coloring in colorings(graph, c, allowed))
