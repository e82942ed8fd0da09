import doctest
import hashlib
import itertools
import json
import re
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from exhaustive import best_cut, colorings, cut, disagreements, random_graph

import maxccut

CHECKOUT = Path(__file__).resolve().parents[2]


@pytest.mark.parametrize("seed", range(8))
def test_all_calls_agree_with_exhaustion(seed):
    graph, c = random_graph(seed), 2 + seed % 2
    optimum = best_cut(graph, c)

    proved = maxccut.prove(graph, c)
    solved = maxccut.solve(graph, c, target=optimum)
    improved = maxccut.improve(graph, dict.fromkeys(graph, 0), c, max_k=len(graph))

    for result in (proved, solved, improved):
        assert list(result.coloring) == list(graph)
        assert result.value == cut(graph, result.coloring) == optimum
    assert proved.optimal
    assert proved.upper_bound == optimum
    assert maxccut.bound(graph, c, seconds=0.05).upper_bound >= optimum


@pytest.mark.parametrize("seed", range(4))
def test_keeps_to_allowed_colors(seed):
    graph = random_graph(seed)
    first, second, third = list(graph)[:3]
    allowed = {first: [2], second: [2], third: [0, 2]}

    result = maxccut.prove(graph, 3, allowed={**allowed, first: 2})

    assert all(result.coloring[v] in colors for v, colors in allowed.items())
    assert result.value == result.upper_bound == best_cut(graph, 3, allowed)


def test_names_the_vertex_that_breaks_a_constraint():
    with pytest.raises(maxccut.InputError, match=r"\('x', 1\)"):
        maxccut.improve([("a", ("x", 1))], {"a": 0, ("x", 1): 0}, allowed={("x", 1): 1})


@pytest.mark.parametrize("most", [None, 2])
def test_clusters(most):
    graph = random_graph(3, n=6)

    result = maxccut.prove(graph, most, problem="clustering")

    least = min(disagreements(graph, coloring) for coloring in colorings(graph, most or 6))
    assert result.objective == disagreements(graph, result.coloring) == least
    assert result.details["clusters"] == len(result.classes)


@pytest.mark.parametrize("maximize", [False, True])
def test_a_matrix_as_a_qubo(maximize):
    q = np.random.default_rng(1).integers(-9, 10, (6, 6))
    values = [np.array(x) @ q @ x for x in itertools.product((0, 1), repeat=6)]

    result = maxccut.prove(q, problem="qubo", maximize=maximize)

    x = np.array([result.coloring[i] for i in range(6)])
    assert result.objective == x @ q @ x == (max if maximize else min)(values)


def test_decimals_stay_exact():
    result = maxccut.prove([(0, 1, 0.1), (1, 2, 0.2)])

    assert result.details["value"] == Decimal("0.3")
    assert result.value == 0.3
    assert result.optimal


def test_a_certificate_is_about_the_converted_text(tmp_path, monkeypatch):
    graph = random_graph(1)
    maxccut.prove(graph)
    monkeypatch.chdir(tmp_path)

    result = maxccut.prove(graph, 3, certificate="proof.json")

    assert maxccut.verify(graph, result, certificate="proof.json").optimal
    with pytest.raises(TimeoutError):
        maxccut.verify(graph, certificate="proof.json", seconds=0)
    digest = hashlib.sha256(maxccut.convert(graph, 3).encode()).hexdigest()
    assert json.loads(Path("proof.json").read_text())["graphSha256"] == digest
    with pytest.raises(maxccut.InputError, match="another graph"):
        maxccut.verify(random_graph(2), certificate="proof.json")


def test_graphs_without_edges():
    assert maxccut.prove(nx.Graph()).value == 0
    assert list(maxccut.solve(nx.empty_graph("xy")).coloring) == ["x", "y"]


def test_threads_get_their_own_answers():
    with ThreadPoolExecutor(6) as pool:
        values = list(pool.map(lambda n: maxccut.prove(nx.cycle_graph(n)).value, range(3, 40)))

    assert values == [n - n % 2 for n in range(3, 40)]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"c": 0}, "0"),
        ({"c": 2.5}, "whole number"),
        ({"seconds": -1}, "seconds"),
        ({"seconds": "5s"}, "finite number"),
        ({"start": {"a": 0}}, "no color for 'b'"),
        ({"start": [0]}, "1 colors are given for 2"),
        ({"allowed": {"z": 0}}, "'z'"),
        ({"problem": "tsp"}, "tsp"),
        ({"maximize": True}, "models"),
    ],
)
def test_refuses_in_one_line(arguments, cause):
    with pytest.raises(maxccut.InputError, match=cause) as refusal:
        maxccut.prove([("a", "b")], **arguments)

    assert "\n" not in str(refusal.value)


def test_draws_each_vertex_in_its_color():
    graph = nx.relabel_nodes(nx.cycle_graph(5), {0: "$x^$"})
    result = maxccut.prove(graph, 3)

    axes = maxccut.draw(graph, result)
    axes.figure.canvas.draw()

    painted = [tuple(color) for color in axes.collections[0].get_facecolor()]
    pairs = set(zip(result.coloring.values(), painted, strict=True))
    assert len(pairs) == len(set(painted)) == len(result.classes) == 3
    assert axes.get_title() == "value 5 (optimal)"


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_examples_print_what_they_say(page, tmp_path, monkeypatch, capsys):
    code = "".join(re.findall(r"```python\n(.*?)```", (CHECKOUT / page).read_text(), re.DOTALL))
    monkeypatch.chdir(tmp_path)

    exec(code, {})

    said = re.findall(r"^ *print\(.*\) +# (.*)$", code, re.MULTILINE)
    assert said
    assert capsys.readouterr().out.splitlines() == said


def test_the_docstrings_examples():
    from maxccut import sampler

    for module in (maxccut, sampler):
        assert doctest.testmod(module).failed == 0
