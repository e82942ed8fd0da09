"""Runs the annealer of dwave-samplers on a Max-Cut instance, with settings that suit it.

Arguments: a rudy file, the number of seeds, and limits in seconds. For each limit and seed it
prints the limit, the cut, and the seconds that sampling took. Trying settings is not timed.
"""

import statistics
import sys
from collections.abc import Iterable

import dimod
import numpy as np
from dwave.samplers import SimulatedAnnealingSampler

# Shares of a vertex's typical gain at which cooling starts, and shares of that at which it ends.
HOT = (2.0, 1.2, 0.8, 0.55, 0.35, 0.2)
COLD = (0.35, 0.15, 0.04)

Temperatures = tuple[float, float] | None
Setting = tuple[Temperatures, int]
Run = tuple[int, float]

edges = np.loadtxt(sys.argv[1], skiprows=1, ndmin=2)
tails, heads, weights = edges[:, 0].astype(int) - 1, edges[:, 1].astype(int) - 1, edges[:, 2]
n = max(tails.max(), heads.max()) + 1
model = dimod.BQM.from_numpy_vectors(np.zeros(n), (tails, heads, weights), 0, "SPIN")
squares = np.bincount(tails, weights**2, n) + np.bincount(heads, weights**2, n)
typical_gain = np.median(np.sqrt(squares[squares > 0]))


def sample(temperatures: Temperatures, sweeps: float, reads: int, seed: int) -> Run:
    """Cools linearly, or by the sampler's default without temperatures. Returns cut and seconds."""
    sweeps = max(20, int(sweeps))
    options: dict[str, object] = {"num_sweeps": sweeps}
    if temperatures:
        hot, cold = temperatures
        quench = np.geomspace(cold, cold / 100, 10)
        # A loss in the cut is twice as much energy.
        betas = 0.5 / np.concatenate([np.linspace(hot, cold, sweeps - len(quench)), quench])
        options = {"beta_schedule_type": "custom", "beta_schedule": betas}
    found = SimulatedAnnealingSampler().sample(model, num_reads=reads, seed=seed, **options)
    cut = round((weights.sum() - found.first.energy) / 2)
    return cut, found.info["timing"]["sampling_ns"] / 1e9


def runs(temperatures: Temperatures, reads: int, seconds: float, seeds: Iterable[int]) -> list[Run]:
    """Returns a run of about so many seconds for each seed."""
    sweeps, taken = 10.0, 0.0
    while taken < seconds / 20:
        sweeps *= 3
        taken = sample(temperatures, sweeps, 1, 99)[1]
    found = []
    for seed in seeds:
        sweeps *= seconds / taken
        cut, taken = sample(temperatures, sweeps / reads, reads, seed)
        found.append((cut, taken))
    return found


def best(settings: list[Setting], seconds: float, count: int) -> list[Setting]:
    """Returns the settings with the highest mean cuts."""

    def mean_cut(setting: Setting) -> float:
        return statistics.mean(cut for cut, _ in runs(*setting, seconds, (101, 102)))

    return sorted(settings, key=mean_cut, reverse=True)[:count]


ranges = [(hot * typical_gain, hot * cold * typical_gain) for hot in HOT for cold in COLD]
finalists = best([(each, 1) for each in [None, *ranges]], 0.04, 3)
[chosen] = best([(each, reads) for each, _ in finalists for reads in (1, 8)], 0.2, 1)
for limit in sys.argv[3:]:
    for cut, seconds in runs(*chosen, float(limit), range(1, int(sys.argv[2]) + 1)):
        print(limit, cut, seconds)
