"""What the package raises, and how it warns."""

import inspect
import warnings
from collections.abc import Mapping, Sequence
from typing import Any


class MaxccutError(Exception):
    """A call could not be answered. The message says why, in one line."""


class InputError(MaxccutError, ValueError):
    """The graph, the model or an argument cannot be used as it is."""

    readings: Sequence[Mapping[str, Any]] = ()
    """If the input has several readings, the keyword arguments for each."""


class MaxccutWarning(UserWarning):
    """A call did less than it was asked to, as after Ctrl-C."""


def error_of(error: Mapping[str, Any], labels: Sequence[object] = ()) -> MaxccutError:
    """Returns the exception for the JVM's error, with Python's labels and arguments in it."""
    message = error["message"]
    if error["kind"] != "input":
        return MaxccutError(message)
    if (index := error.get("vertex")) is not None:
        message = message.replace(f"vertex {index}", f"vertex {labels[index]!r}", 1)
    readings = error.get("readings", [])
    if readings:
        calls = (", ".join(f"{key}={x!r}" for key, x in one.items()) for one in readings)
        message = f"{error['reason']}; pass {' or '.join(calls)}"
    exception = InputError(message)
    exception.readings = readings
    return exception


def warn(message: str) -> None:
    """Warns at the line that called into the package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, MaxccutWarning, stacklevel=level)
