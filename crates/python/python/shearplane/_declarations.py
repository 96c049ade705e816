"""The declarations of the operations, and the docstrings that are generated from them."""

import textwrap
from typing import TypedDict

from . import _native
from ._errors import keyword_of


class Parameter(TypedDict):
    keyword: str
    kind: str
    choices: list[str]
    unit: str
    help: str
    default: str | None


class Operation(TypedDict):
    name: str
    about: str
    parameters: list[Parameter]
    results: list[tuple[str, str]]
    """Each result's name and help."""
    operand: str | None
    takes_recordings: bool
    makes_material: bool
    saves_setup: bool


def operations() -> list[Operation]:
    declared = _native.operations()
    for operation in declared:
        for parameter in operation["parameters"]:
            parameter["keyword"] = keyword_of(parameter["keyword"])
    return declared


def function_name(operation: Operation) -> str:
    return operation["name"].replace("-", "_").replace(" ", "_")


def docstring(operation: Operation) -> str:
    """The docstring of an operation's function, in numpydoc style."""

    def entry(name: str, takes: str, text: str) -> str:
        return f"{name} : {takes}\n{textwrap.indent(textwrap.fill(text, 88), '    ')}"

    def described(parameter: Parameter) -> str:
        takes = " or ".join(parameter["choices"]) or parameter["unit"]
        if parameter["kind"] == "switch":
            takes = "bool"
        if parameter["default"] is not None:
            takes += f", default {parameter['default']}"
        return entry(parameter["keyword"], takes, parameter["help"] + ".")

    entries = [described(parameter) for parameter in operation["parameters"]]
    table = entry("table", "path or data frame", "One case per row, with keywords as headings.")
    if operation["takes_recordings"]:
        arrays = "Or a data frame, a mapping of channels, or an array with one channel per column."
        files = (operation["operand"] or "").split(";")[0]
        entries.insert(0, entry("*recordings", "paths or arrays", f"{files}. {arrays}"))
    entries.append(table)

    returns = "Calibration" if operation["makes_material"] else "Result"
    results = ["The inputs, and:", ""]
    for name, text in dict(operation["results"]).items():
        results.append(textwrap.fill(f"- ``{name}``: {text}.", 88, subsequent_indent="  "))
    return "\n".join(
        [
            textwrap.fill(operation["about"] + ".", 88),
            "\nParameters\n----------",
            *entries,
            f"\nReturns\n-------\n{returns}",
            textwrap.indent("\n".join(results), "    "),
        ]
    )
