#!/usr/bin/python3
"""Time whole commands and the Python package, and print a Markdown table: programs.py BUILD"""
import ctypes
import json
import subprocess
import sys
import timeit
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

BUILD = Path(sys.argv[1]).resolve()
sys.path.insert(0, str(BUILD / 'src/bindings/python'))
import rpkit  # noqa: E402

ROWS = 500000


def best(work, calls=1, passes=5):
    return min(timeit.repeat(work, number=calls, repeat=passes)) / calls


def best_of_both(first, second, passes):
    """The passes alternate, since the machine's speed drifts."""
    return map(min, zip(*((best(first, passes=1), best(second, passes=1)) for _ in range(passes))))


def runner(text):
    program, *words = text.split()
    return lambda: subprocess.run([BUILD / program, *words], stdout=subprocess.DEVNULL, check=True)


def command(text):
    return best(runner(text))


def textbook_seconds():
    return float(subprocess.check_output([BUILD / 'tests/benchmark-rpkit', 'textbook'])) * 1e-9


def batch_row(in_duct=False):
    random = np.random.default_rng(1)
    rho, p = 10 ** random.uniform(-2, 2, (2, 2, ROWS))
    u = random.uniform(-1, 1, (2, ROWS)) * np.sqrt(1.4 * p / rho) * (3 if in_duct else 1)
    areas = 2 ** random.uniform(-1, 1, (ROWS, 2 * in_duct))
    with TemporaryDirectory() as folder:
        np.savetxt(f'{folder}/rows.csv', np.c_[rho[0], u[0], p[0], rho[1], u[1], p[1], areas],
                   '%.17g', ',', header='rho_l,u_l,p_l,rho_r,u_r,p_r' + ',area_l,area_r' * in_duct,
                   comments='')
        seconds = command(f'rpexact --batch {folder}/rows.csv --threads 1') / ROWS
    return f'{seconds * 1e6:.2f} µs, or {seconds / textbook_seconds():.1f} textbook solves'


def ratio(common, slower, faster, passes=5):
    a, b = best_of_both(runner(f'{common} {slower}'), runner(f'{common} {faster}'), passes)
    return f'{a:.2f} s over {b:.2f} s: {a / b:.2f}'


def judging():
    """Both take one job at a time."""
    solver = [BUILD / 'tests/verdict/planted_solver', 'none']
    data = '{cells} {time} {gamma} {rho_l} {u_l} {p_l} {rho_r} {u_r} {p_r}'.split()
    with TemporaryDirectory() as folder:
        subprocess.run([BUILD / 'rpverify', 'run', '--plan', folder, '--', *solver, *data],
                       check=True, capture_output=True)
        runs = json.loads(Path(folder, 'plan.json').read_text())['runs']
    alone = best(lambda: [subprocess.run(
        solver + [word.format_map(run['values']) for word in data], stdout=subprocess.DEVNULL,
        check=True) for run in runs])
    judge = [BUILD / 'rpverify', 'run', '--jobs=1', '--', *solver, *data]
    judged = best(lambda: subprocess.run(judge, check=True, capture_output=True))
    return f'{judged:.2f} s less {alone:.2f} s: {judged - alone:.2f} s'


def peng_robinson_row():
    rows, random = 20000, np.random.default_rng(1)
    rho, u, temperature = (random.uniform(*limits, (2, rows))
                           for limits in ((20, 500), (-100, 100), (400, 800)))
    with TemporaryDirectory() as folder:
        np.savetxt(f'{folder}/rows.csv', np.c_[rho.T, u.T, temperature.T], '%.17g', ',',
                   header='rho_l,rho_r,u_l,u_r,T_l,T_r', comments='')
        seconds = command(f'rpexact --batch {folder}/rows.csv --threads 1 --eos peng-robinson:'
                          'Tc=304.13,pc=7377300,omega=0.2239,R=188.92,cv=655') / rows
    return f'{seconds * 1e6:.1f} µs, or {seconds / textbook_seconds():.0f} textbook solves'


def python_sampling():
    """The C call fills an array that is already in memory."""
    library = ctypes.CDLL(str(BUILD / 'librpkit.so'))
    problem = (ctypes.c_double * 18)(1, 0, 1, 0.125, 0, 0.1, 1.4, 0, 1.4, 0, 0, 0, 0, 0.5)
    solution = (ctypes.c_double * 1000)()
    assert library.rp_solve(problem, solution, None) == 0

    x, states, sod = np.linspace(0, 1, 10 ** 6), np.zeros((10 ** 6, 3)), rpkit.solve('sod')
    in_c, in_python = best_of_both(
        lambda: library.rp_sample_array(solution, x.ctypes, ctypes.c_size_t(x.size),
                                        ctypes.c_double(0.2), states.ctypes),
        lambda: sod.sample(x, 0.2), 40)
    assert np.array_equal(states.T, sod.sample(x, 0.2))
    return f'{in_python * 1e3:.1f} ms over {in_c * 1e3:.1f} ms: {in_python / in_c:.2f}'


def python_solve(*problem, **keywords):
    return f'{best(lambda: rpkit.solve(*problem, **keywords), 2000) * 1e6:.1f} µs'


print('| work | time |\n|---|---|')
for work, measure in [
        ('a classical row of `--batch`, as JSON, on one thread', batch_row),
        ('a row in a duct, likewise', lambda: batch_row(in_duct=True)),
        ('a Peng–Robinson row of CO₂, likewise', peng_robinson_row),
        ('`rpverify run` on the standard suite, less its 44 runs', judging),
        ('`--flux godunov` over `llf`; test4, `--h 0.00625`', lambda: ratio(
            'rpverify test4 --h 0.00625 --levels 1 --threads 1', '--flux godunov', '--flux llf')),
        ('`rpverify test4 --scheme solver --levels 6`, one thread over two', lambda: ratio(
            'rpverify test4 --scheme solver --levels 6', '--threads 1', '--threads 2', 3)),
        ('Python: sampling 10⁶ points, over the C call', python_sampling),
        ('Python: solving from states', lambda: python_solve(
            left=(1, 0, 1), right=(0.125, 0, 0.1), gamma=1.4, x0=0.5)),
        ('Python: solving a preset', lambda: python_solve('test4'))]:
    print(f'| {work} | {measure()} |', flush=True)
print()
