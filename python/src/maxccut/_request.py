"""Turns a call's arguments into a request, and the answer into a result."""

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

Problem = Literal["maxcut", "clustering", "modularity", "qubo", "ising"]
Coloring = Result | Mapping[Any, int] | Iterable[int]
Allowed = Mapping[Any, int | Iterable[int]]
FileName = str | os.PathLike[str]

QUESTION = ("equal_sizes", "max_size", "minimize", "costs", "resolution")


class Call:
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
        options: Mapping[str, Any],
    ) -> None:
        reading = {key: x for key, x in options.items() if key not in QUESTION}
        reading |= {"problem": problem, "maximize": bool(maximize) or None}
        self._instance: Instance = read(graph, weight, reading)
        self._request = {**self._instance.keys, "command": command}
        self._is_model = "model" in self._request or problem in MODELS
        if self._is_model:
            if c not in (None, 2):
                raise InputError(f"a model's variables have two values, so c cannot be {c!r}")
        elif maximize:
            raise InputError("maximize is for models; a graph's cut is maximized by default")
        elif problem in ("clustering", "modularity"):
            self.whole_numbers(colors=c)
        else:
            self.whole_numbers(colors=2 if c is None and command not in ("verify", "score") else c)
        if allowed is not None:
            self._request["allowed"] = self._instance.allowed(allowed)
        if (costs := options.get("costs")) is not None:
            self._request["costs"] = self._instance.costs(costs)
        self.keys(equalSizes=bool(options.get("equal_sizes")))
        self.keys(minimize=bool(options.get("minimize")))
        self.whole_numbers(maxSize=options.get("max_size"))
        self.numbers(resolution=options.get("resolution"))

    def keys(self, **given: str | bool | None) -> None:
        self._request |= {key: x for key, x in given.items() if x}

    def coloring(self, key: str, coloring: Coloring | None) -> None:
        if coloring is not None:
            self._request[key] = self._colors(coloring)

    def colorings(self, samples: Iterable[Coloring]) -> None:
        rows = [self._colors(sample) for sample in samples]
        if not self._is_model and {x for row in rows for x in row} - {1} == {-1}:
            rows = [[max(x, 0) for x in row] for row in rows]
        self._request["colorings"] = rows

    def _colors(self, given: Coloring) -> list[int]:
        return self._instance.colors(given.coloring if isinstance(given, Result) else given)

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
