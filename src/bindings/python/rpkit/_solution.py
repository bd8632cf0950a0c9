"""Stating a problem, and its exact solution."""
import os
import warnings
from collections import namedtuple
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, Optional, Union, overload

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._figure import Figure
from ._fluids import Thermal
from ._values import Array, Values, columns, doubles, flag_text, number

Problem = Union[str, 'os.PathLike[str]', None]
Pressure = Optional[Callable[[float, float], object]]
Fields = Union[str, Sequence[str]]

_SIDES = 'left-eos', 'right-eos'
_TRAITS = 'accuracy', 'guess'
_NOTABLE_ERROR = 1e-6


class State(NamedTuple):
    """Density, velocity and pressure."""

    rho: Values
    u: Values
    p: Values


class Water(NamedTuple):
    """Depth, velocity and discharge. In shallow water it stands for State and for Conserved."""

    h: Values
    u: Values
    q: Values


class Conserved(NamedTuple):
    """The conserved variables per volume, or their fluxes."""

    mass: Values
    momentum: Values
    energy: Values


class Star(NamedTuple):
    """The states between the two outer waves."""

    p: Values
    u: Values
    rho_left: Values
    rho_right: Values


class Wave(NamedTuple):
    """One wave, with the speeds of its two edges and the State or Water on each side."""

    kind: str
    family: int
    speeds: tuple[float, float]
    left: Any
    right: Any


class Solution:
    """An exact solution that has passed its check. `solve` makes it.

    It can be pickled, if its material's function can.
    """

    __slots__ = '_exact', '_pressures', '_name'

    def __init__(self, problem: Problem, keys: dict[str, str],
                 pressures: tuple[Pressure, Pressure], name: Optional[str] = None) -> None:
        self._exact = _core.solve(problem, keys, *pressures)
        self._pressures = pressures
        self._name = name

    @property
    def name(self) -> str:
        """The preset or the file; otherwise 'custom'."""
        return self._name or self._exact.name

    @property
    def structure(self) -> str:
        """'classical', 'Type1' to 'Type7', 'stationary', 'blocked' or an 'inner-shock'."""
        return self._exact.structure

    @property
    def direction(self) -> str:
        """Of the flow through x0: 'right', 'left' or 'none'."""
        return self._exact.direction

    @property
    def waves(self) -> tuple[Wave, ...]:
        """From left to right, without those of no strength."""
        return tuple(Wave(kind, family, speeds, self._state(*left), self._state(*right))
                     for kind, family, speeds, left, right in self._exact.waves)

    @property
    def levels(self) -> tuple[tuple[float, float], ...]:
        """For each wave, the area or the bed on its two sides; empty for any other problem."""
        return self._exact.levels

    @property
    def star(self) -> Star:
        """The states beside the contact, however many pieces the outer waves have.

        Beside a source they lie downstream. Where vacuum opens, p is that of the gap, and u its
        middle. At a wall both densities are the one on it.
        """
        if self._exact.is_water:
            raise ValueError('shallow water has no pressure or density; take h and u from `waves`')
        return Star(*self._exact.star)

    @property
    def accuracy(self) -> float:
        """The relative error to expect from a material of your own; 0 where it is rounding."""
        return self._exact.accuracy

    @property
    def time(self) -> float:
        """The problem's own time."""
        return self._exact.time

    @property
    def x0(self) -> float:
        """The place of the jump."""
        return self._exact.x0

    @property
    def domain(self) -> tuple[float, float]:
        """The problem's own interval, or one that holds every wave at its time."""
        return self._exact.domain

    @overload
    def sample(self, x: ArrayLike, time: Optional[float] = None) -> Union[State, Any]:
        ...

    @overload
    def sample(self, x: ArrayLike, time: Optional[float] = None, *, fields: Fields) -> Any:
        ...

    def sample(self, x: ArrayLike, time: Optional[float] = None, *,
               fields: Optional[Fields] = None) -> Any:
        """The exact state at x. A point on a jump takes the state on its right.

        Parameters
        ----------
        x : float or array_like
            Positions, of any shape.
        time : float, optional
            By default the problem's own.
        fields : str or sequence of str, optional
            Names as for ``--fields``, such as 'T' or ['e', 'mach']. One name gives its values, and
            several give a named tuple.

        Returns
        -------
        State
            `rho`, `u` and `p`, each with the shape of `x`. Shallow water gives a Water.
        """
        positions = doubles('x', x)
        if fields is not None:
            return self._fields(self._exact.sample, fields, positions, positions.shape, time)
        states = np.empty((*positions.shape, 3))
        self._exact.sample(positions, self._time(time), states)
        return self._state(*columns(states))

    @overload
    def average(self, faces: ArrayLike, time: Optional[float] = None) -> Union[Conserved, Any]:
        ...

    @overload
    def average(self, faces: ArrayLike, time: Optional[float] = None, *, fields: Fields) -> Any:
        ...

    def average(self, faces: ArrayLike, time: Optional[float] = None, *,
                fields: Optional[Fields] = None) -> Any:
        """The exact means of the conserved variables in the cells between ascending faces.

        Parameters
        ----------
        faces : array_like, shape (n + 1,)
        time : float, optional
            By default the problem's own.
        fields : str or sequence of str, optional
            As for `sample`. They are derived from the means, as a finite-volume code does.

        Returns
        -------
        Conserved
            `mass`, `momentum` and `energy`, each of shape (n,). An isothermal gas's energy is NaN.
            In a duct they are weighted by the area. Shallow water gives a Water.
        """
        edges = doubles('faces', faces)
        if edges.ndim != 1 or edges.size < 2:
            raise ValueError(f'faces must be a list of two or more, not of shape {edges.shape}')
        if fields is not None:
            return self._fields(self._exact.average, fields, edges, (edges.size - 1,), time)
        if self._exact.is_water:
            return Water(*self.average(edges, time, fields=Water._fields))
        means = np.empty((edges.size - 1, 3))
        self._exact.average(edges, self._time(time), means)
        return Conserved(*columns(means))

    def plot(self, path: Problem = None, figure: str = 'profile', *,
             fields: Optional[Fields] = None, time: Optional[float] = None,
             title: Optional[str] = None, size: Optional[str] = None,
             zoom: Optional[Sequence[float]] = None,
             axis_labels: Optional[Fields] = None) -> Figure:
        """Draw one of rpexact's figures, with gnuplot. It shows in a notebook.

        Parameters
        ----------
        path : str or path-like, optional
            Where to save it too. The extension picks the type.
        figure : {'profile', 'xt', 'curves', 'map', 'hugoniot'}
        fields, time, title, size, zoom, axis_labels : optional
            As the flags of rpexact.
        """
        names, interval = (None if value is None else flag_text('plot', value).replace(' ', '')
                           for value in (fields, zoom))
        labels = None if axis_labels is None else flag_text('axis_labels', axis_labels)
        drawn = Figure(lambda name: self._exact.draw(name, self._time(time), figure, names, title,
                                                     size, interval, labels))
        if path is not None:
            drawn.save(path)
        return drawn

    def _fields(self, fill: Callable[[Array, float, Array, str], None], fields: Fields,
                positions: Array, shape: tuple[int, ...], time: Optional[float]) -> Any:
        listed = fields.split(',') if isinstance(fields, str) else fields
        names = [name.strip() for name in listed]
        table = np.empty((len(names), *shape))
        for index, name in enumerate(names):
            fill(positions, self._time(time), table[index, ...], name)
        values = list(table) if shape else table.tolist()
        if isinstance(fields, str) and len(names) == 1:
            return values[0]
        return namedtuple('Fields', names)(*values)

    def _state(self, rho: Values, u: Values, p: Values) -> Union[State, Water]:
        return Water(rho, u, rho * u) if self._exact.is_water else State(rho, u, p)

    def _time(self, time: Optional[float]) -> float:
        return self.time if time is None else number('time', time)

    def _keys(self) -> dict[str, str]:
        """The whole problem, without its file and its functions."""
        lines = (line.split(' = ', 1) for line in self._exact.keys.splitlines())
        return {key: value for key, value in lines if value != 'plugin:(callback)'}

    def __reduce__(self) -> tuple[Any, ...]:
        return Solution, (None, self._keys(), self._pressures, self.name)

    def __repr__(self) -> str:
        flow = '' if self.direction == 'none' else f', flowing {self.direction}'
        error = f', to about {self.accuracy:.2g}' if self.accuracy else ''
        lines = [f'<rpkit.Solution of {self.name}: {self.structure}{flow}{error}']
        for wave in self.waves:
            speeds = ' to '.join(f'{speed:.6g}' for speed in dict.fromkeys(wave.speeds))
            left, right = (', '.join(f'{value:.6g}' for value in state) for state in wave[3:])
            lines.append(f'  {wave.kind:<11} at {speeds}: ({left}) | ({right})')
        return '\n'.join(lines) + '>'


def _anchored(material: str) -> str:
    """A plugin by its full path, so that it stays the same file if the working folder changes."""
    kind, _, path = material.partition(':')
    is_plugin = kind.strip().lower() == 'plugin' and path
    return f'plugin:{os.path.join(os.getcwd(), path)}' if is_plugin else material


def _state(problem: Problem, keywords: dict[str, Any]) -> Solution:
    keys, functions = {}, {}
    for name, value in keywords.items():
        key = 'eos-' + name if name in _TRAITS else name.replace('_', '-')
        if callable(value) and key in ('eos', *_SIDES):
            functions[key] = value
        elif value is not None:
            text = flag_text(name, {'h': value.h, 'u': value.u} if isinstance(value, Water)
                             else value)
            keys[key] = _anchored(text) if key in ('eos', *_SIDES) else text
    if not functions:
        return Solution(problem, keys, (None, None))

    left, right = (None if side in keys else functions.get(side, functions.get('eos'))
                   for side in _SIDES)
    for trait in _TRAITS:
        own = [getattr(side, trait) or 0 if isinstance(side, Thermal) else 0
               for side in (left, right)]
        if any(own):
            keys.setdefault('eos-' + trait, flag_text(trait, own))
    return Solution(problem, keys, (left, right))


def solve(problem: Problem = None, **keywords: Any) -> Solution:
    """Solve a Riemann problem exactly.

    Parameters
    ----------
    problem : str or path-like, optional
        A preset (see `presets`) or a problem file. The keywords override it.
    left, right : sequence, mapping or str
        (rho, u, p); a named state, such as ``{'p': 1e5, 'T': 300}``; or 'wall'. For shallow
        water (h, u), or by name, such as ``{'surface': 2, 'q': 1}``.
    gamma, pinf, gas_constant : float or pair of floats, optional
        The gas, or each side's. By default gamma is 1.4.
    eos, left_eos, right_eos : str or callable, optional
        A material, such as 'vdw:gamma=1.0125,a=3,b=1/3', a `Thermal`, or a function p(rho, e).
        The function should return NaN outside its range; an exception in it ends the call.
    accuracy, guess : float or pair of floats, optional
        For a material of your own: how far its values can be trusted, and an e or T in its range.
    source : sequence, optional
        (k1, k2, k3).
    area : pair of floats, optional
        A duct's cross-section on each side.
    equations, bed, gravity : optional
        'shallow-water', with the bed on each side and g; `bed` or `gravity` alone implies it.
    x0, time, domain, direction, solution, tolerance, pulse : optional
        As the flags of rpexact. Text is read as it is there.
    h, cells, title : optional
        The other keys of a problem file; they do not change the solution.

    Returns
    -------
    Solution
        Of several the first, with a warning, unless `direction` or `solution` picks one.

    Raises
    ------
    ValueError
        If the problem is invalid.
    NoSolution
        If it is valid and has no solution.
    """
    solution = _state(problem, keywords)
    directions = solution._exact.directions
    if len(directions) > 1:
        warnings.warn(f'the problem has solutions with the directions {directions}, and this is the'
                      ' first; give direction= or solution=, or use solve_all', stacklevel=2)
    if solution.accuracy > _NOTABLE_ERROR and 'eos-accuracy' not in solution._keys():
        warnings.warn(f'the solution is good to about {solution.accuracy:.2g} only', stacklevel=2)
    return solution


def solve_all(problem: Problem = None, **keywords: Any) -> list[Solution]:
    """Every solution of a problem, the default first. It takes and raises what `solve` does."""
    first = _state(problem, keywords)
    return [first] + [Solution(None, {**first._keys(), 'solution': str(1 + index)},
                               first._pressures, first.name)
                      for index in range(1, len(first._exact.directions))]
