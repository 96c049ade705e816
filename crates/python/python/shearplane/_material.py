"""Materials."""

from pathlib import Path
from typing import Any

from . import _native
from ._errors import error
from ._files import FilePath, write_whole


class Material:
    """A calibrated material, or milling coefficients. It works wherever a name does."""

    def __init__(self, name: str, toml: str) -> None:
        """From the text of a material file. Records call it by ``name``."""
        # A comma would make a list of names.
        self.name = name.replace(",", " ").strip() or "material"
        self._toml = toml
        try:
            self._native = _native.Material(self.name, toml)
        except _native.Failure as failure:
            raise error(*failure.args) from None

    @classmethod
    def load(cls, path: FilePath) -> "Material":
        """Reads a material file once. Its path, given as the material, is read at each call."""
        return cls(Path(path).name, Path(path).read_text(encoding="utf-8-sig"))

    def to_toml(self) -> str:
        """The text of its file."""
        return self._toml

    def save(self, path: FilePath) -> None:
        """Writes its file, which the command line takes too."""
        write_whole(path, self._toml.encode())

    def __reduce__(self) -> tuple[type["Material"], tuple[str, str]]:
        return Material, (self.name, self._toml)

    def __repr__(self) -> str:
        return f"<shearplane.Material {self.name}>"


def materials(query: str = "") -> dict[str, list[Any]]:
    """The built-in grades, or those that match the query, by column."""
    return _native.library(str(query))
