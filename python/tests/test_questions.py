import itertools

import dimod
import igraph
import networkx as nx
import numpy as np
import pytest
from exhaustive import colorings, cut, random_graph

import maxccut


@pytest.mark.parametrize("seed", range(4))
def test_finds_the_least_bisection(seed):
    graph = random_graph(seed, n=6)
    halves = [x for x in colorings(graph, 2) if sum(x.values()) == 3]
    least = min(cut(graph, x) for x in halves)

    result = maxccut.prove(graph, equal_sizes=True, minimize=True, all=True)

    assert result.objective == result.objective_bound == pytest.approx(least)
    assert result.optima == sum(cut(graph, x) == pytest.approx(least) for x in halves) // 2
    assert all(x in halves for x in result.colorings)


@pytest.mark.parametrize(
    "costs", [{"a": {0: 5}, "b": {0: 1}}, {"a": [5, 0], "b": [1, 0]}, [("a", 0, 5), ("b", 0, 1)]]
)
def test_adds_costs(costs):
    result = maxccut.prove([("a", "b", 2)], costs=costs, max_size=2)

    assert (result.objective, result.coloring) == (1, {"a": 1, "b": 0})


@pytest.mark.parametrize("resolution", [1, 0.5, 2.25])
def test_the_modularity_is_that_of_networkx(resolution):
    graph = nx.MultiGraph(nx.karate_club_graph())
    graph.add_weighted_edges_from([(0, 0, 3), (0, 0, 1.5), (0, 1, 2), (40, 40, 1)])

    found = maxccut.solve(graph, problem="modularity", resolution=resolution, steps=20_000)
    proved = maxccut.prove(graph, problem="modularity", resolution=resolution)

    theirs = nx.community.modularity(graph, found.classes.values(), resolution=resolution)
    assert found.objective == proved.objective_bound == pytest.approx(theirs, abs=1e-14)


def test_draws_the_network_and_not_all_pairs():
    graph = nx.path_graph(6)
    result = maxccut.prove(graph, problem="modularity")

    assert len(maxccut.draw(graph, result, problem="modularity").collections[1].get_paths()) == 5


def test_refuses_the_modularity_of_a_directed_graph():
    with pytest.raises(maxccut.InputError, match="undirected"):
        maxccut.solve(nx.DiGraph([(0, 1)]), problem="modularity")


def test_counts_past_the_digits_that_int_reads():
    with pytest.warns(maxccut.MaxccutWarning, match="only 1 of"):
        result = maxccut.prove(nx.path_graph(15_000), 3, all=True, max_optima=1)

    assert result.optima == 2**14_998
    assert len(result.colorings) == 1


def test_takes_igraph_and_the_gset():
    named = igraph.Graph.TupleList([("a", "b", 2), ("b", "c", 1), ("a", "c", 3)], weights=True)

    found = maxccut.solve("G11", method="moh", steps=2)

    assert sorted(maxccut.prove(named).classes.values()) == [["a"], ["b", "c"]]
    assert maxccut.prove(igraph.Graph.Famous("Petersen"), all=True).optima == 5
    assert list(found.coloring) == list(range(1, 801))
    assert found.trace[-1][1] == found.value == maxccut.verify("G11", found).value
    assert found.trace == sorted(found.trace)


def test_tells_a_proof_up_to_rounding():
    edges = [(0, 1, 1e18), (1, 2, 0.4)]

    assert maxccut.prove(edges).optimal_up_to_rounding
    assert not maxccut.prove(edges).optimal
    assert not maxccut.solve(edges, steps=1).optimal_up_to_rounding


def test_scores_samples():
    bqm = dimod.generators.gnp_random_bqm(4, 1, "SPIN", random_state=1)
    samples = dimod.ExactSolver().sample(bqm)
    spins = np.array(list(itertools.product([-1, 1], repeat=3)))
    path = nx.path_graph(3)

    assert maxccut.score(bqm, samples) == pytest.approx(list(samples.record.energy))
    assert maxccut.score(path, spins) == [0, 1, 2, 1, 1, 2, 1, 0]
    assert maxccut.score(path, spins, equal_sizes=True) == [None, 1, 2, 1, 1, 2, 1, None]
