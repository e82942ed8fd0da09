"""Tells what kind of object a user has given. The JVM then reads it by the rules for files.

No library is imported here: whoever holds one of its objects has done that already.
"""

import re
import sys
from collections.abc import ItemsView, Iterable, Mapping, Sequence
from typing import Any

from maxccut import _edges, _matrices, _server, _tables
from maxccut._errors import InputError, error_of
from maxccut._instance import Instance
from maxccut._numbers import cell, exact, is_number

MODELS = ("qubo", "ising")
_PROBLEMS = (None, "maxcut", "clustering", "modularity", *MODELS)
_KEYS_OF_THE_PROTOCOL = {"id", "cancel", "protocol"}
# A larger square is no list of edges.
_WIDEST_EDGE = 3


def read(data: Any, weight: str | None, options: Mapping[str, Any]) -> Instance:
    if options["problem"] not in _PROBLEMS:
        raise InputError(f"problem must be one of {_PROBLEMS[1:]}, not {options['problem']!r}")
    for key in _KEYS_OF_THE_PROTOCOL & set(options):
        raise InputError(f"no argument is called {key!r}")
    instance = Instance({key: _option(x) for key, x in options.items() if x is not None})
    if _is(data, "dimod", "BinaryQuadraticModel"):
        return _dimod_model(instance, data)
    if type(data).__module__.partition(".")[0] == "dimod":
        raise InputError(f"a {type(data).__name__} is no BinaryQuadraticModel without constraints")
    if isinstance(data, str) and re.fullmatch(r"[Gg]\d+", data):
        return _gset(instance, data)
    if _is(data, "networkx", "Graph") or _is(data, "igraph", "Graph"):
        if options["problem"] in MODELS:
            raise InputError("give a model as a matrix, a dict or a BinaryQuadraticModel")
        if options["problem"] == "modularity" and data.is_directed():
            raise InputError("our modularity is that of an undirected graph; convert this one")
        reader = _edges.from_igraph if _is(data, "igraph", "Graph") else _edges.from_networkx
        return reader(instance, data, weight)
    if _is(data, "pandas", "DataFrame") and (
        not _matrices.is_labeled_square(data) or options.get("format") == "edges"
    ):
        return _tables.from_frame(instance, data, weight)
    if _matrices.is_matrix(data):
        if weight != "weight":
            raise InputError("weight names an attribute of edges, and a matrix has none")
        return _matrices.from_array(instance, data)
    if isinstance(data, Mapping | ItemsView):
        rows = [(*_pair(key), value) for key, value in dict(data).items()]
        if not rows and options["problem"] in MODELS:
            return _model(instance, options["problem"], [], 0)
        return _edges.from_rows(instance, rows, weight, "weight")
    if isinstance(data, Iterable) and not isinstance(data, str | bytes):
        return _rows(instance, list(data), weight)
    raise InputError(
        f"a {type(data).__name__} is no NetworkX graph, matrix, list of edges or G-set name"
    )


def _gset(instance: Instance, name: str) -> Instance:
    """Its vertices are 1 to n, as in its file."""
    answer = _server.ask({"command": "verify", "file": name})
    if "error" in answer:
        raise error_of(answer["error"])
    instance.keys["file"] = name
    return instance.declare(range(1, answer["result"]["vertices"] + 1))


def _rows(instance: Instance, rows: Sequence[Any], weight: str | None) -> Instance:
    if rows and all(isinstance(row, Mapping) for row in rows):
        header = list(dict.fromkeys(name for row in rows for name in row))
        return _tables.from_table(instance, header, [[*map(r.get, header)] for r in rows], weight)
    if rows and all(hasattr(row, "_fields") for row in rows):
        return _tables.from_table(instance, rows[0]._fields, rows, weight)
    form = instance.keys.get("format")
    if form != "edges" and len(rows) > 1 and all(_are_numbers(row, len(rows)) for row in rows):
        if (
            form == "matrix"
            or len(rows) > _WIDEST_EDGE
            or _tables.are_a_matrix(instance.keys, rows)
        ):
            return _matrices.from_lists(instance, rows)
    elif form != "edges" and rows and all(map(_is_item, rows)):
        error = InputError(
            "these rows may be pairs with their weights; then give dict(rows), "
            "and if each pair is a vertex, pass format='edges'"
        )
        error.readings = [{"format": "edges"}]
        raise error
    return _edges.from_rows(instance, rows, weight, "")


def _are_numbers(row: Any, count: int) -> bool:
    is_row = isinstance(row, list | tuple) or getattr(row, "ndim", 0) == 1
    return is_row and len(row) == count and all(map(is_number, row))


def _is_item(row: Any) -> bool:
    is_pair = isinstance(row, list | tuple) and len(row) == 2
    return is_pair and isinstance(row[0], tuple) and len(row[0]) == 2 and is_number(row[1])


def _dimod_model(instance: Instance, bqm: Any) -> Instance:
    kind = "ising" if bqm.vartype.name == "SPIN" else "qubo"
    if (problem := instance.keys.get("problem", kind)) != kind:
        raise InputError(f"this model's variables make it {kind!r}, not {problem!r}")
    terms = [*((v, v, bias) for v, bias in bqm.iter_linear()), *bqm.iter_quadratic()]
    return _model(instance.declare(bqm.variables), kind, terms, bqm.offset)


def _model(instance: Instance, kind: str, terms: Iterable[Any], offset: object) -> Instance:
    """Makes a model that says all of itself."""
    instance.keys.pop("problem", None)
    instance.keys["model"] = {
        "type": kind,
        "terms": [(instance.index(u), instance.index(v), exact(q, (u, v))) for u, v, q in terms],
        "variables": len(instance.indices),
        "offset": exact(offset, "the offset"),
        "maximize": instance.keys.pop("maximize", False),
    }
    return instance


def _option(value: object) -> object:
    if isinstance(value, Mapping):
        return [f"{word}={sign}" for word, sign in value.items()]
    if isinstance(value, list | tuple):
        return [cell(item) for item in value]
    return value if isinstance(value, bool) else cell(value)


def _pair(key: object) -> tuple[Any, Any]:
    if not isinstance(key, tuple) or len(key) != 2:
        raise InputError(f"a dict must map pairs (u, v) to weights, and has the key {key!r}")
    return key


def _is(data: object, module: str, name: str) -> bool:
    return module in sys.modules and isinstance(data, getattr(sys.modules[module], name))
