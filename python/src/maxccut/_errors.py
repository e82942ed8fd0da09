"""What the package raises, and how it warns."""

import inspect
import warnings


class MaxccutError(Exception):
    """A call could not be answered. The message says why, in one line."""


class InputError(MaxccutError, ValueError):
    """The graph, the model or an argument cannot be used as it is."""


class MaxccutWarning(UserWarning):
    """Something could change the answer, such as an attribute that was not read."""


def warn(message: str) -> None:
    """Warns at the line that called into the package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, MaxccutWarning, stacklevel=level)
