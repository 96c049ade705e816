"""Converts the arguments of a call into the values that the native module takes."""

import operator
import os
from collections.abc import Mapping
from typing import Any

import numpy as np

from . import _native
from ._dynamics import dynamics_table, holds_numbers
from ._errors import error
from ._files import Stamp, stamp
from ._material import Material
from ._tables import (
    NUMERIC,
    OWN_MATERIALS,
    ROW,
    Array,
    Frame,
    columns_of,
    has_names,
    is_table,
    to_csv,
    unmasked,
)
from ._units import split_unit

_MAX_CASES = 10_000_000


class Arguments:
    """The converted arguments of one call, and the files and materials that they refer to."""

    def __init__(self) -> None:
        self.values: dict[str, object] = {}
        self.contents: list[tuple[str, bytes]] = []
        self.materials: dict[str, Material] = {}
        self.stamps: dict[str, Stamp] = {}
        self.frame: Frame | None = None
        self._arrays: dict[str, Array] = {}

    def add(self, keyword: str, kind: str | None, value: Any) -> None:
        if keyword == "tool" and type(value) in (int, float):
            self.values[keyword] = f"{value:.0f}"
        elif type(value) in (str, float, bool):
            self.values[keyword] = value
            if kind == "file" or (kind == "material" and str(value).endswith(".toml")):
                self._stamp_file(str(value))
        elif value is None:
            # None means "not given", but an unknown keyword is passed on so that it is refused.
            if kind is None:
                self.values[keyword] = ""
        elif type(value) is int and kind == "quantity":
            self.values[keyword] = float(value)
        elif kind in ("repeated", "paths", "text"):
            self.values[keyword] = _joined(value, "," if kind == "text" else "\n")
        elif kind == "file" and holds_numbers(value):
            self.values[keyword] = self.table(dynamics_table(value, keyword), keyword)
        elif isinstance(value, Material | os.PathLike):
            self.values[keyword] = self._text(value)
        else:
            self._add_array(keyword, kind, value)

    def _add_array(self, keyword: str, kind: str | None, value: Any) -> None:
        value, unit = split_unit(value)
        try:
            array = np.asarray(unmasked(value), dtype=None if kind == "quantity" else object)
        except ValueError:
            raise error("wrong-kind", keyword, f"{keyword} is a ragged array") from None
        if array.dtype.kind in "bcmM" or (unit and array.dtype.kind not in NUMERIC):
            advice = 'takes real numbers in its own unit, or strings such as "0.008in"'
            raise error("wrong-kind", keyword, f"{keyword} {advice}")
        if array.size == 0:
            raise error("no-cases", keyword, f"{keyword} is an empty array")

        if unit:
            texts = ["" if one != one else f"{one!r} {unit}" for one in array.ravel().tolist()]
            array = np.array(texts, object).reshape(array.shape)
        if array.ndim > 0:
            self._arrays[keyword] = array
        elif array.dtype.kind in NUMERIC:
            self.values[keyword] = float(array)
        elif kind == "switch":
            self.values[keyword] = bool(array)
        else:
            self.values[keyword] = self._text(array.item())

    def _text(self, value: object) -> str:
        """A value as the string that the native module reads. A missing value gives ""."""
        if isinstance(value, Material):
            # Two calibrations of one grade have the same name, so primes are added to tell them
            # apart.
            name = value.name
            while self.materials.setdefault(name, value) is not value:
                name += "'"
            return name
        if isinstance(value, os.PathLike):
            return self._stamp_file(str(os.fspath(value)))
        if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
            # pandas turns the grade 4140 into 4140.0 if its column has a missing value.
            return str(int(value))
        if hasattr(type(value), "m_as"):
            return "{!r} {}".format(*split_unit(operator.mul(value, 1.0)))
        return "" if value is None or str(value) in ("nan", "<NA>", "NaT") else str(value)

    def native_materials(self) -> list[_native.Material]:
        return [
            own._native if name == own.name else _native.Material(name, own.to_toml())
            for name, own in self.materials.items()
        ]

    def broadcast(self) -> tuple[int, ...]:
        """Broadcasts the arrays into `values`, one element per case, and returns their shape."""
        if not self._arrays:
            return ()
        first = next(iter(self._arrays))
        try:
            shape = np.broadcast_shapes(*(array.shape for array in self._arrays.values()))
        except ValueError:
            shapes = ", ".join(f"{name} {array.shape}" for name, array in self._arrays.items())
            raise error("bad-shapes", first, f"the shapes do not broadcast: {shapes}") from None
        if np.prod(shape, dtype=float) > _MAX_CASES:
            raise error("past-limit", first, f"{shape} is past the limit of {_MAX_CASES} cases")

        for keyword, array in self._arrays.items():
            if array.dtype.kind in NUMERIC:
                self.values[keyword] = np.broadcast_to(array.astype(float), shape).tobytes()
                continue
            texts: dict[str, int] = {}
            indices = [texts.setdefault(self._text(value), len(texts)) for value in array.flat]
            per_case = np.broadcast_to(np.array(indices, np.uint32).reshape(array.shape), shape)
            self.values[keyword] = (per_case.tobytes(), list(texts))
        return shape

    def table(self, table: Any, name: str, numbered: bool = False) -> str:
        """The path of a table, or the name of the in-memory file made of a data frame or mapping.

        With `numbered`, the in-memory file gains the column `ROW`, which also keeps a row of blanks
        from being skipped.
        """
        if isinstance(table, str | os.PathLike):
            return self._stamp_file(str(os.fspath(table)))
        if not is_table(table):
            message = f"{name} takes a path, a data frame, or a mapping of columns"
            raise error("wrong-kind", name, message)

        self.materials.update(getattr(table, "attrs", {}).get(OWN_MATERIALS, {}))
        columns = columns_of(table, name)
        if numbered:
            self.frame = Frame(columns, getattr(table, "index", None))
            columns = {**columns, ROW: np.arange(len(next(iter(columns.values()))))}
        return self._add_in_memory_file(name, to_csv(columns, self._text))

    def recording(self, recording: Any, name: str) -> str:
        """Like `table`, for a recording. Unnamed channels are called `ch1`, `ch2` and so on."""
        if hasattr(recording, "to_dataset") and recording.ndim == 1:
            recording = recording.to_dataset(name=recording.name or "ch1")
        if hasattr(recording, "to_frame") and not split_unit(recording)[1]:
            recording = recording.to_frame()
        if isinstance(recording, str | os.PathLike) or has_names(recording):
            return self.table(recording, name)
        recording, unit = split_unit(recording)
        samples = np.asarray(unmasked(recording))
        if samples.ndim not in (1, 2) or samples.dtype.kind not in NUMERIC or samples.size == 0:
            message = "a recording is a path, a data frame, a mapping of channels, or an array"
            raise error("wrong-kind", None, message)
        channels = samples.reshape(len(samples), -1).T
        unit_suffix = f" [{unit}]" if unit else ""
        return self.table({f"ch{n}{unit_suffix}": one for n, one in enumerate(channels, 1)}, name)

    def _add_in_memory_file(self, name: str, content: bytes) -> str:
        self.contents.append((f"<{name}>", content))
        return f"<{name}>"

    def _stamp_file(self, path: str) -> str:
        """Notes the file's state, so that a result can tell later whether the file has changed."""
        self.stamps[path] = stamp(path)
        return path


def _joined(value: Any, separator: str) -> str:
    if isinstance(value, Mapping):
        return separator.join(f"{name}={role}" for name, role in value.items())
    if isinstance(value, list | tuple):
        return separator.join(map(str, value))
    return str(value)
