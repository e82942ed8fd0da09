from decimal import Decimal
from fractions import Fraction

import dimod
import networkx as nx
import numpy as np
import pytest
import scipy.sparse

import maxccut

EDGES = [(0, 1, 2), (0, 2, -3), (1, 2, 5), (2, 3, 1)]
TEXT = "4 4\n1 2 2\n1 3 -3\n2 3 5\n3 4 1\n"
GRAPH = nx.Graph((u, v, {"weight": w}) for u, v, w in EDGES)
MATRIX = nx.to_numpy_array(GRAPH)


def split(graph):
    graph.add_edge(0, 1, weight=4)
    graph.add_edge(0, 1, weight=-4)
    return graph


@pytest.mark.parametrize(
    "graph",
    [
        GRAPH,
        split(nx.MultiGraph(GRAPH)),
        nx.DiGraph(GRAPH.edges(data=True)),
        GRAPH.edges,
        GRAPH.edges(data=True),
        GRAPH.edges(data="weight"),
        EDGES,
        iter(EDGES),
        list(np.array(EDGES)),
        [(u, v, Decimal(w)) for u, v, w in EDGES],
        [(u, v, Fraction(w)) for u, v, w in EDGES],
        {(u, v): w for u, v, w in EDGES},
        MATRIX,
        MATRIX.astype(np.int8),
        MATRIX.astype(np.float32),
        MATRIX.astype(object),
        np.triu(MATRIX),
        np.tril(MATRIX),
        np.triu(MATRIX) + np.tril(MATRIX) * (1 + 2**-52),
        scipy.sparse.csr_array(MATRIX),
        scipy.sparse.dok_matrix(MATRIX),
        scipy.sparse.coo_array(([1, 1, -3, 5, 1, 0], ([0, 0, 0, 1, 2, 3], [1, 1, 2, 2, 3, 0]))),
    ],
)
def test_every_form_is_the_same_graph(graph):
    assert maxccut.convert(graph) == TEXT


def test_truth_values_and_short_floats():
    assert maxccut.prove(MATRIX != 0).value == 3
    assert maxccut.prove([(0, 1, np.float32(0.1))]).value == 0.1


@pytest.mark.parametrize(
    ("graph", "cause"),
    [
        (nx.DiGraph([(0, 1), (1, 0)]), "both ways"),
        ([("a", "b"), ("b", "a")], "both directions"),
        ([[0, 1, 1], [1, 0, 1], [1, 1, 0]], "edges or a matrix"),
        ([[0, 1, 1], [0, 0, 1], [0, 0, 0]], "edges or a matrix"),
        (MATRIX.tolist(), "NumPy array"),
        (np.array(EDGES), "square"),
        (np.array([[0, 1], [2, 0]]), "symmetric"),
        (np.array([[0, np.nan], [np.nan, 0]]), "finite"),
        (np.array([[0, 1j], [1j, 0]]), "finite"),
        (np.ma.masked_equal(MATRIX, 5), "masked"),
        ([("a", "b", "3")], r"\('a', 'b'\) must be a finite number"),
        ([("a", "b", float("inf"))], "finite"),
        ([([0], [1])], "hashable"),
        (["ab", "bc"], "an edge must be"),
        ({"a": ["b"]}, "pairs"),
        (nx.MultiGraph(GRAPH).edges, "pairs"),
        (dimod.ConstrainedQuadraticModel(), "constraints"),
        ("graph.txt", "a str is no"),
    ],
)
def test_refuses_what_it_would_have_to_guess(graph, cause):
    with pytest.raises(maxccut.InputError, match=cause):
        maxccut.prove(graph)


@pytest.mark.parametrize(
    ("graph", "doubt", "value"),
    [
        (nx.Graph([(0, 1, {"sign": -1})]), "'sign' is not read", 1),
        (nx.Graph([(0, 1, {"cost": 7})]), "'cost' is not read", 1),
        (nx.Graph([(0, 1, {"weight": 7}), (1, 2, {})]), "1 of 2 edges have no weight", 8),
        ([("a", "b", 2), ("b", "a", 3)], "added up", 5),
        (np.array([[4, 1], [1, 0]]), "problem='qubo'", 1),
    ],
)
def test_warns_of_what_could_change_the_answer(graph, doubt, value):
    with pytest.warns(maxccut.MaxccutWarning, match=doubt) as warnings:
        assert maxccut.prove(graph).value == value

    assert warnings[0].filename == __file__


def test_takes_the_weight_from_the_attribute_that_is_named():
    graph = nx.Graph([(0, 1, {"weight": 2, "cost": 7})])

    assert maxccut.prove(graph, weight="cost").value == 7
    assert maxccut.prove(graph, weight=None).value == 1
    with pytest.raises(maxccut.InputError, match="no edge has"):
        maxccut.prove(graph, weight="costs")


def test_refuses_a_list_of_colors_whose_order_is_in_doubt():
    with pytest.raises(maxccut.InputError, match="as a dict"):
        maxccut.verify([(1, 0), (1, 2)], [0, 1, 0])
