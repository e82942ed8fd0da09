"""Hands over NumPy arrays, SciPy's sparse matrices, nested lists and frames that are matrices."""

from collections.abc import Hashable, Iterable, Sequence
from decimal import MAX_PREC, Context, Decimal
from typing import Any

from maxccut._errors import InputError
from maxccut._instance import Instance
from maxccut._numbers import Exact, exact

_EXACTLY = Context(prec=MAX_PREC)


def is_matrix(data: object) -> bool:
    return hasattr(data, "tocoo") or hasattr(data, "__array__")


def is_labeled_square(frame: Any) -> bool:
    labels = list(frame.index)
    return len(set(labels)) == len(labels) == len(frame.columns) and set(labels) == set(
        frame.columns
    )


def from_array(instance: Instance, matrix: Any) -> Instance:
    import numpy as np

    shape = tuple(np.shape(matrix))
    if len(shape) != 2 or shape[0] != shape[1]:
        raise InputError(f"a matrix must be square, not {shape}; give rows of edges as a list")
    labels: Sequence[Hashable] = range(shape[0])
    if hasattr(matrix, "columns"):
        labels = list(matrix.index)
        columns = {label: j for j, label in enumerate(matrix.columns)}
        matrix = matrix.iloc[:, [columns[label] for label in labels]]
    if hasattr(matrix, "tocoo"):
        sparse = matrix.tocoo()
        rows, others, values = sparse.row, sparse.col, sparse.data
    else:
        if isinstance(matrix, np.ma.MaskedArray) and matrix.mask.any():
            raise InputError("the matrix has masked entries; say what they are with filled()")
        dense = np.asarray(matrix)
        rows, others = np.nonzero(dense != 0)
        values = dense[rows, others]
    # As Python's floats, shorter ones would print with more digits.
    numbers = values.tolist() if values.dtype.kind in "iu" or values.dtype == float else values
    entries = zip(rows.tolist(), others.tolist(), numbers, strict=True)
    return _from_entries(instance, labels, entries, adds_up=values.dtype.kind != "b")


def from_lists(instance: Instance, rows: Sequence[Sequence[Any]]) -> Instance:
    entries = ((i, j, x) for i, row in enumerate(rows) for j, x in enumerate(row) if x != 0)
    return _from_entries(instance, range(len(rows)), entries, adds_up=True)


def _from_entries(
    instance: Instance,
    labels: Sequence[Hashable],
    entries: Iterable[tuple[int, int, Any]],
    adds_up: bool,
) -> Instance:
    """A sparse matrix may store an entry in parts, which SciPy adds in a type that overflows."""
    cells: dict[tuple[int, int], Exact] = {}
    for i, j, value in entries:
        number = exact(value, (labels[i], labels[j]))
        if (i, j) in cells:
            parts = Decimal(cells[i, j]), Decimal(number)
            number = str(_EXACTLY.add(*parts) if adds_up else max(parts))
        cells[i, j] = number
    rows = [(i, j, number) for (i, j), number in cells.items()]
    return instance.declare(labels).with_rows("matrix", ["weight"], rows)
