"""Errors and warnings."""

import keyword


def keyword_of(flag: str) -> str:
    """The keyword argument for a flag. A word reserved in Python gets an underscore: `from_`."""
    return flag.replace("-", "_") + "_" * keyword.iskeyword(flag)


class _Coded(Exception):
    code: str
    """The kind of problem, such as ``out-of-range``. Codes are stable; messages may be reworded."""
    parameter: str | None
    """The keyword argument at fault, if there is one."""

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
    """An input or a file is unusable, or a call with a single case has no result."""


class KeywordError(ShearplaneError, TypeError):
    """A keyword is unknown or missing, or its value is of the wrong type."""


class ShearplaneWarning(_Coded, UserWarning):
    """The call has a result, but it may be unreliable, or some of its cases failed."""


def error(code: str, parameter: str | None, message: str) -> ShearplaneError:
    is_keyword = code in ("unknown-input", "missing-input", "wrong-kind")
    return (KeywordError if is_keyword else ShearplaneError)(code, parameter, message)
