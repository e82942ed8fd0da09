from decimal import Decimal
from fractions import Fraction

import dimod
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import maxccut
from maxccut import _server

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
        {(u, v): w for u, v, w in EDGES}.items(),
        [*EDGES, *((v, u, w) for u, v, w in EDGES)],
        GRAPH.to_directed(),
        nx.Graph((u, v, {"Weight": w}) for u, v, w in EDGES),
        nx.Graph((u, v, {"cost": abs(w), "sign": "-" if w < 0 else "+"}) for u, v, w in EDGES),
        [{"w": w, "target": v, "source": u} for u, v, w in EDGES],
        pd.DataFrame(EDGES, columns=["source", "target", "weight"]),
        pd.DataFrame(EDGES),
        list(pd.DataFrame(EDGES, columns=["source", "target", "weight"]).itertuples()),
        nx.to_pandas_adjacency(GRAPH)[[2, 0, 3, 1]],
        MATRIX.tolist(),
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
        (nx.Graph([(0, 1, {"weight": float("nan")})]), "no number"),
        ("graph.txt", "a str is no"),
    ],
)
def test_refuses_what_it_would_have_to_guess(graph, cause):
    with pytest.raises(maxccut.InputError, match=cause):
        maxccut.prove(graph)


FIVE = [(0, 1, 5), (1, 2, 1), (0, 2, 2), (2, 3, 4), (3, 4, 3)]
PAIRS = [(u, v) for u, v, _ in FIVE]
SIGNED = [(0, 1, 1), (1, 2, 1), (0, 2, -1), (2, 3, -1), (1, 3, 1)]


def attributed(name, edges):
    return nx.Graph((u, v, {name: w}) for u, v, w in edges)


def score(graph, **arguments):
    result = maxccut.prove(graph, threads=1, **arguments)
    return result.objective if result.value is None else result.value


@pytest.mark.parametrize(
    ("graph", "arguments", "expected"),
    [
        (nx.to_pandas_adjacency(attributed("weight", FIVE))[[2, 0, 1, 4, 3]], {}, 14),
        (pd.DataFrame(FIVE, columns=["source", "target", "weight"]), {}, 14),
        (pd.DataFrame(PAIRS, columns=["source", "target"]).itertuples(), {}, 4),
        ([[1, 0.5, -0.8], [0.5, 1, 0.6], [-0.8, 0.6, 1]], {"problem": "clustering"}, 0.5),
        ([[0, 1, 1], [1, 0, 1], [1, 1, 0]], {}, 2),
        ({(u, v): w for u, v, w in FIVE}.items(), {}, 14),
        (attributed("sign", SIGNED), {"problem": "clustering"}, 1),
        (attributed("Weight", FIVE), {}, 14),
        (
            scipy.sparse.coo_array(
                (np.array([100, 100, 1, 1], dtype=np.int8), ([0, 0, 1, 0], [1, 1, 2, 2])),
                shape=(3, 3),
            ),
            {},
            201,
        ),
        (np.array([[0, 2**63], [0, 0]], dtype=np.uint64) // np.uint64(16), {}, 2**59),
        (nx.Graph([(0, 1, {"weight": 7}), (1, 2, {})]), {}, 8),
        (nx.MultiGraph([(0, 1), (0, 1), (1, 2)]), {}, 3),
        (
            [("a", "b", 2), ("b", "a", -5), ("b", "c", 1), ("a", "c", 1)],
            {"problem": "clustering"},
            3,
        ),
        ({("a", "a"): -1, ("b", "b"): -2}, {"problem": "qubo"}, -3),
        ({}, {"problem": "qubo"}, 0),
    ],
)
def test_has_one_reading(graph, arguments, expected):
    assert score(graph, **arguments) == expected


@pytest.mark.parametrize(
    ("graph", "arguments", "readings"),
    [
        (
            np.array([[0, 1, -2, 0], [1, 0, 3, 1], [-2, 3, 0, -1], [0, 1, -1, 0]]),
            {"problem": "ising"},
            {"repeats='once'": -8, "repeats='sum'": -16},
        ),
        (
            nx.laplacian_matrix(attributed("weight", FIVE)),
            {},
            {"ignore='loops'": 0, "problem='qubo'": 0},
        ),
        (
            [*FIVE, *((v, u, w) for u, v, w in FIVE[:-1])],
            {},
            {"repeats='sum'": 25, "repeats='once'": 14},
        ),
        (
            list(nx.MultiGraph(PAIRS).edges),
            {},
            {"columns='source,target,3'": 0, "columns='source,target', repeats='sum'": 4},
        ),
        (
            {(0, 0): -1, (1, 1): -2, (2, 2): 1, (0, 1): 4, (1, 2): -3},
            {},
            {"problem='qubo'": -4, "problem='ising'": -7, "problem='maxcut'": 4},
        ),
        (
            attributed("length", FIVE),
            {},
            {"columns='source,target,length'": 14, "columns='source,target'": 4},
        ),
        ([[1, 4, 2], [4, 1, 7], [2, 7, 1]], {}, {"format='matrix'": 11, "format='edges'": 10}),
        (
            pd.DataFrame([[3, 1], [2, 5]], index=["a", "b"], columns=["p", "q"]),
            {},
            {"format='matrix', bipartite='yes'": 11, "format='edges'": 2},
        ),
        ([((0, 1), 5), ((1, 2), 1)], {}, {"format='edges'": 2}),
    ],
)
def test_offers_each_reading(graph, arguments, readings):
    with pytest.raises(maxccut.InputError) as refusal:
        score(graph, **arguments)

    assert str(refusal.value).endswith("pass " + " or ".join(readings))
    given = [score(graph, **arguments, **reading) for reading in refusal.value.readings]
    assert given == list(readings.values())


def test_a_frame_keeps_its_labels():
    frame = pd.DataFrame({"source": ["1", ("x", 2)], "target": ["0", "1"], "km": [0.5, 2]})

    assert set(maxccut.prove(frame).coloring) == {"0", "1", ("x", 2)}
    assert maxccut.verify(frame, {"0": 0, "1": 1, ("x", 2): 1}).value == 0.5
    assert maxccut.prove(frame, weight=None).value == 2


def seeded_rows(seed):
    """The rows of FrontEndsTest, which gives them to the commands, the server and JGraphT."""

    def draw(bound):
        nonlocal seed
        seed = (seed * 48271 + 11) % (2**31 - 1)
        return seed // 7 % bound

    rows = [(draw(5), draw(5), draw(6) - 1) for _ in range(4 + draw(3))]
    mirrored = (len(rows), len(rows) - 1, 0)[draw(3)]
    return rows + [(v, u, w) for u, v, w in rows[:mirrored]]


@pytest.mark.parametrize("seed", range(1, 81))
def test_rows_read_as_their_file_does(seed, tmp_path):
    rows = seeded_rows(seed)
    file = tmp_path / "rows.csv"
    file.write_text("source,target,weight\n" + "".join(f"{u},{v},{w}\n" for u, v, w in rows))
    answer = _server.ask({"command": "prove", "file": str(file), "colors": 2, "threads": 1})

    if "error" in answer:
        with pytest.raises(maxccut.InputError) as refusal:
            score(rows)
        assert refusal.value.readings == answer["error"]["readings"]
    else:
        assert score(rows) == answer["result"]["value"]


def test_takes_the_weight_from_the_attribute_that_is_named():
    graph = nx.Graph([(0, 1, {"weight": 2, "cost": 7})])

    assert maxccut.prove(graph, weight="cost").value == 7
    assert maxccut.prove(graph, weight=None).value == 1
    with pytest.raises(maxccut.InputError, match="no edge has"):
        maxccut.prove(graph, weight="costs")


def test_refuses_a_list_of_colors_whose_order_is_in_doubt():
    with pytest.raises(maxccut.InputError, match="as a dict"):
        maxccut.verify([(1, 0), (1, 2)], [0, 1, 0])
