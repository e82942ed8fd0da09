"""Hands over tables as the text of a file, so that the JVM finds their columns as it does there."""

import csv
import io
import unicodedata
from collections.abc import Hashable, Mapping, Sequence
from decimal import Decimal
from numbers import Integral
from typing import Any

from maxccut import _server
from maxccut._errors import error_of
from maxccut._instance import Instance
from maxccut._numbers import cell, is_number


def from_frame(instance: Instance, frame: Any, weight: str | None) -> Instance:
    """An index of whole numbers only counts the rows, and columns 0, 1, 2 have no names."""
    counted = all(isinstance(label, Integral) for label in frame.index)
    counted = counted and instance.keys.get("format") != "matrix"
    rows = list(frame.itertuples(index=not counted, name=None))
    bare = counted and list(frame.columns) == list(range(len(frame.columns)))
    header = [] if bare else list(frame.columns) if counted else ["", *frame.columns]
    return from_table(instance, header, rows, weight)


def from_table(
    instance: Instance, header: Sequence[Any], rows: Sequence[Sequence[Any]], weight: str | None
) -> Instance:
    table = [header, *rows] if header else rows
    instance.keys = {"names": "text", **instance.keys, "text": _text(table)}
    if weight != "weight":
        instance.keys.setdefault("columns", ["source", "target", weight][: 3 if weight else 2])
    # A name may also stand as a number in another column, such as the index.
    labels: dict[str, Hashable] = {}
    for kind in (object, Integral, str):
        for x in (x for row in table for x in row if isinstance(x, kind)):
            if isinstance(x, Hashable):
                labels[_spelling(x)] = x
    names = _survey(instance.keys)["result"]["names"]
    return instance.declare(labels.get(_spelling(name), name) for name in names)


def are_a_matrix(keys: Mapping[str, Any], rows: Sequence[Sequence[Any]]) -> bool:
    """Returns whether a file with this square of numbers would be one, or else a list of edges."""
    return bool(_survey({**keys, "text": _text(rows)})["read"].startswith("matrix"))


def _survey(keys: Mapping[str, Any]) -> Mapping[str, Any]:
    answer = _server.ask({**keys, "command": "verify"})
    if "error" in answer:
        raise error_of(answer["error"])
    return answer


def _text(rows: Sequence[Sequence[Any]]) -> str:
    text = io.StringIO()
    # A frame has NaN for a gap.
    cells = (["" if repr(x) in ("nan", "<NA>") else cell(x) for x in row] for row in rows)
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows(cells)
    return text.getvalue()


def _spelling(label: Any) -> str:
    """Returns what a cell shares with the name that the JVM makes of it."""
    text = str(cell(label))
    if is_number(label) and text[-1].isdigit() and Decimal(text) == int(Decimal(text)):
        return str(int(Decimal(text)))
    return " ".join(unicodedata.normalize("NFC", text).split())
