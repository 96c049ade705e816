"""Values that carry their own unit, as those of pint, xarray and astropy do."""

from typing import Any

from . import _native

_TARGETS = ("mm", "m/min", "N", "MPa", "W", "s", "kg", "N/m", "m/N", "m/s**2")
"""The units that a pint quantity is converted to if the native module does not know its own."""
_ANGLES = ("turn", "revolution", "radian", "degree", "cycle")
"""Units that are never converted by pint, which counts a turn as 2π.

That factor would turn a feed per revolution into a wrong length.
"""
_SYMBOLS = {"m·N": "N·m", "ft·lbf": "lbf·ft", "th": "thou", "dimensionless": "", "1": ""}


def split_unit(value: Any) -> tuple[Any, str]:
    """Splits a value into its magnitudes and its unit's symbol, which is "" if it has no unit."""
    # xarray keeps a quantity in `data`, and pint-pandas in `values.quantity`.
    holders = [value, getattr(getattr(value, "values", None), "quantity", None)]
    holders += [value.data] if hasattr(value, "dims") else []
    quantity = next((one for one in holders if _is_pint(one)), None)
    if quantity is not None:
        return _split_pint(quantity)

    attributes = getattr(value, "attrs", {})
    stated = attributes.get("units", attributes.get("unit"))
    if isinstance(stated, str):
        return value, _SYMBOLS.get(stated, stated)
    if hasattr(type(value), "unit") and hasattr(value, "value"):
        return value.value, str(value.unit or "")
    if hasattr(type(value), "units"):
        return value, str(value.units)
    return value, ""


def _is_pint(value: Any) -> bool:
    return hasattr(type(value), "m_as")


def _split_pint(quantity: Any) -> tuple[Any, str]:
    symbol = f"{quantity.units:~P}".replace("⋅", "·")
    symbol = _SYMBOLS.get(symbol, symbol)
    has_angle = any(angle in str(quantity.units) for angle in _ANGLES)
    if symbol and not has_angle and not _native.knows_unit(symbol):
        for target in _TARGETS:
            if quantity.is_compatible_with(target):
                return quantity.m_as(target), target.replace("**", "")
    return quantity.magnitude, symbol
