"""Python's values as the library takes them: the text of a flag, or an array of doubles."""
import os
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._core import parse_number

Array = NDArray[np.float64]

# A float where the input is one, and otherwise an Array.
Values = Any


def _item_text(item: Any) -> str:
    if isinstance(item, str):
        return item
    if isinstance(item, int):
        return str(item)
    if isinstance(item, (complex, np.complexfloating)):
        raise TypeError
    return repr(float(item))


def by_name(value: Any) -> dict[str, Any]:
    """The parts of a named tuple, a mapping, NumPy records or pandas data; empty without names."""
    if type(value) in (tuple, list, str):
        return {}
    if hasattr(value, '_asdict'):
        return dict(value._asdict())
    names = (value.keys() if hasattr(value, 'keys')
             else getattr(getattr(value, 'dtype', None), 'names', None) or ())
    has_names = any(isinstance(name, str) for name in names)
    return {name: value[name] for name in names} if has_names else {}


def flag_text(name: str, value: Any) -> str:
    """Text as it is, numbers with all their digits, lists with commas, mappings as key=value."""
    if name in ('left', 'right'):
        value = by_name(value) or value
    try:
        if isinstance(value, (tuple, list)):
            return ','.join(map(_item_text, value))
        if isinstance(value, (str, float, int)):
            return _item_text(value)
        if isinstance(value, (os.PathLike, bytes)):
            return os.fsdecode(value)
        if isinstance(value, Mapping):
            return ','.join(f'{key}={_item_text(item)}' for key, item in value.items())
        return ','.join(map(_item_text, value)) if np.ndim(value) else _item_text(value)
    except (TypeError, OverflowError):
        raise ValueError(f'{name}: {value!r:.80} is not text, a number or a list of them') from None


def doubles(name: str, values: ArrayLike) -> Array:
    """Contiguous and aligned, with the same shape. Nothing is copied if it is so already."""
    if values is None:
        raise ValueError(f'{name} must hold real numbers, not None')
    if np.ma.is_masked(values):  # type: ignore[no-untyped-call]
        raise ValueError(f'{name} has masked values; leave them out')
    try:
        array = np.asarray(values)
        if array.dtype.kind not in 'biufO':
            raise TypeError(f'its type is {array.dtype}')
        array = np.asarray(array, dtype=np.float64, order='C')
    except (TypeError, ValueError, OverflowError) as cause:
        raise ValueError(f'{name} must hold real numbers: {cause}') from None
    return array if array.flags.aligned else array.copy()


def parsed(name: str, value: Any) -> Any:
    """Text, such as '5/3' or '1.4,5/3', as the numbers that a flag would take it for."""
    if isinstance(value, str) and ',' not in value:
        try:
            return parse_number(value)
        except ValueError as cause:
            raise ValueError(f'{name}: {cause}') from None
    items = value.split(',') if isinstance(value, str) else value
    return [parsed(name, item) for item in items] if isinstance(items, (tuple, list)) else value


def number(name: str, value: ArrayLike) -> float:
    array = doubles(name, parsed(name, value))
    if array.ndim:
        raise ValueError(f'{name} must be one number, not an array of shape {array.shape}')
    return float(array)


def columns(table: Array) -> list[Values]:
    """The last axis taken apart, into views or into floats."""
    if table.ndim == 1:
        return [float(value) for value in table]
    return [table[..., i] for i in range(table.shape[-1])]
