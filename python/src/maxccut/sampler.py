"""A sampler for dimod, which this module needs."""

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
        time_limit: float = 10,
        num_reads: int = 1,
        prove: bool = True,
        seed: int = 1,
        threads: int | None = None,
        **unknown: Any,
    ) -> dimod.SampleSet:
        """Returns the best state of each read. These are not drawn from any distribution.

        The sample set's `info` has the `status` of the best read. With `prove`, its `energy_bound`
        is a proved lower bound on all energies.

        Args:
            time_limit: The most seconds for all reads together.
            num_reads: The number of searches, each with a seed of its own.
            prove: Whether to look for a proof as well, and to stop once there is one.
            seed: That of the first read.
            threads: All cores if left out.
        """
        self.remove_unknown_kwargs(**unknown)
        if num_reads < 1:
            raise maxccut.InputError(f"num_reads must be at least 1, not {num_reads}")
        search = maxccut.prove if prove else maxccut.solve
        reads: list[maxccut.Result] = []
        while len(reads) < num_reads and not (reads and reads[-1].status == "interrupted"):
            reads.append(
                search(bqm, seconds=time_limit / num_reads, seed=seed + len(reads), threads=threads)
            )

        best = min(reads, key=lambda read: (read.details["objective"], not read.optimal))
        info: dict[str, Any] = {"status": best.status}
        if prove:
            bounds = [read.objective_bound for read in reads]
            info["energy_bound"] = max(bound for bound in bounds if bound is not None)
        variables = list(bqm.variables)
        states = [[read.coloring[v] for v in variables] for read in reads]
        return dimod.SampleSet.from_samples_bqm((states, variables), bqm, info=info)
