"""Tells what kind of object a user has given, and reads it.

No library is imported here: whoever holds one of its objects has done that already.
"""

import sys
from collections.abc import Iterable, Mapping
from typing import Any

from maxccut import _edges, _matrices
from maxccut._errors import InputError, warn
from maxccut._instance import Instance
from maxccut._numbers import exact, is_number

MODELS = ("qubo", "ising")
_PROBLEMS = (None, "maxcut", "clustering", *MODELS)


def read(data: Any, problem: str | None, weight: str | None) -> Instance:
    if problem not in _PROBLEMS:
        raise InputError(f"problem must be maxcut, clustering, qubo or ising, not {problem!r}")
    if _is(data, "dimod", "BinaryQuadraticModel"):
        return _dimod_model(data, problem)
    if type(data).__module__.partition(".")[0] == "dimod":
        raise InputError(f"a {type(data).__name__} is no BinaryQuadraticModel without constraints")
    if problem in MODELS:
        return _model(data, str(problem))
    graph = _graph(data, weight)
    loops = sum(u == v and float(w) != 0 for u, v, w in graph.entries)
    if loops:
        warn(
            f"{loops} loops or diagonal entries are left out, as no coloring cuts them; "
            "for a QUBO, give problem='qubo'"
        )
    return graph


def _graph(data: Any, weight: str | None) -> Instance:
    if _is(data, "networkx", "Graph"):
        return _edges.from_networkx(data, weight)
    if _matrices.is_matrix(data):
        if weight != "weight":
            raise InputError("weight names an attribute of edges, and a matrix has none")
        return _matrices.as_graph(data)
    if isinstance(data, Mapping):
        return _edges.from_rows([(*_pair(key), value) for key, value in data.items()], weight)
    if isinstance(data, Iterable) and not isinstance(data, str | bytes):
        rows = list(data)
        _matrices.refuse_nested_lists(rows)
        return _edges.from_rows(rows, weight)
    raise InputError(
        f"a {type(data).__name__} is no NetworkX graph, NumPy or SciPy matrix, or list of edges"
    )


def _model(data: Any, kind: str) -> Instance:
    if _matrices.is_matrix(data):
        return _matrices.as_model(data, kind)
    if not isinstance(data, Mapping) or not all(map(is_number, data.values())):
        raise InputError("a model must be a matrix, a dict {(i, j): q} or a BinaryQuadraticModel")
    model = Instance(kind)
    for key, bias in data.items():
        model.add(*_pair(key), bias)
    return model


def _dimod_model(bqm: Any, problem: str | None) -> Instance:
    kind = "ising" if bqm.vartype.name == "SPIN" else "qubo"
    if problem not in (None, kind):
        raise InputError(f"this model's variables make it {kind!r}, not {problem!r}")
    model = Instance(kind, offset=exact(bqm.offset, "the offset")).declare(bqm.variables)
    for v, bias in bqm.iter_linear():
        model.add(v, v, bias)
    for u, v, bias in bqm.iter_quadratic():
        model.add(u, v, bias)
    return model


def _pair(key: object) -> tuple[Any, Any]:
    if not isinstance(key, tuple) or len(key) != 2:
        raise InputError(f"a dict must map pairs (u, v) to weights, and has the key {key!r}")
    return key


def _is(data: object, module: str, name: str) -> bool:
    return module in sys.modules and isinstance(data, getattr(sys.modules[module], name))
