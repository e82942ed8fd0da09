import itertools
import random
import types
import unittest

import dimod
import dimod.testing
import pytest

import maxccut
from maxccut import sampler
from maxccut.sampler import MaxccutSampler


@dimod.testing.load_sampler_bqm_tests(MaxccutSampler)
class TestAsDimodDoes(unittest.TestCase):
    def test_api(self):
        dimod.testing.assert_sampler_api(MaxccutSampler())


def random_model(seed):
    rng = random.Random(seed)
    bias = (lambda: rng.gauss(0, 1)) if seed % 3 else (lambda: rng.randint(-9, 9) / 4)
    labels = [(i, ("x", j)) for i in range(3) for j in range(rng.randint(1, 4))]
    quadratic = {pair: bias() for pair in itertools.combinations(labels, 2) if rng.random() < 0.6}
    linear = {label: bias() for label in labels}
    return dimod.BQM(linear, quadratic, 10 * bias(), "SPIN" if seed % 2 else "BINARY")


@pytest.mark.parametrize("seed", range(30))
def test_agrees_with_the_exact_solver(seed):
    bqm = random_model(seed)
    least = dimod.ExactSolver().sample(bqm).first.energy

    samples = MaxccutSampler().sample(bqm, num_reads=2)

    dimod.testing.assert_sampleset_energies(samples, bqm)
    assert list(samples.record.energy) == pytest.approx([least, least], abs=1e-12)
    assert samples.info["energy_bound"] == pytest.approx(least, abs=1e-12)
    assert maxccut.prove(bqm).objective == pytest.approx(least, abs=1e-12)


def test_fixes_a_variable():
    bqm = random_model(3)
    label = bqm.variables[0]
    other = -maxccut.prove(bqm).coloring[label]

    result = maxccut.prove(bqm, allowed={label: other})

    assert result.coloring[label] == other
    bqm.fix_variable(label, other)
    assert result.objective == dimod.ExactSolver().sample(bqm).first.energy


def test_claims_no_bound_without_a_proof():
    samples = MaxccutSampler().sample_qubo({(0, 0): -1, (0, 1): 2}, prove=False, time_limit=0.1)

    assert samples.first.energy == -1
    assert "energy_bound" not in samples.info


def test_none_is_the_default_of_every_argument():
    q = {("a", "a"): -1, ("b", "b"): -2, ("a", "b"): 4}

    samples = MaxccutSampler().sample_qubo(q, **dict.fromkeys(MaxccutSampler().parameters))

    assert list(samples.record.energy) == [-2]
    assert samples.info["status"] == "optimal"


def test_the_bound_is_never_above_an_energy():
    for seed in range(60):
        rng = random.Random(seed)
        q = {(i, j): rng.randint(-9, 9) / 10 for i in range(6) for j in range(i, 6)}

        samples = MaxccutSampler().sample_qubo(q, threads=1)

        assert samples.info["energy_bound"] <= samples.first.energy


def test_the_reads_share_the_time_limit_with_their_overhead(monkeypatch):
    clock = [0.0]
    prove = maxccut.prove

    def slow(bqm, seconds, **others):
        clock[0] += seconds + 0.12
        return prove(bqm, **others)

    monkeypatch.setattr(maxccut, "prove", slow)
    monkeypatch.setattr(sampler, "time", types.SimpleNamespace(monotonic=lambda: clock[0]))

    samples = MaxccutSampler().sample(random_model(1), time_limit=1, num_reads=1000)

    assert 0.8 < clock[0] <= 1.001
    assert len(samples) == 1000
    assert 1 < samples.info["searches"] < 9
