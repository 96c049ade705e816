"""Converts data frames and mappings into the CSV files that the native module reads."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from . import _native
from ._errors import error
from ._units import split_unit

Array = np.ndarray[Any, Any]

NUMERIC = "fiu"
ROW = "_position"
"""The name of an added column of row positions, which links each case to its input row."""
OWN_MATERIALS = "shearplane_materials"
"""The key, among a data frame's `attrs`, of the calibrated materials that its cells name."""


class Frame(NamedTuple):
    """The in-memory table that was passed to a call."""

    columns: dict[str, Array]
    labels: Any
    """A data frame's index."""


def is_table(value: object) -> bool:
    return isinstance(value, Mapping) or hasattr(value, "columns")


def _headings(table: Any) -> list[Any]:
    return list(table if isinstance(table, Mapping) else table.columns)


def has_names(value: object) -> bool:
    """Whether the value is a table with named columns. Numeric headings would be read as data."""
    return is_table(value) and any(isinstance(one, str | tuple) for one in _headings(value))


def _heading(label: object) -> str:
    """The heading for a column label. The second level of a multi-level label is its unit."""
    if not isinstance(label, tuple):
        return str(label)
    name, *units = (str(part) for part in label)
    return name + "".join(f" [{unit}]" for unit in units if unit)


def unmasked(values: Any) -> Any:
    """A masked number becomes NaN and a masked text None, both of which are blanks."""
    if not np.ma.isMA(values):
        return values
    if values.dtype.kind in NUMERIC + "c":
        return np.ma.filled(values.astype(np.result_type(values.dtype, float)), np.nan)
    return np.where(np.ma.getmaskarray(values), np.array(None), values.astype(object))


def _column(heading: str, column: Any) -> tuple[str, Array]:
    """The heading and the cells of a column. A unit that the column carries joins the heading."""
    values, unit = split_unit(column)
    if unit and not heading.rstrip("])").endswith((f"[{unit}", f"({unit}")):
        heading = f"{heading} [{unit}]"
    return heading, _cells(values)


def _cells(column: Any) -> Array:
    cells = np.asarray(unmasked(column))
    return np.asarray(cells / np.timedelta64(1, "s")) if cells.dtype.kind == "m" else cells


def columns_of(table: Any, name: str) -> dict[str, Array]:
    """The named levels of a table's index and then its columns, as arrays of equal length."""
    # A `Result` is recognised by its attributes, since importing the class would be circular.
    if hasattr(table, "to_pandas") and hasattr(table, "notes") and not hasattr(table, "index"):
        return {one: np.ravel(cells) for one, cells in table.items() if one != "warnings"}

    headings = _headings(table)
    if len(set(map(_heading, headings))) < len(headings):
        raise error("bad-table", name, f"two columns of {name} have the same name")
    levels = getattr(getattr(table, "index", None), "names", [])
    columns = {str(level): _cells(table.index.get_level_values(level)) for level in levels if level}
    # An xarray dataset keeps its time apart, as a coordinate.
    coordinates = table.coords.items() if hasattr(table, "data_vars") else []
    columns |= dict(_column(str(label), cells) for label, cells in coordinates if cells.ndim == 1)
    columns |= dict(_column(_heading(heading), table[heading]) for heading in headings)

    lengths = {cells.shape for cells in columns.values()} - {()}
    if not columns or len(lengths) > 1 or any(len(shape) > 1 for shape in lengths):
        raise error("bad-table", name, f"{name} needs 1-D columns of equal length")
    length = next(iter(lengths), (1,))
    return {heading: np.broadcast_to(cells, length) for heading, cells in columns.items()}


def to_csv(columns: dict[str, Array], as_text: Callable[[object], str]) -> bytes:
    if all(cells.dtype.kind in NUMERIC for cells in columns.values()):
        numbers = np.column_stack(list(columns.values())).astype(float)
        return _native.numbers_to_csv(list(columns), numbers.tobytes())

    def quoted(cell: object) -> str:
        text = as_text(cell)
        return '"' + text.replace('"', '""') + '"' if set(text) & set(',;"\t\r\n') else text

    rows = [tuple(columns), *zip(*columns.values(), strict=True)]
    return "".join(",".join(map(quoted, row)) + "\n" for row in rows).encode()
