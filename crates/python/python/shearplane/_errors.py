"""Errors and warnings."""

import keyword


def keyword_of(flag: str) -> str:
    """A flag that is a word of Python's own gets an underscore: `from_`."""
    return flag.replace("-", "_") + "_" * keyword.iskeyword(flag)


class _Coded(Exception):
    code: str
    """Its kind, such as ``out-of-range``. A message may be reworded; a code stays."""
    parameter: str | None
    """The keyword to change, where one is at fault."""

    def __init__(self, code: str, parameter: str | None, message: str) -> None:
        super().__init__(code, parameter, message)
        self.code = code
        self.parameter = keyword_of(parameter) if parameter else None
        self._message = message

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
