"""The commands as functions. Each turns its arguments into a request, and the answer back."""

from collections.abc import Iterable
from typing import Literal

from maxccut._errors import InputError
from maxccut._numbers import plain
from maxccut._request import Allowed, Call, Coloring, FileName, Problem
from maxccut._result import Result


def solve(
    graph: object,
    c: int | None = None,
    *,
    seconds: float | None = None,
    target: float | None = None,
    steps: int | None = None,
    method: Literal["auto", "moh"] | None = None,
    start: Coloring | None = None,
    seed: int | None = None,
    threads: int | None = None,
    allowed: Allowed | None = None,
    problem: Problem | None = None,
    maximize: bool = False,
    weight: str | None = "weight",
    **options: object,
) -> Result:
    """Searches for a good coloring, without a proof. Ctrl-C returns the best so far.

    Args:
        graph: A NetworkX or igraph graph, a NumPy or SciPy matrix, a pandas frame, a list of edges
            (u, v) or (u, v, weight), a dict {(u, v): weight}, a G-set name such as "G22", or
            dimod's BinaryQuadraticModel.
        c: The number of colors; 2 if left out. For clusters or communities, the most, if any.
        seconds: The time limit; 10 if left out, or none with `steps`.
        target: Stop at this value or objective.
        steps: Stop after this much work, which makes the result repeatable.
        method: "moh" takes the heuristic MOH in place of our solver.
        start: A coloring that the result will not be worse than.
        seed: Of the random choices; 1 if left out.
        threads: All cores if left out.
        allowed: For some vertices, the color or colors that they may have. For a model, values.
        problem: "clustering" lets positive weights attract, and "modularity" finds communities.
            "qubo" and "ising" read a matrix or a dict as the terms of a model.
        maximize: Maximize a model's objective, which is otherwise minimized.
        weight: The attribute that holds an edge's weight, or None for weights of 1. If left out,
            it is found as in a file.
        options: `equal_sizes=True` or `max_size=n` limits the classes. `minimize=True` asks for
            the least cut. `costs={label: {color: cost}}` adds to the weight inside the classes,
            which is then minimized. `resolution` is that of a modularity. Any other is a flag for
            reading, such as `repeats="sum"`; an error names those that would settle it.

    Raises:
        InputError: If the graph or an argument cannot be used.
        MaxccutError: If Java is missing, or the JVM ends during the call.
    """
    call = Call("solve", graph, c, allowed, problem, maximize, weight, options)
    call.coloring("start", start)
    call.numbers(seconds=seconds, target=target)
    call.whole_numbers(steps=steps, seed=seed, threads=threads)
    call.keys(method=method, trace=True)
    return call.result()


def prove(
    graph: object,
    c: int | None = None,
    *,
    seconds: float | None = None,
    gap: float | None = None,
    all: bool = False,
    max_optima: int | None = None,
    certificate: FileName | None = None,
    start: Coloring | None = None,
    seed: int | None = None,
    threads: int | None = None,
    allowed: Allowed | None = None,
    problem: Problem | None = None,
    maximize: bool = False,
    weight: str | None = "weight",
    **options: object,
) -> Result:
    """Finds a best coloring and proves it. At the limit, returns a coloring and a proved bound.

    Args:
        seconds: The time limit; 600 if left out.
        gap: Stop at this relative gap between the value and the bound.
        all: Count the optima, and list them. A certificate proves their value, not their number.
        max_optima: The most to list; 10 000 if left out, or fewer above 1 000 vertices.
        certificate: Write the proof to this file.

    The other arguments are those of `solve`.
    """
    call = Call("prove", graph, c, allowed, problem, maximize, weight, options)
    call.coloring("start", start)
    call.file("certificate", certificate)
    call.numbers(seconds=seconds, gap=gap)
    call.whole_numbers(seed=seed, threads=threads, maxOptima=max_optima)
    call.keys(all=bool(all), trace=True)
    return call.result()


def improve(
    graph: object,
    start: Coloring,
    c: int | None = None,
    *,
    seconds: float | None = None,
    max_k: int | None = None,
    engine: Literal["fast", "paper"] | None = None,
    target: float | None = None,
    threads: int | None = None,
    allowed: Allowed | None = None,
    problem: Problem | None = None,
    maximize: bool = False,
    weight: str | None = "weight",
    **options: object,
) -> Result:
    """Improves a coloring by recoloring k vertices at a time, for growing k.

    No recoloring of up to `details["certifiedRadius"]` vertices improves the result.

    Args:
        start: An earlier result, a color for each label, or a list in the order of the vertices.
        seconds: The time limit; 60 if left out, or none with `max_k`.
        max_k: The most vertices to recolor at a time.
        engine: "paper" takes the paper's search in place of ours.
        threads: 1 if left out.

    The other arguments are those of `solve`.
    """
    call = Call("improve", graph, c, allowed, problem, maximize, weight, options)
    call.coloring("start", start)
    call.numbers(seconds=seconds, target=target)
    call.whole_numbers(maxK=max_k, threads=threads)
    call.keys(engine=engine)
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
    **options: object,
) -> Result:
    """Proves a bound on all colorings, and finds none.

    The time limit is 60 s if left out. The other arguments are those of `prove`.
    """
    call = Call("bound", graph, c, allowed, problem, maximize, weight, options)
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
    **options: object,
) -> Result:
    """Recomputes a coloring's value, checks a certificate, or both.

    The vertices must come in the order that they had for the certificate. If `c` is left out, the
    coloring or the certificate tells it. The other arguments are those of `solve`.

    Raises:
        InputError: Also if the certificate does not hold.
        TimeoutError: If its check does not end within `seconds`.
    """
    call = Call("verify", graph, c, allowed, problem, maximize, weight, options)
    call.coloring("coloring", coloring)
    call.file("certificate", certificate)
    call.numbers(seconds=seconds)
    result = call.result()
    if result.status == "unchecked":
        raise TimeoutError("the check of the certificate did not end in time")
    if result.status == "refused":
        raise InputError(f"the certificate does not hold: {result.details['reason']}")
    return result


def score(
    graph: object,
    samples: Iterable[Coloring],
    c: int | None = None,
    *,
    allowed: Allowed | None = None,
    problem: Problem | None = None,
    maximize: bool = False,
    weight: str | None = "weight",
    **options: object,
) -> list[int | float | None]:
    """Returns the value or objective of each of many colorings, or None where one breaks a rule.

    `samples` may be the rows of an array, or dimod's SampleSet in the order of its record. A graph
    also takes spins, -1 and 1, as its two colors. The other arguments are those of `verify`.
    """
    call = Call("score", graph, c, allowed, problem, maximize, weight, options)
    call.colorings(samples.samples(sorted_by=None) if hasattr(samples, "samples") else samples)
    return [None if x is None else plain(x) for x in call.answer()["scores"]]


def convert(
    graph: object,
    c: int | None = None,
    *,
    certificate: FileName | None = None,
    allowed: Allowed | None = None,
    problem: Problem | None = None,
    maximize: bool = False,
    weight: str | None = "weight",
    **options: object,
) -> str:
    """Returns the text of the graph that a certificate speaks of, for a checker outside Python.

    The arguments are those that `prove` or `bound` had. The certificate is needed only with sizes.
    """
    call = Call("convert", graph, c, allowed, problem, maximize, weight, options)
    call.file("certificate", certificate)
    text: str = call.answer()["text"]
    return text
