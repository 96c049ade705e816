"""Errors and warnings."""

import keyword
import re

_FLAG = re.compile(r"(?<![\w-])--([a-z][a-z0-9-]*)")


def keyword_of(flag: str) -> str:
    """A flag that is a word of Python's own gets an underscore: `from_`."""
    return flag.replace("-", "_") + "_" * keyword.iskeyword(flag)


def in_keywords(message: str) -> str:
    """The message, with each flag of the command line spelt as its keyword."""
    message = _FLAG.sub(lambda flag: keyword_of(flag[1]), message)
    return message.replace("as a flag or", "as a keyword or").replace(
        "`shearplane materials`", "shearplane.materials()"
    )


class _Coded(Exception):
    code: str
    """Its kind, such as ``out-of-range``. A message may be reworded; a code stays."""
    parameter: str | None
    """The keyword to change, where one is at fault."""

    def __init__(self, code: str, parameter: str | None, message: str) -> None:
        super().__init__(code, parameter, message)
        self.code = code
        self.parameter = keyword_of(parameter) if parameter else None
        self._message = in_keywords(message)

    def __str__(self) -> str:
        if self.parameter is None or self.parameter in self._message:
            return self._message
        return f"{self.parameter}: {self._message}"


class ShearplaneError(_Coded, ValueError):
    """An input or a file is unusable, or the one case has no result."""


class KeywordError(ShearplaneError, TypeError):
    """A keyword is unknown or missing, or its value is of the wrong type."""


class ShearplaneWarning(_Coded, UserWarning):
    """There is a result, to be read with care."""


def error(code: str, parameter: str | None, message: str) -> ShearplaneError:
    is_keyword = code in ("unknown-input", "missing-input", "wrong-kind")
    return (KeywordError if is_keyword else ShearplaneError)(code, parameter, message)
