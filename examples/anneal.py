#!/usr/bin/env python3
"""Makes the annealer of dwave-samplers a method of `maxccut reproduce --method`.

usage: anneal.py GRAPH C SECONDS SEED OUT

The annealer takes a number of sweeps, not a time. So one anneal over its default temperatures is
cut into stages, and each gets as many sweeps as fit at the last one's speed. See docs/methods.md.
"""

import sys
import time
from pathlib import Path

import dimod
import numpy as np
from dwave.samplers import SimulatedAnnealingSampler

STAGES = 10
FIRST_SWEEPS = 100
SEEDS = 2**31


def read_model(graph: str) -> dimod.BQM:
    """Returns the Ising model whose ground states are the graph's largest cuts."""
    n, _, *numbers = map(int, Path(graph).read_text(encoding="ascii").split())
    u, v, weights = np.reshape(numbers, (-1, 3)).T
    return dimod.BQM.from_numpy_vectors(np.zeros(n), (u - 1, v - 1, weights), 0, "SPIN")


def main(graph: str, c: int, seconds: float, seed: int, out: str) -> None:
    # The imports have used some of the time already.
    end = time.monotonic() + seconds - time.process_time()
    if c != 2:
        sys.exit("the annealer knows only two colors")
    model = read_model(graph)
    sampler = SimulatedAnnealingSampler()
    found = sampler.sample(model, num_sweeps=0, seed=seed % SEEDS)
    hot, cold = found.info["beta_range"]
    betas = np.geomspace(hot, cold, STAGES + 1)
    sweeps = FIRST_SWEEPS
    # Stage 0 stays at the first temperature, and only measures the speed.
    for stage in range(STAGES + 1):
        began = time.monotonic()
        found = sampler.sample(
            model,
            beta_range=(betas[max(0, stage - 1)], betas[stage]),
            num_sweeps=sweeps,
            initial_states=found,
            seed=(seed * (STAGES + 1) + stage) % SEEDS,
        )
        sampling = found.info["timing"]["sampling_ns"] / 1e9
        setup = time.monotonic() - began - sampling
        share = (end - time.monotonic()) / max(1, STAGES - stage) - setup
        sweeps = max(2, int(sweeps * share / sampling))
    spins = found.first.sample
    Path(out).write_text("".join(f"{spins[v]}\n" for v in range(len(spins))), encoding="ascii")


if __name__ == "__main__":
    if len(sys.argv) != 6:
        sys.exit(__doc__)
    main(sys.argv[1], int(sys.argv[2]), float(sys.argv[3]), int(sys.argv[4]), sys.argv[5])
