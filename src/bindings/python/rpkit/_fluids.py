"""Materials in thermal form, and those of CoolProp and Cantera."""
import contextlib
import importlib
import math
import threading
from collections.abc import Callable, Sequence
from typing import Any, Optional

from ._core import TwoPhase

_OUTSIDE = math.nan, math.nan


class Thermal:
    """A material that is explicit in density and temperature, for ``eos=``.

    Parameters
    ----------
    function : callable
        ``function(rho, T)`` returns ``(p, e)``, or ``(p, e, c)`` with the speed of sound. Outside
        its range it returns NaN, or raises `TwoPhase`. p and e must rise with T.
    accuracy : float, optional
        How far its values can be trusted, such as 1e-3 for a bilinear table.
    guess : float, optional
        A temperature in its range, for states that are not given by T.
    """

    _is_thermal = True

    def __init__(self, function: Callable[[float, float], Sequence[float]],
                 accuracy: Optional[float] = None, guess: Optional[float] = None) -> None:
        if not callable(function):
            raise ValueError('Thermal needs a function of rho and T')
        self.function, self.accuracy, self.guess = function, accuracy, guess

    def __call__(self, rho: float, temperature: float) -> Sequence[float]:
        return self.function(rho, temperature)


def _optional(module: str, package: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError as cause:
        raise ImportError(f'this needs {module}: install {package} from conda-forge or with'
                          ' pip') from cause


class _CoolPropFluid:
    """Each thread has a state of its own, since an update and its readings are several calls."""

    # No fluid's equation holds at this many times its critical density.
    DENSEST = 6

    def __init__(self, name: str) -> None:
        self._name = name
        self._local = threading.local()
        library = _optional('CoolProp', 'coolprop')
        self._inputs, self._two_phase = library.DmassT_INPUTS, library.iphase_twophase
        state = self._new_state()
        self._coldest, self._hottest, self._highest = state.Tmin(), state.Tmax(), state.pmax()
        self._densest = self.DENSEST * state.rhomass_critical()
        self.critical_temperature = state.T_critical()

    def _new_state(self) -> Any:
        backend, _, fluid = self._name.rpartition('::')
        self._local.state = _optional('CoolProp', 'coolprop').AbstractState(backend or 'HEOS',
                                                                            fluid)
        return self._local.state

    def __call__(self, rho: float, temperature: float) -> Sequence[float]:
        if not (self._coldest <= temperature <= self._hottest and rho < self._densest):
            return _OUTSIDE
        state = getattr(self._local, 'state', None) or self._new_state()
        try:
            state.update(self._inputs, rho, temperature)
            if state.phase() == self._two_phase:
                raise TwoPhase
            p = state.p()
            return (p, state.umass(), state.speed_sound()) if 0 < p <= self._highest else _OUTSIDE
        except ValueError:
            return _OUTSIDE

    def __reduce__(self) -> tuple[Any, ...]:
        return _CoolPropFluid, (self._name,)


def coolprop(name: str) -> Thermal:
    """A fluid of CoolProp, such as 'CO2', 'Water' or 'PR::Methane', in SI units.

    A wave that leaves its range, or enters the two-phase region, raises ValueError.
    """
    fluid = _CoolPropFluid(name)
    return Thermal(fluid, accuracy=1e-12, guess=fluid.critical_temperature)


class _CanteraGas:
    """Two materials may share a gas, so all take one lock, and leave its state as it was."""

    _lock = threading.RLock()

    def __init__(self, gas: Any, temperatures: tuple[float, float]) -> None:
        self._gas, self._temperatures = gas, temperatures
        self._error = _optional('cantera', 'cantera').CanteraError
        self._frozen = gas.state
        self._has_phases = hasattr(gas, 'Q')

        # A pure fluid finds its saturation anew whenever it is put back, so a copy is faster.
        self._is_shared = True
        if self._has_phases:
            with contextlib.suppress(self._error):
                self._gas = _optional('cantera', 'cantera').PureFluid(gas.source, gas.name)
                self._is_shared = False

    def __call__(self, rho: float, temperature: float) -> Sequence[float]:
        if not self._temperatures[0] <= temperature <= self._temperatures[1]:
            return _OUTSIDE
        gas = self._gas
        with self._lock:
            before = gas.state if self._is_shared else None
            try:
                if self._is_shared:
                    gas.state = self._frozen
                gas.TD = temperature, rho
                if self._has_phases and 0 < gas.Q < 1:
                    raise TwoPhase
                if gas.thermo_model == 'ideal-gas':
                    return gas.P, gas.int_energy_mass, gas.sound_speed
                return gas.P, gas.int_energy_mass
            except self._error:
                return _OUTSIDE
            finally:
                if self._is_shared:
                    gas.state = before


def cantera(gas: Any, temperatures: Optional[tuple[float, float]] = None) -> Thermal:
    """A phase of Cantera 3, frozen at its present composition, in SI units.

    Parameters
    ----------
    gas : cantera.Solution
    temperatures : pair of floats, optional
        The range in which you trust it. By default that is from half its lowest temperature to its
        highest: most fits start at 300 K, and any fan cools below that.
    """
    if not hasattr(gas, 'int_energy_mass'):
        raise ValueError("cantera needs a phase, such as cantera.Solution('air.yaml')")
    with _CanteraGas._lock:
        limits = temperatures or (gas.min_temp / 2, gas.max_temp)
        return Thermal(_CanteraGas(gas, limits), accuracy=1e-9, guess=gas.T)
