"""Builds a Python function from an operation's declaration."""

import inspect
import math
import os
import warnings
from collections.abc import Callable, Iterator
from typing import Any

from . import _native
from ._arguments import Arguments
from ._declarations import Operation, docstring, function_name
from ._errors import ShearplaneWarning, error
from ._files import write_whole
from ._result import Calibration, Result
from ._tables import is_table


def _signature(operation: Operation) -> inspect.Signature:
    kinds = inspect.Parameter
    first = []
    table = kinds("table", kinds.KEYWORD_ONLY, default=None)
    if operation["takes_recordings"]:
        first = [kinds("recordings", kinds.VAR_POSITIONAL), table]
    elif operation["operand"]:
        first = [kinds("table", kinds.POSITIONAL_OR_KEYWORD)]
    keywords = [parameter["keyword"] for parameter in operation["parameters"]]
    keywords += ["save_setup"] * operation["saves_setup"]
    rest = [kinds(keyword, kinds.KEYWORD_ONLY, default=None) for keyword in keywords]
    return inspect.Signature([*first, *rest] if first else [*rest, table])


def _shape(count: int, array_shape: tuple[int, ...], has_table: bool) -> tuple[int, ...]:
    """The result's shape: that of the arrays, or flat if a table or a sweep adds more cases."""
    return array_shape if count == math.prod(array_shape) and not has_table else (count,)


def _recordings(operands: tuple[Any, ...]) -> Iterator[Any]:
    """Yields each recording. A list of paths or tables, such as `glob` gives, holds several."""
    for operand in operands:
        items = list(operand) if isinstance(operand, Iterator | set) else operand
        is_many = isinstance(items, list | tuple) and all(
            isinstance(one, str | os.PathLike) or is_table(one) for one in items
        )
        yield from items if is_many else [items]


def _raise_or_warn(output: _native.Output, is_one_case: bool) -> None:
    """Raises the error of a single case. Otherwise issues the warnings and counts the failures."""
    errors, cautions, notes = output.messages()
    # Notes are silent, except this one: an unread column may have been meant to replace a default.
    cautions += [note for note in notes if note[0] == "columns-not-read-beside-defaults"]
    if errors and is_one_case:
        raise error(*errors[0][:3])
    for code, parameter, message, count in cautions:
        text = message if count == 1 else f"{message} ({count} of {len(output)} cases)"
        warnings.warn(ShearplaneWarning(code, parameter, text), stacklevel=3)
    if errors:
        failed = sum(count for *_, count in errors)
        text = f"{failed} of {len(output)} cases have an `error`; the first: {errors[0][2]}"
        warnings.warn(ShearplaneWarning("cases-failed", None, text), stacklevel=3)


def function(operation: Operation) -> Callable[..., Result]:
    name = function_name(operation)
    kinds = {parameter["keyword"]: parameter["kind"] for parameter in operation["parameters"]}
    result_class = Calibration if operation["makes_material"] else Result

    def call(*operands: Any, table: Any = None, **keywords: Any) -> Result:
        arguments = Arguments()
        files = []
        if operation["takes_recordings"]:
            for number, recording in enumerate(_recordings(operands), 1):
                files.append(arguments.recording(recording, f"recording {number}"))
        elif operation["operand"] and len(operands) == 1 and table is None:
            table = operands[0]
        elif operands:
            raise TypeError(f"{name}() takes its parameters as keywords")

        if "plot" in keywords:
            raise error("unknown-input", "plot", "to plot, call figure().save(path) on the result")
        save_setup = keywords.pop("save_setup", None) if operation["saves_setup"] else None
        for keyword, value in keywords.items():
            arguments.add(keyword.removesuffix("_"), kinds.get(keyword), value)
        shape = arguments.broadcast()
        path = None if table is None else arguments.table(table, "table", numbered=True)
        materials = arguments.native_materials()
        try:
            request = _native.Request(
                name, arguments.values, path, files, arguments.contents, materials
            )
            output = request.run()
            setup = None if save_setup is None else request.setup_file(os.fspath(save_setup))
        except _native.Failure as failure:
            raise error(*failure.args) from None

        shape = _shape(len(output), shape, path is not None)
        _raise_or_warn(output, shape == ())
        if save_setup is not None and setup is not None:
            write_whole(save_setup, setup.encode())
        return result_class(request, output, shape, arguments)

    call.__name__ = call.__qualname__ = name
    call.__module__ = "shearplane"
    call.__doc__ = docstring(operation)
    call.__dict__["__signature__"] = _signature(operation)
    return call
