"""The results of an operation."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _native
from ._arguments import Arguments
from ._errors import error
from ._figure import Figure, Size
from ._files import stamp
from ._material import Material
from ._tables import OWN_MATERIALS, ROW, Array

if TYPE_CHECKING:
    import pandas as pd


class Result(Mapping[str, Any]):
    """The inputs and results of a run, as a mapping from column names to values.

    The name of a quantity ends in its unit, as in ``cutting_force_n``. For a single case, a value
    is a float, a string or None. For several cases it is an array of ``shape``; a failed case has
    NaN there, and its message in the column ``error``.
    """

    def __init__(
        self,
        request: _native.Request,
        output: _native.Output,
        shape: tuple[int, ...],
        arguments: Arguments,
    ) -> None:
        self._request = request
        self._output = output
        self._arguments = arguments
        self._arrays: dict[str, Any] = {}
        self.shape = shape

    def __reduce__(self) -> tuple[type[dict[str, Any]], tuple[dict[str, Any]]]:
        """A result is pickled and copied as a plain dictionary of its columns."""
        return dict, (dict(self),)

    def __getitem__(self, column: str) -> Any:
        if self.shape == ():
            return self._output.objects(column)[0]
        if column not in self._arrays:
            self._arrays[column] = self._flat(column).reshape(self.shape)
        return self._arrays[column]

    def _flat(self, column: str) -> Array:
        numbers = self._output.numbers(column)
        if numbers is not None:
            return np.frombuffer(numbers)

        frame = self._arguments.frame
        if frame and column in frame.columns and self._output.passes_through(column):
            return frame.columns[column].take(self._rows)
        cells = self._output.objects(column)
        return np.fromiter(cells, object, len(cells))

    @cached_property
    def _rows(self) -> Array:
        """The position of each case's row in the input data frame."""
        return np.array(self._output.objects(ROW), float).astype(int)

    def _check_files(self) -> None:
        for path, before in self._arguments.stamps.items():
            if stamp(path) != before:
                message = f"{path} has changed or moved since this result; repeat the call"
                raise error("file-changed", None, message)

    @cached_property
    def units(self) -> dict[str, str]:
        """Each column's unit, as a symbol for display."""
        return {column: unit for column, unit in self._output.columns() if column != ROW}

    @property
    def notes(self) -> list[str]:
        """What was assumed or skipped in reading the inputs."""
        return [message for _, _, message, _ in self._output.messages()[2]]

    def __iter__(self) -> Iterator[str]:
        return iter(self.units)

    def __len__(self) -> int:
        return len(self.units)

    def _non_empty_columns(self) -> list[str]:
        return [column for column in self if column == "error" or not self._output.is_empty(column)]

    def to_pandas(self) -> "pd.DataFrame":
        """A data frame with one row per case and no empty columns, usable as a ``table``."""
        import pandas as pd

        columns: dict[str, Any] = {name: self._flat(name) for name in self._non_empty_columns()}
        columns["warnings"] = ["; ".join(messages) for messages in columns.get("warnings", [])]
        labels = self._arguments.frame.labels if self._arguments.frame else None
        # A named index is among the columns already.
        index = None if labels is None or any(labels.names) else labels[self._rows]
        table = pd.DataFrame(columns, index=index)
        if self._arguments.materials:
            table.attrs[OWN_MATERIALS] = self._arguments.materials
        return table

    def figure(
        self,
        *,
        x: str | None = None,
        y: str | list[str] | None = None,
        by: str | list[str] | None = None,
        size: Size = None,
    ) -> Figure:
        """Plots the case, the sweep, or the measurements with the prediction.

        The run is solved again. For a sweep, ``x`` is the column on the horizontal axis, ``y``
        names the columns to plot, and ``by`` names the columns that distinguish the curves.
        ``size`` is as in `Figure.save`.
        """
        self._check_files()
        chosen = {"plot_x": x, "plot_y": y, "plot_by": by}
        options = [
            (option, columns if isinstance(columns, str) else ",".join(columns))
            for option, columns in chosen.items()
            if columns is not None
        ]
        try:
            figure = self._request.figure(options)
        except _native.Failure as failure:
            raise error(*failure.args) from None
        if figure is None:
            raise error("nothing-to-draw", None, "no case was solved, so there is nothing to draw")
        return Figure(figure, size)

    def details(self) -> dict[str, Array]:
        """The detailed data of a single case, as a dictionary of columns.

        Examples are the forces over a revolution, the load along an edge, and a recorded signal.
        """
        self._check_files()
        try:
            details = self._request.details()
        except _native.Failure as failure:
            raise error(*failure.args) from None
        if details is None:
            raise error("no-details", None, "this run has no details")
        return {column: np.array(cells) for column, cells in details.items()}

    def __repr__(self) -> str:
        if self.shape != ():
            columns = ", ".join(self._non_empty_columns())
            return f"<shearplane.Result of shape {self.shape}: {columns}>"
        values = {column: self[column] for column in self._non_empty_columns()}
        width = max(map(len, values))
        return "\n".join(
            f"{column:<{width}}  {value:{'.5g' if isinstance(value, float) else ''}}"
            for column, value in values.items()
            if value not in (None, "", [])
        )


class Calibration(Result):
    """The result of a calibration: the record of each row, and the fitted material."""

    @cached_property
    def material(self) -> Material:
        """The calibrated material, or the milling coefficients."""
        name = "calibrated"
        if not self._output.is_empty("material"):
            start = next(filter(None, self._output.objects("material")))
            name = f"{start.removesuffix('.toml')}-{name}"
        return Material(name, self._output.material(name) or "")

    @property
    def summary(self) -> list[dict[str, list[Any]]]:
        """The tables of prediction errors and fitted constants, each as a dictionary of columns."""
        return self._output.summary()
