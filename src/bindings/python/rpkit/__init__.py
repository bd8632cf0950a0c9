"""Exact Riemann solutions of the 1D Euler equations, and the errors of numerical ones.

>>> import rpkit
>>> sod = rpkit.solve(left=(1, 0, 1), right=(0.125, 0, 0.1), gamma=1.4)
>>> round(sod.waves[0].right.p, 5)
0.30313

Bad input raises ValueError, and a problem without a solution raises NoSolution.
"""
from ._arrays import Errors, fit_order, godunov_flux, measure, star
from ._core import NoSolution, TwoPhase, presets, version as __version__
from ._figure import Figure
from ._fluids import Thermal, cantera, coolprop
from ._runs import GateMissed, compare, study
from ._solution import Conserved, Solution, Star, State, Water, Wave, solve, solve_all
from ._verify import Setup, Verdict, verify

__all__ = [
    'Conserved', 'Errors', 'Figure', 'GateMissed', 'NoSolution', 'Setup', 'Solution', 'Star',
    'State', 'Thermal', 'TwoPhase', 'Verdict', 'Water', 'Wave', '__version__', 'cantera',
    'compare', 'coolprop', 'fit_order', 'godunov_flux', 'measure', 'presets', 'solve', 'solve_all',
    'star', 'study', 'verify',
]
