"""Reads NumPy arrays, SciPy's sparse matrices and pandas' frames."""

import math
from collections.abc import Hashable, Sequence
from typing import Any

from maxccut._errors import InputError, warn
from maxccut._instance import Instance
from maxccut._numbers import exact, is_number

# Mirrored entries of a computed matrix, such as one of correlations, may differ by this share.
_ROUNDING_BY_TYPE = {"float32": 5e-7, "float64": 1e-15}

_Entries = dict[tuple[int, int], Any]


def is_matrix(data: object) -> bool:
    return hasattr(data, "tocoo") or hasattr(data, "__array__")


def as_graph(matrix: Any) -> Instance:
    """Reads a symmetric or triangular matrix, in which each edge counts once."""
    labels, entries = _entries(matrix)
    graph = Instance().declare(labels)
    triangular = all(i <= j for i, j in entries) or all(i >= j for i, j in entries)
    for (i, j), weight in entries.items():
        mirrored = entries.get((j, i), 0)
        if not triangular and not _equal(weight, mirrored):
            raise InputError(
                f"the matrix has {weight} at ({i}, {j}) but {mirrored} at ({j}, {i}); "
                "a graph's must be symmetric or triangular, and a QUBO needs problem='qubo'"
            )
        if triangular or i <= j:
            graph.add(labels[i], labels[j], weight)
    return graph


def as_model(matrix: Any, kind: str) -> Instance:
    """Reads the terms of a model: each entry counts, and the diagonal is linear."""
    labels, entries = _entries(matrix)
    model = Instance(kind).declare(labels)
    for (i, j), bias in entries.items():
        model.add(labels[i], labels[j], bias)
    if kind == "ising" and any(i < j and (j, i) in entries for i, j in entries):
        warn("both triangles of the couplings count; to count each pair once, give numpy.triu(J)")
    return model


def refuse_nested_lists(rows: Sequence[Any]) -> None:
    """Two rows of two numbers, or three of three, can be edges or a matrix."""
    n = len(rows)
    if n not in (2, 3) or not all(isinstance(row, list | tuple) and len(row) == n for row in rows):
        return
    if not all(is_number(entry) for row in rows for entry in row):
        return
    pairs = [(rows[i][j], rows[j][i]) for j in range(n) for i in range(j)]
    symmetric = all(upper == lower for upper, lower in pairs)
    triangular = any(not any(side) for side in zip(*pairs, strict=True))
    if (symmetric or triangular) and not any(rows[i][i] for i in range(n)):
        raise InputError(
            "these rows can be edges or a matrix; give a NetworkX graph or a NumPy array"
        )


def _entries(matrix: Any) -> tuple[Sequence[Hashable], _Entries]:
    """Returns the labels of the rows, and the entries that are not 0."""
    import numpy as np

    shape = tuple(np.shape(matrix))
    if len(shape) != 2 or shape[0] != shape[1]:
        raise InputError(f"a matrix must be square, not {shape}; give rows of edges as a list")
    labels: Sequence[Hashable] = range(shape[0])
    if hasattr(matrix, "columns"):
        labels = list(matrix.index)
        if labels != list(matrix.columns) or len(set(labels)) < len(labels):
            raise InputError("a frame's rows and columns must have the same, distinct labels")
    if hasattr(matrix, "tocoo"):
        sparse = matrix.tocoo(copy=True)
        sparse.sum_duplicates()
        sparse.eliminate_zeros()
        rows, columns, values = sparse.row, sparse.col, sparse.data
    else:
        if isinstance(matrix, np.ma.MaskedArray) and matrix.mask.any():
            raise InputError("the matrix has masked entries; say what they are with filled()")
        dense = np.asarray(matrix)
        rows, columns = np.nonzero(dense != 0)
        values = dense[rows, columns]
    entries = dict(zip(zip(rows.tolist(), columns.tolist(), strict=True), values, strict=True))
    if values.dtype.kind not in "biuf" or not np.isfinite(values).all():
        for (i, j), value in entries.items():
            exact(value, (labels[i], labels[j]))
    return labels, entries


def _equal(one: Any, other: Any) -> bool:
    share = _ROUNDING_BY_TYPE.get(type(one).__name__)
    return bool(one == other) if share is None else math.isclose(one, other, rel_tol=share)
