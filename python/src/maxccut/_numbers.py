"""Numbers on their way to the JVM and back."""

import math
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Real
from typing import cast

from maxccut._errors import InputError

# A whole number, or the text of a decimal. The JVM reads both exactly.
Exact = int | str


def is_number(value: object) -> bool:
    return isinstance(value, Real | Decimal) or _is_numpy_bool(value)


def exact(value: object, what: object) -> Exact:
    """Returns a number as it prints, so that the float 0.1 means one tenth.

    `what` names the number in a refusal: a text, or the ends of an edge.
    """
    if type(value) is int:
        return value
    if type(value) is float and math.isfinite(value):
        return repr(value)
    if isinstance(value, Integral):
        return int(value)
    if _is_numpy_bool(value):
        return int(bool(value))
    if isinstance(value, Fraction):
        return str(Decimal(value.numerator) / value.denominator)
    if isinstance(value, Real | Decimal) and math.isfinite(value):
        return str(value)
    name = what if isinstance(what, str) else f"the weight of {what!r}"
    raise InputError(f"{name} must be a finite number, not {value!r}")


def cell(value: object) -> Exact | None:
    """Returns any value of an attribute or a table, for the JVM to judge."""
    if is_number(value) and math.isfinite(cast(float, value)):
        return exact(value, "a cell")
    return None if value is None else str(value)


def whole(value: object, what: str) -> int:
    number = Decimal(exact(value, what))
    if number != number.to_integral_value():
        raise InputError(f"{what} must be a whole number, not {value!r}")
    return int(number)


def plain(number: int | Decimal) -> int | float:
    """Returns a whole number as an int, and any other as the nearest float."""
    return int(number) if number == int(number) else float(number)


def _is_numpy_bool(value: object) -> bool:
    return type(value).__module__ == "numpy" and type(value).__name__.startswith("bool")
