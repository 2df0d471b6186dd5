"""What every result that can be saved has in common."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal, TypedDict

from . import _native
from ._errors import warn

if TYPE_CHECKING:
    from typing_extensions import Unpack

Path = str | os.PathLike[str]
Exportable = _native.Graph | _native.Drawing | _native.Classification | _native.Verification


class Look(TypedDict, total=False):
    """The keywords that change a picture. Each is the program's flag of that name."""

    size: int
    labels: Literal["auto", "all", "none"]
    label_size: float
    theme: Literal["light", "dark"]
    transparent: bool
    marks: bool
    blocks: bool
    system_fonts: bool
    math: bool
    plain: bool
    label_by: str | list[str]
    color_by: str | list[str]
    size_by: str | list[str]


class Saved:
    """A result that can be written to a file."""

    def __init__(self, result: Exportable, look: Mapping[str, Any] | None = None) -> None:
        self._result, self._look = result, dict(look or {})

    def save(self, path: Path, format: str | None = None, **look: Unpack[Look]) -> None:
        """Writes a file, whole or not at all, in `format` or else in that of its extension."""
        warn(_native.export(self._result, format, path, {**self._look, **look})[1])

    def export(self, format: str, **look: Unpack[Look]) -> bytes:
        """What `save` would write."""
        content, notes = _native.export(self._result, format, None, {**self._look, **look})
        warn(notes)
        return content

    def to_json(self) -> str:
        """The result as the program prints it."""
        return self.export("json").decode().rstrip()


class Shown(Saved):
    """A result that is also a picture."""

    def to_svg(self, **look: Unpack[Look]) -> str:
        """The picture as SVG."""
        return self.export("svg", **look).decode()

    def _repr_svg_(self) -> str | None:
        return self.to_svg()
