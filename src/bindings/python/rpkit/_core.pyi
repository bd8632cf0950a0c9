from collections.abc import Callable
from os import PathLike

from ._values import Array

_Triple = tuple[float, float, float]
_Gas = tuple[float, float]
_Pressure = Callable[[float, float], object] | None

version: str


class NoSolution(Exception):
    ...


class TwoPhase(Exception):
    ...


class Exact:
    name: str
    structure: str
    direction: str
    directions: tuple[str, ...]
    time: float
    x0: float
    accuracy: float
    star: tuple[float, float, float, float]
    domain: tuple[float, float]
    waves: tuple[tuple[str, int, tuple[float, float], _Triple, _Triple], ...]
    levels: tuple[tuple[float, float], ...]
    is_water: bool
    keys: str

    def sample(self, x: Array, time: float, values: Array, field: str = ...) -> None: ...
    def average(self, faces: Array, time: float, values: Array, field: str = ...) -> None: ...

    def draw(self, path: bytes | None, time: float, kind: str, fields: str | None,
             title: str | None, size: str | None, zoom: str | None,
             axis_labels: str | None) -> str | None: ...

    def measure(self, time: float, kind: str, x: Array, faces: Array | None, rho: Array | None,
                u: Array | None, p: Array | None) -> tuple[_Triple, _Triple, _Triple]: ...


def solve(problem: str | PathLike[str] | None, keys: dict[str, str], left: _Pressure,
          right: _Pressure) -> Exact: ...


def solve_arrays(left: Array, right: Array, left_gas: _Gas, right_gas: _Gas, width: int,
                 rows: Array) -> None: ...


def parse_number(text: str) -> float: ...
def presets() -> dict[str, str]: ...
def fit_order(h: Array, errors: Array) -> float: ...
