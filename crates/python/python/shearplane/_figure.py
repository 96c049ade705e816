"""The figure of a result, and its export to a file."""

import os
import warnings
from collections.abc import Sequence

import numpy as np

from . import _native
from ._errors import ShearplaneWarning
from ._files import FilePath, write_whole

Size = str | float | Sequence[float] | None


class Figure:
    """A plot of a result. A notebook displays it inline."""

    def __init__(self, native: _native.Figure, size: Size = None) -> None:
        self._native = native
        self._size = size

    def save(self, path: FilePath, size: Size = None) -> None:
        """Writes a .svg, .png or .pdf file.

        ``size`` is the printed size: ``"90x70mm"``, ``(90, 70)``, or a width alone, ``"90mm"``.
        """
        write_whole(path, self._render(os.fspath(path), size or self._size))

    def to_svg(self) -> str:
        """The figure as SVG text."""
        return self._render("figure.svg", self._size).decode()

    def _render(self, name: str, size: Size) -> bytes:
        text = size if size is None or isinstance(size, str) else "x".join(map(str, np.ravel(size)))
        content, left_out, missing_glyphs = self._native.render(name, text)
        if missing_glyphs:
            warnings.warn(ShearplaneWarning("missing-glyphs", None, missing_glyphs), stacklevel=3)
        if left_out:
            message = (
                f"the last {left_out} panels would not be readable, and are left out; "
                "give a larger size, or a width alone"
            )
            warnings.warn(ShearplaneWarning("panels-left-out", "size", message), stacklevel=3)
        return content

    def _repr_svg_(self) -> str:
        return self.to_svg()
