"""The commands as functions. Each turns its arguments into a request, and the answer back."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Literal

from maxccut import _server
from maxccut._errors import InputError, error_of, warn
from maxccut._instance import Instance
from maxccut._numbers import exact, whole
from maxccut._reading import MODELS, read
from maxccut._result import Result, result_of

Problem = Literal["maxcut", "clustering", "qubo", "ising"]
Coloring = Result | Mapping[Any, int] | Iterable[int]
Allowed = Mapping[Any, int | Iterable[int]]
FileName = str | os.PathLike[str]


def solve(
    graph: object,
    c: int | None = None,
    *,
    seconds: float | None = None,
    target: float | None = None,
    steps: int | None = None,
    start: Coloring | None = None,
    seed: int | None = None,
    threads: int | None = None,
    allowed: Allowed | None = None,
    problem: Problem | None = None,
    maximize: bool = False,
    weight: str | None = "weight",
    **reading: object,
) -> Result:
    """Searches for a good coloring, without a proof. Ctrl-C returns the best so far.

    Args:
        graph: A NetworkX graph, a NumPy or SciPy matrix, a pandas frame, a list of edges (u, v)
            or (u, v, weight), a dict {(u, v): weight}, or dimod's BinaryQuadraticModel.
        c: The number of colors; 2 if left out. For a clustering, the most clusters, if any.
        seconds: The time limit; 10 if left out, or none with `steps`.
        target: Stop at this value or objective.
        steps: Stop after this much work, which makes the result repeatable.
        start: A coloring that the result will not be worse than.
        seed: Of the random choices; 1 if left out.
        threads: All cores if left out.
        allowed: For some vertices, the color or colors that they may have. For a model, values.
        problem: "clustering" lets positive weights attract. "qubo" and "ising" read a matrix or a
            dict as the terms of a model.
        maximize: Maximize a model's objective, which is otherwise minimized.
        weight: The attribute that holds an edge's weight, or None for weights of 1. If left out,
            it is found as in a file.
        reading: The commands' flags for reading, such as `repeats="sum"`. An error names those
            that would settle it.

    Raises:
        InputError: If the graph or an argument cannot be used.
        MaxccutError: If Java is missing, or the JVM ends during the call.
    """
    call = _Call("solve", graph, c, allowed, problem, maximize, weight, reading)
    call.coloring("start", start)
    call.numbers(seconds=seconds, target=target)
    call.whole_numbers(steps=steps, seed=seed, threads=threads)
    return call.result()


def prove(
    graph: object,
    c: int | None = None,
    *,
    seconds: float | None = None,
    gap: float | None = None,
    certificate: FileName | None = None,
    start: Coloring | None = None,
    seed: int | None = None,
    threads: int | None = None,
    allowed: Allowed | None = None,
    problem: Problem | None = None,
    maximize: bool = False,
    weight: str | None = "weight",
    **reading: object,
) -> Result:
    """Finds a best coloring and proves it. At the limit, returns a coloring and a proved bound.

    Args:
        seconds: The time limit; 600 if left out.
        gap: Stop at this relative gap between the value and the bound.
        certificate: Write the proof to this file.

    The other arguments are those of `solve`.
    """
    call = _Call("prove", graph, c, allowed, problem, maximize, weight, reading)
    call.coloring("start", start)
    call.file("certificate", certificate)
    call.numbers(seconds=seconds, gap=gap)
    call.whole_numbers(seed=seed, threads=threads)
    return call.result()


def improve(
    graph: object,
    start: Coloring,
    c: int | None = None,
    *,
    seconds: float | None = None,
    max_k: int | None = None,
    target: float | None = None,
    threads: int | None = None,
    allowed: Allowed | None = None,
    problem: Problem | None = None,
    maximize: bool = False,
    weight: str | None = "weight",
    **reading: object,
) -> Result:
    """Improves a coloring by recoloring k vertices at a time, for growing k.

    No recoloring of up to `details["certifiedRadius"]` vertices improves the result.

    Args:
        start: An earlier result, a color for each label, or a list in the order of the vertices.
        seconds: The time limit; 60 if left out, or none with `max_k`.
        max_k: The most vertices to recolor at a time.
        threads: 1 if left out.

    The other arguments are those of `solve`.
    """
    call = _Call("improve", graph, c, allowed, problem, maximize, weight, reading)
    call.coloring("start", start)
    call.numbers(seconds=seconds, target=target)
    call.whole_numbers(maxK=max_k, threads=threads)
    return call.result()


def bound(
    graph: object,
    c: int | None = None,
    *,
    seconds: float | None = None,
    certificate: FileName | None = None,
    allowed: Allowed | None = None,
    problem: Problem | None = None,
    maximize: bool = False,
    weight: str | None = "weight",
    **reading: object,
) -> Result:
    """Proves a bound on all colorings, and finds none.

    The time limit is 60 s if left out. The other arguments are those of `prove`.
    """
    call = _Call("bound", graph, c, allowed, problem, maximize, weight, reading)
    call.file("certificate", certificate)
    call.numbers(seconds=seconds)
    return call.result()


def verify(
    graph: object,
    coloring: Coloring | None = None,
    c: int | None = None,
    *,
    certificate: FileName | None = None,
    seconds: float | None = None,
    allowed: Allowed | None = None,
    problem: Problem | None = None,
    maximize: bool = False,
    weight: str | None = "weight",
    **reading: object,
) -> Result:
    """Recomputes a coloring's value, checks a certificate, or both.

    The vertices must come in the order that they had for the certificate. If `c` is left out, the
    coloring or the certificate tells it. The other arguments are those of `solve`.

    Raises:
        InputError: Also if the certificate does not hold.
        TimeoutError: If its check does not end within `seconds`.
    """
    call = _Call("verify", graph, c, allowed, problem, maximize, weight, reading)
    call.coloring("coloring", coloring)
    call.file("certificate", certificate)
    call.numbers(seconds=seconds)
    result = call.result()
    if result.status == "unchecked":
        raise TimeoutError("the check of the certificate did not end in time")
    if result.status == "refused":
        raise InputError(f"the certificate does not hold: {result.details['reason']}")
    return result


def convert(
    graph: object,
    c: int | None = None,
    *,
    allowed: Allowed | None = None,
    problem: Problem | None = None,
    maximize: bool = False,
    weight: str | None = "weight",
    **reading: object,
) -> str:
    """Returns the text of the graph that a certificate speaks of, for a checker outside Python.

    The arguments are those that `prove` or `bound` had.
    """
    text: str = _Call("convert", graph, c, allowed, problem, maximize, weight, reading).answer()[
        "text"
    ]
    return text


class _Call:
    """A request in the making."""

    def __init__(
        self,
        command: str,
        graph: object,
        c: int | None,
        allowed: Allowed | None,
        problem: Problem | None,
        maximize: bool,
        weight: str | None,
        reading: Mapping[str, object],
    ) -> None:
        options = {**reading, "problem": problem, "maximize": bool(maximize) or None}
        self._instance: Instance = read(graph, weight, options)
        self._request = {**self._instance.keys, "command": command}
        if "model" in self._request or problem in MODELS:
            if c not in (None, 2):
                raise InputError(f"a model's variables have two values, so c cannot be {c!r}")
        elif maximize:
            raise InputError("maximize is for models; a graph's cut is always maximized")
        elif problem == "clustering":
            self.whole_numbers(colors=c)
        else:
            self.whole_numbers(colors=2 if c is None and command != "verify" else c)
        if allowed is not None:
            self._request["allowed"] = self._instance.allowed(allowed)

    def coloring(self, key: str, coloring: Coloring | None) -> None:
        if coloring is not None:
            given = coloring.coloring if isinstance(coloring, Result) else coloring
            self._request[key] = self._instance.colors(given)

    def file(self, key: str, name: FileName | None) -> None:
        if name is not None:
            # The JVM has a working folder of its own.
            self._request[key] = str(Path(name).absolute())

    def numbers(self, **given: float | None) -> None:
        self._request |= {key: exact(x, key) for key, x in given.items() if x is not None}

    def whole_numbers(self, **given: int | None) -> None:
        self._request |= {key: whole(x, key) for key, x in given.items() if x is not None}

    def result(self) -> Result:
        result = result_of(self.answer(), self._instance.indices)
        if result.status == "interrupted":
            warn("interrupted; the result is the best so far")
        return result

    def answer(self) -> Mapping[str, Any]:
        answer = _server.ask(self._request)
        if "error" in answer:
            raise error_of(answer["error"], list(self._instance.indices))
        read = answer.get("read")
        for note in answer.get("notes", []):
            if note != read:
                warn(note)
        return {key: x for key, x in answer["result"].items() if key != "names"} | {"read": read}
