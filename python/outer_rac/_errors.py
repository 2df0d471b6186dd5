"""The exceptions and the warning."""

import inspect
import warnings
from collections.abc import Iterable
from typing import Any


class Error(Exception):
    """The base of this package's exceptions."""


class Impossible(Error):
    """The graph has no drawing of the kind asked for, and `certificate` proves it."""

    #: A `Certificate`. It does not survive pickling.
    certificate: Any = None

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), self.args


class Undecided(Error):
    """Neither a drawing nor a proof was found. `block` has the nodes of the part that resisted."""

    block: tuple[Any, ...] = ()


class NotCovered(Undecided):
    """The graph is outside the class or the limits of the chosen engine, which proves nothing."""


class Unreadable(Error, ValueError):
    """The input is no graph, or can be read in several ways. Lines and columns count from 1."""

    def __init__(
        self,
        message: str,
        path: str | None = None,
        line: int | None = None,
        column: int | None = None,
    ) -> None:
        super().__init__(message)
        self.path, self.line, self.column = path, line, column


class InternalError(Error):
    """A fault in this package, never in the input. Please report it with the graph."""


class Note(UserWarning):
    """What a reader assumed, or what an output does not show or keep."""


def warn(notes: Iterable[str]) -> None:
    """Issues each note at the line that called this package."""
    for note in notes:
        frame, level = inspect.currentframe(), 1
        while frame and frame.f_globals.get("__package__") == __package__:
            frame, level = frame.f_back, level + 1
        warnings.warn(note, Note, stacklevel=level)
