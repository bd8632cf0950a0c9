"""The Riemann problem with a point source in mpmath, as the paper writes it.

It shares no code and few formulas with the C solver: it works in pressures and Mach numbers, finds
every root by bisection, and leaves cancellation to its 80 digits.
"""
from dataclasses import dataclass, replace
from typing import Any, Callable, Optional

from mpmath import mp, mpf, sqrt

mp.dps = 80
Real = Any  # mpmath has no type stubs
ZERO = mpf(0)


@dataclass(frozen=True)
class State:
    rho: Real
    u: Real
    p: Real
    gamma: Real
    pinf: Real = ZERO

    @property
    def sound(self) -> Real:
        return sqrt(self.gamma * (self.p + self.pinf) / self.rho) if self.rho else ZERO

    @property
    def mach(self) -> Real:
        return self.u / self.sound

    def mirrored(self) -> 'State':
        return replace(self, u=-self.u)


@dataclass(frozen=True)
class Wave:
    kind: str
    family: int
    speeds: tuple[Real, Real]
    left: State
    right: State

    def mirrored(self) -> 'Wave':
        return Wave(self.kind, (4 - self.family) % 4, (-self.speeds[1], -self.speeds[0]),
                    self.right.mirrored(), self.left.mirrored())


@dataclass(frozen=True)
class Solution:
    structure: str
    direction: str
    waves: list[Wave]


Source = tuple[Real, Real, Real]


def bisect(is_below_root: Callable[[Real], bool], low: Real, high: Real) -> Real:
    """For 0 < low < high, in the logarithm."""
    while high / low - 1 > mpf(10) ** -70:
        middle = sqrt(low * high)
        low, high = (middle, high) if is_below_root(middle) else (low, middle)
    return low


def positive_root(is_below_root: Callable[[Real], bool], start: Real) -> Real:
    low = high = start
    factor = mpf(2)
    while not is_below_root(low) or is_below_root(high):
        low, high, factor = low / factor, high * factor, factor * factor
    return bisect(is_below_root, low, high)


def behind(ahead: State, p: Real) -> State:
    """The state behind a 1-wave."""
    gamma, old, new = ahead.gamma, ahead.p + ahead.pinf, p + ahead.pinf
    if new > old:
        mean = (gamma + 1) * new + (gamma - 1) * old
        rho = ahead.rho * mean / ((gamma - 1) * new + (gamma + 1) * old)
        return replace(ahead, rho=rho, u=ahead.u - (new - old) * sqrt(2 / (ahead.rho * mean)), p=p)
    u = ahead.u - 2 * ahead.sound / (gamma - 1) * ((new / old) ** ((gamma - 1) / (2 * gamma)) - 1)
    return replace(ahead, rho=ahead.rho * (new / old) ** (1 / gamma), u=u, p=p)


def behind_right(ahead: State, p: Real) -> State:
    return behind(ahead.mirrored(), p).mirrored()


def one_wave(ahead: State, end: State) -> Wave:
    if end.p <= ahead.p:
        return Wave('rarefaction', 1, (ahead.u - ahead.sound, end.u - end.sound), ahead, end)
    speed = ahead.u - sqrt((end.p - ahead.p) / (end.rho - ahead.rho) * end.rho / ahead.rho)
    return Wave('shock', 1, (speed, speed), ahead, end)


def contact_and_three_wave(left: State, right: State) -> list[Wave]:
    end = behind_right(right, left.p)
    return [Wave('contact', 2, (left.u, left.u), left, end),
            one_wave(right.mirrored(), end.mirrored()).mirrored()]


def classical(left: State, right: State) -> list[Wave]:
    floor = -min(left.pinf, right.pinf)
    if left.rho and right.rho and behind(left, floor).u > behind_right(right, floor).u:
        def too_low(excess: Real) -> bool:
            return bool(behind(left, floor + excess).u > behind_right(right, floor + excess).u)
        star = behind(left, floor + positive_root(too_low, left.p + left.pinf))
        return [one_wave(left, star)] + contact_and_three_wave(star, right)

    waves = [one_wave(left, behind(left, floor))] if left.rho else []
    if right.rho:
        waves.append(one_wave(right.mirrored(), behind(right.mirrored(), floor)).mirrored())
    return waves


def wall_pressure(ahead: State) -> Real:
    if not ahead.rho or behind(ahead, ZERO).u <= 0:
        return ZERO
    return positive_root(lambda p: bool(behind(ahead, p).u > 0), ahead.p) if ahead.u else ahead.p


def k_of(source: Source) -> Real:
    k1, k2, k3 = source
    terms = [k1, k3, k1 * k3, -2 * k2, -k2 * k2]
    is_zero = abs(sum(terms)) <= 4 * mpf(2) ** -52 * sum(map(abs, terms))
    return ZERO if is_zero else sum(terms) / (1 + k2) ** 2


def through_source(inflow: State, source: Source, supersonic: bool) -> Optional[State]:
    """The paper's D; None where the branch does not exist."""
    gamma, m2 = inflow.gamma, inflow.mach ** 2
    i2 = 1 - (gamma + 1) * m2 * ((gamma - 1) * m2 + 2) * (1 + k_of(source)) / (gamma * m2 + 1) ** 2
    i = sqrt(max(i2, 0)) * (-1 if supersonic else 1)
    if i2 < -mpf(10) ** -60 or 1 + gamma * i <= 0:
        return None

    out2 = (1 - i) / (1 + gamma * i)
    p_ratio = (gamma * m2 + 1) / (gamma * out2 + 1) * (1 + source[1])
    u_ratio = out2 / m2 * p_ratio / (1 + source[0])
    return replace(inflow, rho=inflow.rho * (1 + source[0]) / u_ratio, u=inflow.u * u_ratio,
                   p=inflow.p * p_ratio)


def choking_machs(source: Source, gamma: Real) -> tuple[Real, Real]:
    """M1* and M2*."""
    k = max(k_of(source), ZERO)
    middle, half = k * gamma + k + 1, (gamma + 1) * sqrt(k * (k + 1))
    denominator = k + 1 - k * gamma ** 2
    return (sqrt((middle - half) / denominator),
            sqrt((middle + half) / denominator) if denominator > 0 else mp.inf)


def rightward(left: State, right: State, source: Source) -> Optional[tuple[str, list[Wave]]]:
    gamma, k, wall = left.gamma, k_of(source), wall_pressure(left)
    slow_limit, fast_limit = choking_machs(source, gamma)
    if left.mach >= fast_limit:
        lowest = left.p * (2 * gamma * left.mach ** 2 - gamma + 1) / (gamma + 1)
    else:
        lowest = positive_root(lambda p: bool(behind(left, p).mach > slow_limit), wall)

    def outruns_right_gas(p: Real) -> bool:
        outflow = through_source(behind(left, p), source, False)
        return bool(outflow and right.rho and outflow.u > behind_right(right, outflow.p).u)

    if outruns_right_gas(lowest):
        structure, inflow = 'Type1', behind(left, bisect(outruns_right_gas, lowest, wall))
    elif left.mach >= fast_limit:
        structure, inflow = 'Type2', left
    else:
        structure = 'Type3' if k > 0 else 'Type5' if k < 0 else 'Type7'
        inflow = behind(left, lowest)

    outflow = through_source(inflow, source, structure in ('Type2', 'Type5'))
    if not outflow:
        return None
    rest = contact_and_three_wave if structure == 'Type1' else classical
    return structure, [one_wave(left, inflow), Wave('stationary', 0, (ZERO, ZERO), inflow, outflow),
                       *rest(outflow, right)]


def blocked(left: State, right: State) -> list[Wave]:
    held = [behind(side, wall_pressure(side)) for side in (left, right.mirrored())]
    return [one_wave(left, held[0]),
            Wave('stationary', 0, (ZERO, ZERO), held[0], held[1].mirrored()),
            one_wave(right.mirrored(), held[1]).mirrored()]


def solve(left: State, right: State, source: Source) -> list[Solution]:
    """Every solution, the default first. Borders are not labelled."""
    if not any(source):
        return [Solution('classical', 'none', classical(left, right))]

    left_wall, right_wall = wall_pressure(left), wall_pressure(right.mirrored())
    may_go_right = right_wall < (1 + source[1]) * left_wall
    may_go_left = left_wall < (1 + source[1]) * right_wall
    solutions = []
    if may_go_right and (found := rightward(left, right, source)):
        solutions.append(Solution(found[0], 'right', found[1]))
    if may_go_left and (found := rightward(right.mirrored(), left.mirrored(), source)):
        solutions.append(Solution(found[0], 'left', [w.mirrored() for w in reversed(found[1])]))
    if left_wall == right_wall:
        solutions.append(Solution('classical', 'none', classical(left, right)))
    elif not may_go_right and not may_go_left:
        solutions.append(Solution('blocked', 'none', blocked(left, right)))

    if left.u * right.u > 0 and (may_go_right if left.u > 0 else may_go_left):
        default = 'right' if left.u > 0 else 'left'
    else:
        default = ('none' if left_wall == right_wall else
                   'right' if left_wall > right_wall else 'left')
    return sorted(solutions, key=lambda solution: solution.direction != default)
