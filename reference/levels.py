#!/usr/bin/python3
"""Write levels.jsonl: 25-digit solutions in a duct and over a step, of every structure.

It shares no formula with the C solver. It works in pressures, finds a steady state from its
density, moves an inner shock by its level, and leaves cancellation to its 60 digits. Each line
also has `sensitivity`, as in generate.py.
"""
import collections
import json
import math
import random
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Callable, Iterator, Optional

from mpmath import mp, mpf, nstr, sqrt

mp.dps = 60
Real = Any  # mpmath has no type stubs
TINY = mpf(10) ** -50
SEED, DRAWS, PER_OUTCOME = 1203, 150, 2


@dataclass(frozen=True)
class State:
    """Water has its depth as rho, and p = g h^2/2. A gas has no gravity."""

    rho: Real
    u: Real
    p: Real
    level: Real
    gamma: Real
    gravity: Real

    @property
    def sound(self) -> Real:
        return sqrt(self.gamma * self.p / self.rho) if self.rho else mpf(0)

    def mirrored(self) -> 'State':
        return replace(self, u=-self.u)


Wave = tuple[str, int, Real, Real, State, State]  # kind, family, two speeds, two states
Solution = tuple[str, str, list[Wave]]


def mirrored(waves: list[Wave]) -> list[Wave]:
    return [(kind, (4 - family) % 4, -last, -first, right.mirrored(), left.mirrored())
            for kind, family, first, last, left, right in reversed(waves)]


def root(function: Callable[[Real], Real], a: Real, b: Real) -> Real:
    """The Illinois method, with a bisection for every fourth step."""
    at_a, at_b = function(a), function(b)
    for step in range(2000):
        if abs(b - a) <= TINY * abs(b) or not at_b:
            break
        x = (a + b) / 2 if step % 4 == 3 else b - at_b * (b - a) / (at_b - at_a)
        at_x = function(x)
        a, at_a = (b, at_b) if at_x * at_b < 0 else (a, at_a / 2)
        b, at_b = x, at_x
    return b


def above(function: Callable[[Real], Real], low: Real, start: Real) -> Real:
    """The root of a function that is positive at `low` and falls."""
    while function(start) > 0:
        low, start = start, 4 * start
    return root(function, low, start)


def behind(ahead: State, p: Real) -> State:
    """The state behind a 1-wave."""
    gamma = ahead.gamma
    rho = ahead.rho * (p / ahead.p) ** (1 / gamma)
    if p <= ahead.p:
        end = replace(ahead, rho=rho, p=p)
        return replace(end, u=ahead.u + 2 * (ahead.sound - end.sound) / (gamma - 1))
    if not ahead.gravity:
        rho = ahead.rho * ((gamma + 1) * p + (gamma - 1) * ahead.p) / (
            (gamma - 1) * p + (gamma + 1) * ahead.p)
    return replace(ahead, rho=rho, p=p, u=ahead.u - sqrt((p - ahead.p) * (1 / ahead.rho - 1 / rho)))


def one_wave(ahead: State, end: State) -> list[Wave]:
    if abs(end.p - ahead.p) <= 1e10 * TINY * ahead.p:
        return []
    if end.p < ahead.p:
        return [('rarefaction', 1, ahead.u - ahead.sound, end.u - end.sound, ahead, end)]
    speed = (end.rho * end.u - ahead.rho * ahead.u) / (end.rho - ahead.rho)
    return [('shock', 1, speed, speed, ahead, end)]


def excess(state: State, right: State) -> Real:
    """Its u less that behind the 3-wave at its pressure."""
    return state.u + behind(right.mirrored(), state.p).u if right.rho else mpf(-1)


def last_waves(state: State, right: State) -> list[Wave]:
    end = behind(right.mirrored(), state.p)
    contact: list[Wave] = [('contact', 2, state.u, state.u, state, end.mirrored())]
    return ([] if state.gravity else contact) + mirrored(one_wave(right.mirrored(), end))


def classical(left: State, right: State) -> list[Wave]:
    if left.rho and excess(behind(left, 0), right) > 0:
        star = behind(left, above(lambda p: excess(behind(left, p), right), mpf(0), left.p))
        return one_wave(left, star) + last_waves(star, right)
    return to_pressure(left, 0) + mirrored(to_pressure(right.mirrored(), 0))


def to_pressure(ahead: State, p: Real) -> list[Wave]:
    return one_wave(ahead, behind(ahead, p)) if ahead.rho else []


def wall_pressure(ahead: State) -> Real:
    reaches = ahead.rho and behind(ahead, 0).u > 0
    return above(lambda p: behind(ahead, p).u, mpf(0), ahead.p) if reaches else mpf(0)


def standing_shock(ahead: State) -> State:
    def speed(p: Real) -> Real:
        return one_wave(ahead, behind(ahead, p))[0][2]
    weakest = ahead.p * (1 + mpf(10) ** -25)
    return behind(ahead, above(speed, weakest, 2 * ahead.p)) if speed(weakest) > 0 else ahead


def steady(state: State, level: Real, rho: Real) -> tuple[State, Real]:
    """The state of this density with the same mass flux and entropy, and its gain of energy."""
    gamma, flux = state.gamma, state.rho * state.u * (1 if state.gravity else state.level / level)
    end = replace(state, rho=rho, u=flux / rho, p=state.p * (rho / state.rho) ** gamma, level=level)
    return end, ((end.sound ** 2 - state.sound ** 2) / (gamma - 1) + (end.u ** 2 - state.u ** 2) / 2
                 + state.gravity * (level - state.level))


def sonic(state: State, level: Real) -> tuple[State, Real]:
    """It has the least energy, so the flow reaches the level unless its gain is positive."""
    mach = max(abs(steady(state, level, state.rho)[0].u) / state.sound, TINY ** 2)
    return steady(state, level, state.rho * mach ** (2 / (state.gamma + 1)))


def carried(state: State, level: Real, is_fast: bool) -> State:
    least, gain = sonic(state, level)
    if gain >= -TINY * state.sound ** 2:
        return least

    def density(stretch: Real) -> Real:
        return least.rho / stretch if is_fast else least.rho * stretch
    start = max(2, 2 * (least.rho / state.rho if is_fast else state.rho / least.rho))
    stretch = above(lambda s: -steady(state, level, density(s))[1], mpf(1), start)
    return steady(state, level, density(stretch))[0]


def stationary(left: State, right: State) -> list[Wave]:
    return [('stationary', 0, 0, 0, left, right)]


def subsonic_flow(left: State, right: State, top: State) -> Optional[Solution]:
    """The inflow runs from rest to `top`, or to where it chokes."""
    wall, low = wall_pressure(left), top.p
    if sonic(behind(left, wall), right.level)[1] >= 0:
        return None
    chokes = sonic(top, right.level)[1] > 0
    if chokes:
        low = root(lambda p: sonic(behind(left, p), right.level)[1], wall, low)

    def outflow(p: Real) -> State:
        return carried(behind(left, p), right.level, False)
    if excess(outflow(wall), right) >= 0:
        return None
    if excess(outflow(low), right) >= 0:
        low = root(lambda p: excess(outflow(p), right), wall, low)
        name, rest = 'Type1', last_waves(outflow(low), right)
    elif chokes:
        name, rest = 'Type3', classical(outflow(low), right)
    else:
        return None
    lead = to_pressure(left, low)
    return name, 'right', lead + stationary(behind(left, low), outflow(low)) + rest


def inner_shock(fast: State, right: State) -> Optional[Solution]:
    def shocked(level: Real) -> State:
        return standing_shock(carried(fast, level, True))

    def outflow(level: Real) -> State:
        return carried(shocked(level), right.level, False)
    near, chokes = fast.level, sonic(shocked(fast.level), right.level)[1] > 0
    if chokes:
        near = root(lambda level: sonic(shocked(level), right.level)[1], near, right.level)
    if excess(outflow(near), right) * excess(outflow(right.level), right) < 0:
        near = root(lambda level: excess(outflow(level), right), near, right.level)
        name, rest = 'inner-shock', last_waves(outflow(near), right)
    elif chokes and excess(outflow(near), right) < 0:
        name, rest = 'inner-shock-choked', classical(outflow(near), right)
    else:
        return None
    ahead = carried(fast, near, True)
    return name, 'right', [*stationary(fast, ahead), ('shock', 1, 0, 0, ahead, shocked(near)),
                           *stationary(shocked(near), outflow(near)), *rest]


def rightward(left: State, right: State) -> Iterator[Solution]:
    if not wall_pressure(left):
        return
    fast = left
    if left.u < left.sound:
        fast = behind(left, root(lambda p: behind(left, p).u - behind(left, p).sound, 0, left.p))
    found = [subsonic_flow(left, right, standing_shock(fast))]
    if sonic(fast, right.level)[1] < 0:
        passed, lead = carried(fast, right.level, True), one_wave(left, fast)
        if excess(standing_shock(passed), right) < 0:
            found.insert(0, ('Type5' if lead else 'Type2', 'right',
                             lead + stationary(fast, passed) + classical(passed, right)))
        inner = inner_shock(fast, right)
        found.append(inner and (inner[0], inner[1], lead + inner[2]))
    yield from filter(None, found)


def at_rest(left: State, right: State) -> Iterator[Solution]:
    """Only where it is no coincidence: if both sides recede, or if a step holds the water."""
    walls = wall_pressure(left), wall_pressure(right.mirrored())
    a, b = (behind(side, p) if side.rho else side
            for side, p in zip((left, right.mirrored()), walls))
    if not any(walls):
        yield 'classical', 'none', classical(left, right)
    elif left.gravity and any(not high.rho and low.rho + low.level <= high.level
                              for low, high in ((a, b), (b, a))):
        yield 'blocked', 'none', (to_pressure(left, walls[0]) + stationary(a, b.mirrored())
                                  + mirrored(to_pressure(right.mirrored(), walls[1])))


def solve(data: dict[str, Real]) -> list[Solution]:
    """The data are the cells of a row of a batch."""
    v = {key: mpf(value) for key, value in data.items()}
    left, right = (
        State(v['h' + s], v['u' + s], v['gravity'] * v['h' + s] ** 2 / 2, v['bed' + s], mpf(2),
              v['gravity']) if 'gravity' in v else
        State(v['rho' + s], v['u' + s], v['p' + s], v['area' + s], v['gamma'], mpf(0))
        for s in ('_l', '_r'))
    if left.level == right.level:
        return [('classical', 'none', classical(left, right))]

    found = [*rightward(left, right), *at_rest(left, right),
             *((name, 'left', mirrored(waves))
               for name, _, waves in rightward(right.mirrored(), left.mirrored()))]
    narrowing = 'right' if (right.level > left.level) == bool(left.gravity) else 'left'
    ranks = {'Type2': 0, 'inner-shock': 2, 'inner-shock-choked': 2}
    return sorted(found, key=lambda s: ranks.get(s[0], 1) if s[1] == narrowing else 1)


def log_uniform(low: float, high: float) -> float:
    return math.exp(random.uniform(math.log(low), math.log(high)))


def draw(is_water: bool, group: str) -> dict[str, float]:
    spread = 1e4 if group == 'extreme' else 4
    size = {'extreme': log_uniform(1, 1e3), 'small': log_uniform(1e-9, 1e-3),
            'flat': 0}.get(group, log_uniform(0.05, 2))
    data = {'gravity': 9.81} if is_water else {'gamma': 1 + log_uniform(0.01, 4)}
    for side, is_changed in zip(('_l', '_r'), random.sample([0, 1], 2)):
        is_empty = group == 'empty' and random.random() < 0.4
        rho, p = (0, 0) if is_empty else (log_uniform(1 / spread, spread) for _ in 'ab')
        sound = math.sqrt(9.81 * rho if is_water else rho and data['gamma'] * p / rho)
        data |= {'h' + side: rho} if is_water else {'rho' + side: rho, 'p' + side: p}
        data['u' + side] = random.uniform(-4, 4) * sound * random.choice([0.2, 1])
        data[('bed' if is_water else 'area') + side] = 1 + is_changed * size
    return {key: float(f'{value:.12g}') for key, value in data.items()}


def numbers(solution: Solution) -> list[Real]:
    """The speeds and velocities over the fastest, and the logarithms of the densities."""
    speeds = [x for *_, first, last, _, right in solution[2] for x in (first, last, right.u)]
    fastest = max((abs(x) for x in speeds), default=0) or 1
    return [x / fastest for x in speeds] + [mp.log(w[5].rho) for w in solution[2] if w[5].rho]


def sensitivity(data: dict[str, float], solutions: list[Solution]) -> float:
    total = mpf(0)
    for key in data if data.get('bed_l') != data.get('bed_r', 0) else ('h_l', 'u_l', 'h_r', 'u_r'):
        moved = solve({**data, key: data[key] * (1 + mpf(2) ** -53)})
        total += max((abs(x - y) for a, b in zip(solutions, moved)
                      for x, y in zip(numbers(a), numbers(b))), default=0)
    return float(nstr(total, 2))


def record(solution: Solution) -> dict[str, Any]:
    return {'structure': solution[0], 'direction': solution[1], 'waves': [
        [kind, family, *(nstr(mpf(x), 25) for x in (first, last, right.rho, right.u, right.p))]
        for kind, family, first, last, _, right in solution[2]]}


def main() -> None:
    random.seed(SEED)
    with open(Path(__file__).parent / 'levels.jsonl', 'w') as output:
        for is_water in False, True:
            for group in ['moderate', 'extreme', 'small', 'empty'] + ['flat'] * is_water:
                seen: collections.Counter[str] = collections.Counter()
                for _ in range(DRAWS):
                    data = draw(is_water, group)
                    solutions = solve(data)
                    outcome = str([(name, [wave[0] for wave in waves] if way == 'none' else 0)
                                   for name, way, waves in solutions])
                    seen[outcome] += 1
                    if seen[outcome] <= PER_OUTCOME:
                        print(json.dumps({'data': data, 'sensitivity': sensitivity(data, solutions),
                                          'solutions': list(map(record, solutions))}), file=output)


if __name__ == '__main__':
    main()
