"""Colorings, proved optima and certified bounds for Max c-Cut, QUBO and Ising models.

The work is done by a JVM, which starts at the first call and ends with Python.

>>> import maxccut
>>> maxccut.prove([("a", "b", 2), ("b", "c", 1), ("a", "c", 3)], c=2).value
5
"""

from maxccut._calls import bound, convert, improve, prove, score, solve, verify
from maxccut._drawing import draw
from maxccut._errors import InputError, MaxccutError, MaxccutWarning
from maxccut._result import Result

__all__ = [
    "InputError",
    "MaxccutError",
    "MaxccutWarning",
    "Result",
    "bound",
    "convert",
    "draw",
    "improve",
    "prove",
    "score",
    "solve",
    "verify",
]
