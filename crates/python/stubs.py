"""Writes python/shearplane/_operations.pyi from the installed package's declarations.

With --check it changes nothing, and fails if the file is out of date.
"""

import subprocess
import sys
import textwrap
from pathlib import Path

from shearplane._declarations import Operation, docstring, function_name, operations

STUB = Path(__file__).parent / "python/shearplane/_operations.pyi"
HEAD = """\
# Written by `cargo xtask python --write-stubs`.

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Protocol, TypeAlias

from numpy.typing import ArrayLike

from ._material import Material
from ._result import Calibration, Result

class _Frame(Protocol):
    @property
    def columns(self) -> Any: ...

_Table: TypeAlias = str | os.PathLike[str] | _Frame | Mapping[str, Any]
_Material: TypeAlias = str | os.PathLike[str] | Material
"""
TYPES = {
    "quantity": "ArrayLike",
    "word": "ArrayLike",
    "material": "_Material | Sequence[_Material] | ArrayLike",
    "file": "_Table | ArrayLike",
    "switch": "bool",
    "paths": "str | os.PathLike[str] | Sequence[str | os.PathLike[str]]",
    "text": "str | Sequence[str] | Mapping[str, str]",
    "repeated": "str | Sequence[str] | Mapping[str, str]",
}


def definition(operation: Operation) -> str:
    keywords = [
        f"{one['keyword']}: {TYPES[one['kind']]} | None = None" for one in operation["parameters"]
    ]
    if operation["saves_setup"]:
        keywords.append("save_setup: str | os.PathLike[str] | None = None")
    table = "table: _Table | None = None"
    if operation["takes_recordings"]:
        parameters = ["*recordings: _Table | ArrayLike | Iterable[_Table]", table, *keywords]
    elif operation["operand"]:
        parameters = ["table: _Table", "*", *keywords]
    else:
        parameters = ["*", *keywords, table]

    lines = "".join(f"    {parameter},\n" for parameter in parameters)
    returns = "Calibration" if operation["makes_material"] else "Result"
    help_text = textwrap.indent(f'"""{docstring(operation)}\n"""', "    ")
    return f"\ndef {function_name(operation)}(\n{lines}) -> {returns}:\n{help_text}\n"


def stub() -> str:
    groups: dict[str, str] = {}
    for operation in operations():
        group, _, name = operation["name"].partition(" ")
        if name:
            member = f"    {name} = staticmethod({function_name(operation)})\n"
            groups[group] = groups.get(group, "") + member
    classes = [f"\nclass {group}:\n{members}" for group, members in groups.items()]
    text = "".join([HEAD, *map(definition, operations()), *classes])
    ruff = [sys.executable, "-m", "ruff", "format", "--stdin-filename", str(STUB)]
    return subprocess.check_output(ruff, input=text, encoding="utf-8")


if __name__ == "__main__":
    if "--check" not in sys.argv:
        STUB.write_text(stub(), encoding="utf-8")
    elif STUB.read_text(encoding="utf-8") != stub():
        sys.exit(f"{STUB.name} is out of date; run `cargo xtask python --write-stubs`")
