#!/usr/bin/python3
"""Compare rpexact with reference/riemann.py on fresh problems: accuracy.py RPEXACT [SEED]

Prints the median and the largest error of each group. Densities and pressures are relative to
themselves, velocities and wave speeds to the fastest in the solution. Errors above 1e-14 are also
set against the effect of rounding the data once.
"""
import json
import math
import random
import statistics
import subprocess
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[2] / 'reference'))
from generate import log_uniform, sensitivity, solve_data, top_speed  # noqa: E402

COLUMNS = 'rho_l,u_l,p_l,rho_r,u_r,p_r,k1,k2,k3,gamma_l,gamma_r,pinf_l,pinf_r'
GROUPS = {'moderate': 1000, 'extreme': 1000, 'weak': 500, 'source': 500}


def signed(low, high):
    return random.choice([-1, 1]) * log_uniform(low, high)


def draw_state(group, gamma):
    spread = 1e12 if group == 'extreme' else 10
    rho, p = log_uniform(1 / spread, spread), log_uniform(1 / spread, spread)
    mach = signed(1e-6, 1e3) if group == 'extreme' else random.uniform(-3, 3)
    return [rho, mach * math.sqrt(gamma * p / rho), p]


def draw(group):
    gamma = random.uniform(1.05, 3)
    left, right = draw_state(group, gamma), draw_state(group, gamma)
    if group == 'weak':
        right = [x * (1 + signed(1e-13, 1e-3)) for x in left]
    source = [random.uniform(-0.3, 0.4) if group == 'source' else 0 for _ in range(3)]
    return left + right + source + [gamma, gamma, 0, 0]


def wave_error(got, want, fastest):
    velocities = zip([*got['speeds'], got['right']['u']], [*want.speeds, want.right.u])
    sizes = [(got['right']['rho'], want.right.rho), (got['right']['p'], want.right.p)]
    return max([abs(a - b) / fastest for a, b in velocities] +
               [abs(a / b - 1) if b else abs(a) for a, b in sizes])


def solution_error(got, want):
    """The solver leaves out waves of zero strength, and the reference leaves out vacuum."""
    assert got['direction'] == want.direction
    waves, errors = [wave for wave in got['waves'] if wave['kind'] != 'vacuum'], [0]
    for wave in want.waves:
        if waves and waves[0]['family'] == wave.family:
            errors.append(wave_error(waves.pop(0), wave, top_speed(want)))
        else:
            errors += [abs(wave.right.rho / wave.left.rho - 1), abs(wave.right.p / wave.left.p - 1)]
    assert not waves
    return float(max(errors))


def errors_of(program, problems):
    table = '\n'.join([COLUMNS, *(','.join(map(repr, data)) for data in problems)]) + '\n'
    answers = subprocess.run([program, '--batch', '-', '--format', 'json'], input=table, text=True,
                             stdout=subprocess.PIPE, check=True).stdout.splitlines()
    for data, answer in zip(problems, answers, strict=True):
        pairs = zip(json.loads(answer)['solutions'], solve_data(data), strict=True)
        yield max((solution_error(got, want) for got, want in pairs), default=0)


def main():
    random.seed(int(sys.argv[2]) if len(sys.argv) > 2 else 1)
    for group, count in GROUPS.items():
        problems = [draw(group) for _ in range(count)]
        errors = list(errors_of(sys.argv[1], problems))
        roundings = [error / (sensitivity(data, solve_data(data)) + 2 ** -53)
                     for data, error in zip(problems, errors) if error > 1e-14]
        print(f'{group}: {count} problems, median {statistics.median(errors):.1e}, '
              f'largest {max(errors):.1e}; {len(roundings)} above 1e-14, '
              f'by at most {max(roundings, default=0):.1f} roundings of the data', flush=True)


if __name__ == '__main__':
    main()
