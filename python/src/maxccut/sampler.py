"""A sampler for dimod, which this module needs."""

import itertools
import time
from typing import Any

import dimod

import maxccut

__all__ = ["MaxccutSampler"]


class MaxccutSampler(dimod.Sampler):  # type: ignore[misc]
    """Finds a ground state of a binary quadratic model, and proves it if the time suffices.

    >>> print(MaxccutSampler().sample_ising({"a": 1}, {("a", "b"): -2}).first.energy)
    -3.0
    """

    @property
    def parameters(self) -> dict[str, list[str]]:
        return {name: [] for name in ("time_limit", "num_reads", "prove", "seed", "threads")}

    @property
    def properties(self) -> dict[str, Any]:
        return {}

    def sample(
        self,
        bqm: dimod.BinaryQuadraticModel,
        *,
        time_limit: float | None = None,
        num_reads: int | None = None,
        prove: bool | None = None,
        seed: int | None = None,
        threads: int | None = None,
        **unknown: Any,
    ) -> dimod.SampleSet:
        """Returns the best state of each read. These are not drawn from any distribution.

        The sample set's `info` has the `status` of the best read. With `prove`, its `energy_bound`
        is a proved lower bound on all energies. Its `searches` says how many reads the time
        sufficed for; the others repeat those.

        Args:
            time_limit: The most seconds for all reads together; 10 if None.
            num_reads: The number of searches, each with a seed of its own; 1 if None.
            prove: Whether to look for a proof as well, and to stop once there is one; yes if None.
            seed: That of the first read; 1 if None.
            threads: All cores if None.
        """
        self.remove_unknown_kwargs(**unknown)
        count = 1 if num_reads is None else int(num_reads)
        if count < 1:
            raise maxccut.InputError(f"num_reads must be at least 1, not {num_reads}")
        proving = prove is None or prove
        search = maxccut.prove if proving else maxccut.solve
        seconds = 10.0 if time_limit is None else float(time_limit)
        end = time.monotonic() + seconds
        reads: list[maxccut.Result] = []
        # The first search may be the only one, so it must have enough time to be of use.
        overhead = seconds / 4
        for own_seed in itertools.islice(itertools.count(1 if seed is None else int(seed)), count):
            began = time.monotonic()
            if reads and (began + overhead >= end or reads[-1].status == "interrupted"):
                break
            # A search takes time to set up, so it gets at least as much again if that is left.
            left = end - began - overhead if reads else seconds
            share = min(left, max(left / (count - len(reads)), overhead))
            reads.append(search(bqm, seconds=share, seed=own_seed, threads=threads))
            overhead = max(0.0, time.monotonic() - began - share)

        best = min(reads, key=lambda read: (read.details["objective"], not read.optimal))
        variables = list(bqm.variables)
        states = [[read.coloring[v] for v in variables] for read in reads]
        rows = list(itertools.islice(itertools.cycle(states), count))
        info: dict[str, Any] = {"status": best.status, "searches": len(reads)}
        samples = dimod.SampleSet.from_samples_bqm((rows, variables), bqm, info=info)
        if proving:
            bound = max(read.objective_bound for read in reads if read.objective_bound is not None)
            # dimod adds the energy up in floats, and may so come out below the exact bound.
            samples.info["energy_bound"] = min(bound, float(samples.record.energy.min()))
        return samples
