#!/usr/bin/python3
"""Write materials.jsonl: 25-digit solutions for each material, composite waves included.

It shares nothing with the C solver but Liu's rules. It knows a material by p(v, e) alone, takes c^2
from mpmath's differences and fans from its Taylor integrator, and follows each wave curve in v.
"""
import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Callable, Iterator

from mpmath import diff, exp, findroot, log, mp, mpf, nstr, odefun, sqrt

mp.dps = 32
Real = Any  # mpmath has no type stubs
Law = Callable[[Real, Real], Real]
STEP = mpf('0.02')  # of ln(v), between the points at which a curve is searched for changes
HERE = Path(__file__).parent

DENSE = 'vdw:gamma=1.0125,a=3,b=1/3'
NITROMETHANE = 'cochran-chan:rho0=1134,A1=0.819181e9,A2=1.50835e9,E1=4.52969,gamma0=1.19,E2='
COPPER = 'mie-gruneisen:rho0=8924,c0=3910,s=1.51,gamma0=1.96,alpha='
WATER = 'nasg:gamma=1.19,pinf=7.028e8,b=6.61e-4,q=-1177788'

# Beside the presets: name, the left and right materials, and the left and right states.
PROBLEMS = [
    ('water against air', WATER, 'ideal:gamma=1.4', '1000,0,1e9', '1.2,0,1e5'),
    ('water under tension', WATER, WATER, '1000,-100,1e5', '990,150,2e5'),
    ('a hot van der Waals gas', *['vdw:gamma=1.4,a=3,b=1/3'] * 2, '2.5,0,40', '0.1,-3,1'),
    ('nitromethane', *[NITROMETHANE + '1.42144'] * 2, '1400,0,2e10', '1134,-500,1e5'),
    ('a logarithm in e_r', *[NITROMETHANE + '1'] * 2, '1400,0,2e10', '1134,-500,1e5'),
    ('copper released', COPPER + '1', COPPER + '1.5', '11000,0,7e10', '8924,0,0'),
    ('copper struck hard', *[COPPER + '0'] * 2, '8924,6000,1e9', '8924,-6000,0'),
    ('fan, shock, fan', DENSE, DENSE, '1.3,0,1.25', '0.2,0.4,0.46'),
    ('shock, fan, shock', DENSE, DENSE, '0.45,0.5,0.82', '0.5,-0.45,0.86'),
]


def number(text: str) -> Real:
    """The double that the programs read."""
    top, _, bottom = text.partition('/')
    return mpf(float(top) / float(bottom or 1))


def law_of(spec: str) -> Law:
    kind, _, items = spec.partition(':')
    k = dict.fromkeys(['pinf', 'a', 'b', 'q'], mpf(0)) | {'alpha': mpf(1)}
    k |= {key: number(value) for key, value in (item.split('=') for item in items.split(','))}

    def covolume(v: Real, e: Real) -> Real:
        heat = e - k['q'] + k['a'] / v
        return (k['gamma'] - 1) * heat / (v - k['b']) - k['a'] / v**2 - k['gamma'] * k['pinf']

    def jwl(v: Real, e: Real) -> Real:
        x, omega = k['rho0'] * v, k['omega']
        return omega * e / v + sum(k[size] * (1 - omega / (k[rate] * x)) * exp(-k[rate] * x)
                                   for size, rate in (('A', 'R1'), ('B', 'R2')))

    def cochran_chan(v: Real, e: Real) -> Real:
        x, terms = k['rho0'] * v, ((k['A1'], k['E1']), (-k['A2'], k['E2']))
        work = sum(a * (-log(x) if n == 1 else (x**(1 - n) - 1) / (n - 1)) for a, n in terms)
        return sum(a * x**-n for a, n in terms) + k['gamma0'] / v * (e - work / k['rho0'])

    def mie_gruneisen(v: Real, e: Real) -> Real:
        x = k['rho0'] * v
        shocked = k['rho0'] * k['c0']**2 * (1 - x) / (1 - k['s'] * (1 - x))**2
        return shocked + k['gamma0'] * x**k['alpha'] / v * (e - shocked * (1 - x) / 2 / k['rho0'])

    return {'jwl': jwl, 'cochran-chan': cochran_chan, 'mie-gruneisen': mie_gruneisen}.get(
        kind, covolume)


@dataclass(frozen=True)
class State:
    """`fall` is what u has gained against the wave's heading since the data."""
    law: Law
    v: Real
    e: Real
    fall: Real

    @property
    def p(self) -> Real:
        return self.law(self.v, self.e)

    @property
    def impedance_squared(self) -> Real:
        p = self.p
        return -diff(lambda t: self.law(self.v * (1 + t), self.e - p * self.v * t), 0) / self.v


@dataclass(frozen=True)
class Piece:
    is_fan: bool
    start: State
    end: State

    @property
    def flux_squared(self) -> Real:
        return (self.end.p - self.start.p) / (self.start.v - self.end.v)


Wave = tuple[Piece, ...]


def root(function: Callable[[Real], Real], a: Real, b: Real) -> Real:
    return findroot(function, (a, b), solver='anderson', tol=mpf(10)**-54, verify=False)


@cache
def isentrope(start: State, way: int) -> Any:
    def slopes(s: Real, y: list[Real]) -> list[Real]:
        here = State(start.law, start.v * exp(way * s), y[0] * scale**2, 0)
        return [-way * here.p * here.v / scale**2,
                way * here.v * sqrt(here.impedance_squared) / scale]

    scale = start.v * sqrt(start.impedance_squared)
    solution = odefun(slopes, 0, [start.e / scale**2, 0], degree=24)
    return lambda s: [y * unit for y, unit in zip(solution(s), (scale**2, scale))]


def fan(start: State, v: Real) -> Piece:
    e, gain = isentrope(start, 1 if v > start.v else -1)(abs(log(v / start.v)))
    return Piece(True, start, State(start.law, v, e, start.fall + gain))


def shock(start: State, v: Real) -> Piece:
    """Every law here is linear in e."""
    law, loss = start.law, start.v - v
    per_energy = law(v, start.e + 1) - law(v, start.e)
    p = (law(v, start.e) + per_energy * start.p * loss / 2) / (1 - per_energy * loss / 2)
    jump = sqrt((p - start.p) * loss) * (1 if loss < 0 else -1)
    return Piece(False, start, State(law, v, start.e + (p + start.p) * loss / 2, start.fall + jump))


def spreading(start: State, v: Real, way: int) -> Real:
    """Positive while rho c falls along a fan."""
    here = fan(start, v).end if v != start.v else start
    return -way * diff(lambda t: State(here.law, v * (1 + t), here.e - here.p * v * t,
                                       0).impedance_squared, 0) / here.impedance_squared


def with_shock_to(before: Wave, data: State, v: Real) -> Wave:
    """A shock to v that is sonic on the last fan, or else has swallowed that and its shock."""
    if not before:
        return (shock(data, v),)
    head, tail = before[-1].start, before[-1].end

    def excess(foot: Real) -> Real:
        ahead = fan(head, foot).end if foot != head.v else head
        return shock(ahead, v).flux_squared / ahead.impedance_squared - 1

    if excess(head.v) >= 0:
        return with_shock_to(before[:-2], data, v)
    shortened = fan(head, root(excess, head.v, tail.v))
    return (*before[:-1], shortened, shock(shortened.end, v))


def extended(wave: Wave, data: State, v: Real) -> Wave:
    """The wave that ends at v, from one that ends a little short of it."""
    last, way = wave[-1], 1 if v > data.v else -1
    if last.is_fan:
        if spreading(last.start, v, way) > 0:
            return (*wave[:-1], fan(last.start, v))
        turn = root(lambda w: spreading(last.start, w, way), last.end.v, v)
        return with_shock_to((*wave[:-1], fan(last.start, turn)), data, v)

    def margin(w: Real) -> Real:
        front = with_shock_to(wave[:-1], data, w)[-1]
        return 1 - front.flux_squared / front.end.impedance_squared

    if margin(v) > 0:
        return with_shock_to(wave[:-1], data, v)
    sonic = with_shock_to(wave[:-1], data, root(margin, last.end.v, v))
    return (*sonic, fan(sonic[-1].end, v))


@cache
def wave_at_step(data: State, way: int, count: int) -> Wave:
    if count == 0:
        first = fan if spreading(data, data.v, way) > 0 else shock
        return (first(data, data.v * exp(way * STEP**3)),)
    return extended(wave_at_step(data, way, count - 1), data, data.v * exp(way * count * STEP))


def wave_at_pressure(data: State, p: Real) -> Wave:
    way, count = 1 if p < data.p else -1, 0
    while way * (wave_at_step(data, way, count + 1)[-1].end.p - p) > 0:
        count += 1
    wave = wave_at_step(data, way, count)
    near, far = wave[-1].end.v, data.v * exp(way * (count + 1) * STEP)
    scale = data.impedance_squared * data.v
    v = root(lambda w: ((extended(wave, data, w) if w != near else wave)[-1].end.p - p) / scale,
             near, far)
    return extended(wave, data, v)


def records(wave: Wave, u: Real, heading: int) -> list[dict[str, Any]]:
    found = []
    for piece in wave:
        ends = [piece.start, piece.end]
        speeds = [u - heading * (s.fall - s.v * sqrt(
            s.impedance_squared if piece.is_fan else piece.flux_squared)) for s in ends]
        states = [[nstr(x, 25) for x in (1 / s.v, u - heading * s.fall, s.p)] for s in ends]
        kind = 'rarefaction' if piece.end.v > piece.start.v else 'compression'
        found.append({'kind': kind if piece.is_fan else 'shock', 'family': 2 + heading,
                      'speeds': [nstr(s, 25) for s in speeds[::-heading]],
                      'left': states[::-heading][0], 'right': states[::-heading][1]})
    return found[::-heading]


def solve(materials: list[str], states: list[str]) -> list[dict[str, Any]]:
    """The waves of both families, from left to right."""
    data, velocities = [], []
    for material, state in zip(materials, states):
        law, (rho, u, p) = law_of(material), map(number, state.split(','))
        unloaded = law(1 / rho, 0)
        data.append(State(law, 1 / rho, (p - unloaded) / (law(1 / rho, 1) - unloaded), mpf(0)))
        velocities.append(u)
    sound = data[0].v * sqrt(data[0].impedance_squared)

    def gap(p: Real) -> Real:
        falls = sum(wave_at_pressure(side, p)[-1].end.fall for side in data)
        return (velocities[1] - velocities[0] - falls) / sound

    stride = min(side.impedance_squared * side.v for side in data) / 50
    weights = [1 / sqrt(side.impedance_squared) for side in data]
    acoustic = sum(w * side.p for w, side in zip(weights, data)) + velocities[0] - velocities[1]
    near = acoustic / sum(weights) + stride / 7
    stride *= 1 if gap(near) < 0 else -1
    while gap(near + stride) * stride < 0:
        near, stride = near + stride, stride * mpf('1.2')
    p = root(gap, near, near + stride)
    return [record for side, u, heading in zip(data, velocities, (-1, 1))
            for record in records(wave_at_pressure(side, p), u, heading)]


def presets() -> Iterator[tuple[str, ...]]:
    for path in sorted((HERE / 'presets').glob('*.ini')):
        keys = dict(line.split(' = ') for line in path.read_text().splitlines() if line[0] != '#')
        if 'eos' in keys or 'left-eos' in keys:
            materials = [keys.get('eos') or keys[f'{side}-eos'] for side in ('left', 'right')]
            yield path.stem, *materials, keys['left'], keys['right']


def main() -> None:
    with open(HERE / 'materials.jsonl', 'w') as output:
        for name, *texts in [*presets(), *PROBLEMS]:
            waves = solve(texts[:2], texts[2:])
            print(json.dumps({'name': name, 'eos': texts[:2], 'states': texts[2:], 'waves': waves}),
                  file=output, flush=True)


if __name__ == '__main__':
    main()
