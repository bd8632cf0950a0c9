#!/usr/bin/python3
"""Write solutions.jsonl: 30-digit solutions of the presets and of seeded problems of every outcome.

Each line also has `sensitivity`: how far the solution moves when each datum in turn changes by one
part in 2^53. No solver in doubles can be asked to do much better than that.
"""
import collections
import json
import math
import random
from dataclasses import replace
from pathlib import Path
from typing import Any, Iterator

from mpmath import mpf, nstr

from riemann import Real, Solution, State, Wave, choking_machs, solve

HERE = Path(__file__).parent
SEED = 2203
PER_OUTCOME = 3
DRAWS = 150

# left, right, source, gamma, pinf: 3 + 3 + 3 + 2 + 2 doubles
Data = list[float]
KEYS = {'left': '', 'right': '', 'source': '0,0,0', 'gamma': '1.4', 'pinf': '0'}


def solve_data(data: list[Real]) -> list[Solution]:
    v = [mpf(x) for x in data]
    return solve(State(v[0], v[1], v[2], v[9], v[11]), State(v[3], v[4], v[5], v[10], v[12]),
                 (v[6], v[7], v[8]))


def presets() -> Iterator[tuple[str, Data]]:
    for path in sorted((HERE / 'presets').glob('*.ini')):
        lines = [line.split(' = ') for line in path.read_text().splitlines() if line[0] != '#']
        settings = KEYS | {key: value for key, value in lines}
        if settings.keys() & {'pulse', 'area', 'equations'} or any(
                key.endswith('eos') for key in settings):
            continue
        data = []
        for key in KEYS:
            items = [item.partition('/') for item in settings[key].split(',')]
            numbers = [float(top) / float(bottom or 1) for top, _, bottom in items]
            data += numbers * 2 if len(numbers) == 1 else numbers
        yield path.stem, data


def log_uniform(low: float, high: float) -> float:
    return math.exp(random.uniform(math.log(low), math.log(high)))


def draw_state(group: str, gamma: float) -> Data:
    spread = {'extreme': 1e12, 'slow': 1.2}.get(group, 10)
    rho, p = log_uniform(1 / spread, spread), log_uniform(1 / spread, spread)
    fastest = {'extreme': 1e3, 'isothermal': 1e3, 'slow': 0.1}.get(group)
    mach = (log_uniform(1e-6, fastest) if fastest else
            random.uniform(0, 8 if group == 'vacuum' else 2.5))
    if group == 'vacuum' and random.random() < 0.25:
        return [0, 0, 0]
    return [rho, random.choice([-1, 1]) * mach * math.sqrt(gamma * p / rho), p]


def draw_source(group: str) -> Data:
    if group == 'gases' or (group != 'slow' and random.random() < 0.15):
        return [0, 0, 0]
    if group == 'weak':
        return [random.choice([-1, 1]) * log_uniform(1e-10, 1e-4) for _ in range(3)]
    source = [random.uniform(-0.4, 4 if group == 'extreme' else 0.5) for _ in range(3)]
    return source[:1] * 3 if random.random() < 0.2 else source


def draw(group: str) -> Data:
    gamma = 1 + log_uniform(1e-8, 1e-2) if group == 'isothermal' else random.uniform(1.05, 3)
    gases = [gamma, gamma, 0, 0]
    if group == 'gases':
        gases = [gamma, random.uniform(1.05, 7)] + [random.choice([0, 3, 1e4]) for _ in range(2)]
    data = draw_state(group, gamma) + draw_state(group, gamma) + draw_source(group) + gases
    data = [float(f'{x:.12g}') for x in data]

    if group == 'choking':
        limit = choking_machs((mpf(data[6]), mpf(data[7]), mpf(data[8])), mpf(data[9]))[1]
        offset = 1 + random.choice([-1, 1]) * log_uniform(1e-10, 1e-3)
        data[1] = min(float(limit), 10) * offset * math.sqrt(data[9] * data[2] / data[0])
    return data


def seeded() -> Iterator[tuple[str, Data]]:
    random.seed(SEED)
    for group in 'moderate', 'slow', 'weak', 'extreme', 'isothermal', 'choking', 'vacuum', 'gases':
        seen: collections.Counter[Any] = collections.Counter()
        for _ in range(DRAWS):
            data = draw(group)
            solutions = solve_data(data)
            outcome = [(s.structure, [w.kind for w in s.waves] if s.direction == 'none' else None)
                       for s in solutions]
            seen[str(outcome)] += 1
            if seen[str(outcome)] <= PER_OUTCOME:
                yield group, data


def top_speed(solution: Solution) -> Real:
    return max((abs(x) for w in solution.waves for x in (*w.speeds, w.left.u, w.right.u)),
               default=1)


def distance(a: Wave, b: Wave, speed: Real) -> Real:
    changes = [(x - y) / speed for x, y in zip((*a.speeds, a.right.u), (*b.speeds, b.right.u))]
    changes += [y / x - 1 for x, y in ((a.right.rho, b.right.rho), (a.right.p, b.right.p)) if x]
    return max(abs(change) for change in changes)


def sensitivity(data: Data, solutions: list[Solution]) -> float:
    one_gas = data[9] == data[10]
    total = mpf(0)
    for i in range(9):
        nudged = [mpf(x) for x in data]
        nudged[i] *= 1 + mpf(2) ** -53
        if i >= 6 and one_gas and data[6] == data[7] == data[8]:
            break  # k must stay 0
        moved = {s.direction: s for s in solve_data(nudged)}
        total += max((distance(a, b, top_speed(s)) for s in solutions if s.direction in moved
                      and s.structure == moved[s.direction].structure
                      for a, b in zip(s.waves, moved[s.direction].waves)), default=0)
    return float(nstr(total, 2))


def wave_record(wave: Wave) -> dict[str, Any]:
    right = wave.right if wave.right.rho else replace(wave.right, p=mpf(0))
    return {'kind': wave.kind, 'family': wave.family, 'speeds': [nstr(s, 30) for s in wave.speeds],
            'right': [nstr(x, 30) for x in (right.rho, right.u, right.p)]}


def main() -> None:
    with open(HERE / 'solutions.jsonl', 'w') as output:
        for name, data in [*presets(), *seeded()]:
            solutions = solve_data(data)
            records = [{'structure': s.structure, 'direction': s.direction,
                        'waves': [wave_record(w) for w in s.waves]} for s in solutions]
            print(json.dumps({'name': name, 'data': data,
                              'sensitivity': sensitivity(data, solutions),
                              'solutions': records}), file=output)


if __name__ == '__main__':
    main()
