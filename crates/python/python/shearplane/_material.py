"""Calibrated materials, and the search of the built-in library."""

from pathlib import Path
from typing import Any

from . import _native
from ._errors import error
from ._files import FilePath, write_whole


class Material:
    """A calibrated material, or a set of milling coefficients.

    Pass it as ``material=`` wherever a material's name is accepted.
    """

    def __init__(self, name: str, toml: str) -> None:
        """Parses the text of a material file. Results refer to the material as ``name``."""
        # A name with a comma would be read as a list of names.
        self.name = name.replace(",", " ").strip() or "material"
        self._toml = toml
        try:
            self._native = _native.Material(self.name, toml)
        except _native.Failure as failure:
            raise error(*failure.args) from None

    @classmethod
    def load(cls, path: FilePath) -> "Material":
        """Reads a material file once, whereas a path passed as ``material=`` is read every call."""
        return cls(Path(path).name, Path(path).read_text(encoding="utf-8-sig"))

    def to_toml(self) -> str:
        """The material as the text of a TOML material file."""
        return self._toml

    def save(self, path: FilePath) -> None:
        """Writes a material file, which the command's ``--material`` also reads."""
        write_whole(path, self._toml.encode())

    def __reduce__(self) -> tuple[type["Material"], tuple[str, str]]:
        return Material, (self.name, self._toml)

    def __repr__(self) -> str:
        return f"<shearplane.Material {self.name}>"


def materials(query: str = "") -> dict[str, list[Any]]:
    """The built-in grades, or those that match the query, as a dictionary of columns."""
    return _native.library(str(query))
