"""Calls on arrays: many problems at once, and the errors of a numerical solution."""
from typing import Any, NamedTuple, Optional, Union

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._solution import Conserved, Solution, Star, State, Water
from ._values import Array, by_name, columns, doubles, number, parsed


class Errors(NamedTuple):
    """Each norm's errors in `rho`, `u` and `p`, or `h`, `u` and `q`; NaN for one not given."""

    l1: Union[State, Any]
    l2: Union[State, Any]
    linf: Union[State, Any]


def _states(name: str, given: ArrayLike) -> Array:
    parts = by_name(given)
    if parts:
        if not parts.keys() >= set(State._fields):
            raise ValueError(f'{name} must have rho, u and p, but its names are {list(parts)}')
        fields = (doubles(f'{name}.{field}', parts[field]) for field in State._fields)
        return np.stack(np.broadcast_arrays(*fields), axis=-1)

    states = doubles(name, given)
    if states.shape[-1:] != (3,):
        raise ValueError(f'{name} must have the shape (..., 3), for rho, u and p, not'
                         f' {states.shape}')
    return states


def _both_sides(left: ArrayLike, right: ArrayLike) -> tuple[Array, Array]:
    sides = _states('left', left), _states('right', right)
    shape = np.broadcast_shapes(sides[0].shape, sides[1].shape)
    return (doubles('left', np.broadcast_to(sides[0], shape)),
            doubles('right', np.broadcast_to(sides[1], shape)))


def _pair(name: str, value: ArrayLike) -> tuple[float, float]:
    both = doubles(name, parsed(name, value))
    if both.shape not in ((), (2,)):
        raise ValueError(f'{name} must be one number, or one for each side')
    return float(both.flat[0]), float(both.flat[-1])


def star(left: ArrayLike, right: ArrayLike, gamma: ArrayLike = 1.4, pinf: ArrayLike = 0) -> Star:
    """The exact star regions of many problems without a source.

    Parameters
    ----------
    left, right : array_like, shape (..., 3)
        rho, u and p; or a State, a mapping or a DataFrame with those names. They are broadcast
        against each other.
    gamma, pinf : float or pair of floats
        The gas, or each side's.

    Returns
    -------
    Star
        `p`, `u`, `rho_left` and `rho_right`. Where vacuum opens, `u` is the middle of the gap.

    Raises
    ------
    ValueError
        With the flat index and the fault of the first invalid problem.
    """
    a, b = _both_sides(left, right)
    stars = np.empty((*a.shape[:-1], 4))
    left_gas, right_gas = zip(_pair('gamma', gamma), _pair('pinf', pinf))
    _core.solve_arrays(a, b, left_gas, right_gas, len(Star._fields), stars)
    return Star(*columns(stars))


def godunov_flux(left: ArrayLike, right: ArrayLike, gamma: float = 1.4,
                 pinf: float = 0) -> Conserved:
    """The fluxes `mass`, `momentum` and `energy` of many exact solutions at x/t = 0.

    It takes and raises what `star` does, for one gas.
    """
    a, b = _both_sides(left, right)
    fluxes = np.empty(a.shape)
    gas = number('gamma', gamma), number('pinf', pinf)
    _core.solve_arrays(a, b, gas, gas, len(Conserved._fields), fluxes)
    return Conserved(*columns(fluxes))


def _list_of(name: str, values: ArrayLike, size: Optional[int] = None) -> Array:
    array = doubles(name, values)
    if array.ndim != 1 or size not in (None, array.size):
        raise ValueError(f'{name} must have the shape ({size or "n"},), not {array.shape}')
    return array


def measure(solution: Solution, time: float, x: ArrayLike, rho: Optional[ArrayLike] = None,
            u: Optional[ArrayLike] = None, p: Optional[ArrayLike] = None, *,
            h: Optional[ArrayLike] = None, q: Optional[ArrayLike] = None,
            faces: Optional[ArrayLike] = None, error: str = 'point') -> Errors:
    """The errors of a numerical solution, as `rpverify compare` measures them in a 1D table.

    Parameters
    ----------
    solution : Solution
    time : float
    x : array_like, shape (n,)
        Distinct positions, in any order.
    rho, u, p : array_like, shape (n,), optional
        At least one of them.
    h, q : array_like, shape (n,), optional
        For shallow water, in place of `rho` and `p`.
    faces : array_like, shape (n + 1,), optional
        Ascending. By default they are inferred from `x`.
    error : {'point', 'mean', 'integral'}
        Against the exact values at `x`, against the exact cell means, or the integral of the
        difference.

    Returns
    -------
    Errors
        `l1`, `l2` and `linf`. They are not divided by the domain's length.
    """
    if not isinstance(solution, Solution):
        raise ValueError('the first argument must be a Solution, from rpkit.solve')
    kind: Union[type[Water], type[State]] = Water if solution._exact.is_water else State
    given = {name: values for name, values in dict(rho=rho, u=u, p=p, h=h, q=q).items()
             if values is not None}
    if not given or not given.keys() <= set(kind._fields):
        raise ValueError('give at least one of {}, {} and {}, and no other field'
                         .format(*kind._fields))

    positions = _list_of('x', x)
    order = np.argsort(positions, kind='stable')
    first, second, third = (_list_of(name, given[name], positions.size)[order]
                            if name in given else None for name in kind._fields)
    edges = None if faces is None else _list_of('faces', faces, positions.size + 1)
    norms = solution._exact.measure(number('time', time), str(error), positions[order], edges,
                                    first, second, third)
    return Errors(*(kind(*norm) for norm in norms))


def fit_order(h: ArrayLike, errors: ArrayLike) -> float:
    """The least-squares slope of ln(error) over ln(h).

    Raises
    ------
    ValueError
        Unless there are 2 to 64 pairs, all positive and finite, with at least two different h.
    """
    spacings = _list_of('h', h)
    return _core.fit_order(spacings, _list_of('errors', errors, spacings.size))
