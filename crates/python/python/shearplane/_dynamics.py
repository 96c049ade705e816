"""Converts in-memory frequency responses (tap tests) and modal parameters into tables."""

import os
from collections.abc import Mapping
from typing import Any

import numpy as np

from ._errors import error
from ._tables import Array, columns_of, has_names, is_table

_MODE_COLUMNS = ["direction", "frequency_hz", "damping_ratio", "stiffness_n_m"]
_PARTS = ("real", "imaginary")


def holds_numbers(value: Any) -> bool:
    """Whether the value of a file parameter is the data itself rather than one or more paths."""
    if is_table(value):
        return True
    if isinstance(value, os.PathLike) or not hasattr(value, "__iter__"):
        return False
    return any(
        isinstance(one, Mapping | int | float | complex | np.number) and one == one
        for row in value
        for one in (row if isinstance(row, list | tuple | np.ndarray) else [row])
    )


def dynamics_table(value: Any, keyword: str) -> dict[str, Array]:
    """The columns of a frequency response or of modes. A complex column is split in two.

    Its two parts are headed `real` and `imaginary`, followed by the column's own heading.
    """
    if has_names(value) and not _is_one_column_with_unnamed_index(value):
        columns = columns_of(value, keyword)
    elif isinstance(value, list | tuple) and all(isinstance(row, Mapping) for row in value):
        names = dict.fromkeys(name for row in value for name in row)
        columns = columns_of({name: [row.get(name) for row in value] for name in names}, keyword)
    elif keyword == "modes":
        columns = _unlabelled_modes(value)
    else:
        columns = _unlabelled_response(value, keyword)

    split: dict[str, Array] = {}
    for heading, cells in columns.items():
        if cells.dtype.kind == "c":
            split |= {f"real {heading}": cells.real, f"imaginary {heading}": cells.imag}
        else:
            split[heading] = cells
    return split


def _is_one_column_with_unnamed_index(value: Any) -> bool:
    """A frame of one complex column may keep its frequencies in an index that has no name."""
    is_frame = hasattr(value, "index") and len(value.columns) == 1
    return is_frame and not any(value.index.names)


def _unlabelled_modes(value: Any) -> dict[str, Array]:
    rows = np.atleast_2d(np.asarray(value, dtype=object))
    if rows.ndim != 2 or rows.shape[1] not in (3, 4):
        message = "modes takes rows of (direction, frequency, damping ratio, stiffness)"
        advice = "a mode without a direction applies to both x and y"
        raise error("wrong-kind", "modes", f"{message}; {advice}")
    return dict(zip(_MODE_COLUMNS[-rows.shape[1] :], rows.T, strict=True))


def _unlabelled_response(value: Any, keyword: str) -> dict[str, Array]:
    advice = (
        f"{keyword} takes (frequency, complex response), or frequency, real and imaginary parts, "
        "either of them followed by the coherence if there is one"
    )
    name = ""
    if hasattr(value, "to_frame"):
        value = value.to_frame()
    if hasattr(value, "columns") and len(value.columns) == 1:
        name = str(value.columns[0]) if has_names(value) else ""
        value = (value.index, value[value.columns[0]])
    try:
        array = np.ma.filled(np.ma.asarray(value).astype(complex), np.nan)
    except (TypeError, ValueError):
        raise error("wrong-kind", keyword, advice) from None
    if array.ndim != 2:
        raise error("wrong-kind", keyword, advice)

    # The longer axis of the array runs over the frequencies.
    frequency, *rest = array.T if len(array) > array.shape[1] else array
    if rest and rest[0].imag.any():
        rest = [rest[0].real, rest[0].imag, *rest[1:]]
    if len(rest) not in (2, 3):
        raise error("wrong-kind", keyword, advice)
    headings = [*(f"{part} {name}".strip() for part in _PARTS), "coherence"]
    return {"frequency": frequency.real} | {
        heading: cells.real for heading, cells in zip(headings, rest, strict=False)
    }
