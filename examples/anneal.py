#!/usr/bin/env python3
"""Makes the annealer of dwave-samplers a method of `maxccut reproduce --method`.

usage: anneal.py GRAPH C SECONDS SEED OUT

The annealer takes a number of sweeps, not a time. So short anneals measure its speed, and one
long anneal gets the rest of the time. All have its default temperatures. See docs/methods.md.
"""

import sys
import time
from pathlib import Path

import dimod
import numpy as np
from dwave.samplers import SimulatedAnnealingSampler

# Measuring ends with the first anneal that takes this share of the time.
PROBE = 0.02


def read_model(graph: str) -> dimod.BQM:
    """Returns the Ising model whose ground states are the graph's largest cuts."""
    n, _, *numbers = map(int, Path(graph).read_text(encoding="ascii").split())
    u, v, weights = np.reshape(numbers, (-1, 3)).T
    return dimod.BQM.from_numpy_vectors(np.zeros(n), (u - 1, v - 1, weights), 0, "SPIN")


def main(graph: str, c: int, seconds: float, seed: int, out: str) -> None:
    end = time.monotonic() + seconds
    if c != 2:
        sys.exit("the annealer knows only two colors")
    model = read_model(graph)
    sampler = SimulatedAnnealingSampler()
    sweeps, sampling = 10, 0.0
    while sampling < PROBE * seconds:
        sweeps *= 3
        began = time.monotonic()
        found = sampler.sample(model, num_sweeps=sweeps, seed=seed)
        sampling = found.info["timing"]["sampling_ns"] / 1e9
        setup = time.monotonic() - began - sampling
    left = end - time.monotonic() - setup
    if left > sampling:
        long = sampler.sample(model, num_sweeps=int(sweeps * left / sampling), seed=seed)
        found = dimod.concatenate([found, long])
    spins = found.first.sample
    Path(out).write_text("".join(f"{spins[v]}\n" for v in range(len(spins))), encoding="ascii")


if __name__ == "__main__":
    if len(sys.argv) != 6:
        sys.exit(__doc__)
    main(sys.argv[1], int(sys.argv[2]), float(sys.argv[3]), int(sys.argv[4]), sys.argv[5])
