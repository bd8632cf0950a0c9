"""Studies and comparisons. rpverify does the work, so that a damaged file cannot harm Python."""
import json
import os
import subprocess
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Optional, Union

from . import _core
from ._core import NoSolution
from ._solution import Problem, Solution
from ._values import flag_text

File = Union[str, 'os.PathLike[str]']
Rows = list[dict[str, Any]]

_FAILURES: dict[int, type[Exception]] = {2: ValueError, 3: NoSolution}
_COMMANDS = 'compare', 'paper', 'run', 'stress'
_NO_ROWS = 'format', 'output', 'help', 'list', 'version'


class GateMissed(Exception):
    """`min_order`, `max_error` or `check` was not met. The table is in `rows`."""

    rows: Rows


def flags_for(keywords: dict[str, Any]) -> Iterable[str]:
    for name, value in keywords.items():
        if name in _NO_ROWS:
            raise ValueError(f'{name} does not apply: the rows are returned')
        if callable(value):
            raise ValueError(f'{name}: rpverify cannot call a function; use rpkit.measure')
        flag = '--' + name.replace('_', '-')
        if value is True:
            yield flag
        elif value is not None and value is not False:
            yield f'{flag}={flag_text(name, value)}'


@contextmanager
def _named(problem: Union[Problem, Solution]) -> Iterator[tuple[Problem, dict[str, Any]]]:
    """A Solution becomes a problem file, since as a flag its time would override a result file's.

    A file never loads code, so such materials come back as keywords.
    """
    if not isinstance(problem, Solution):
        yield problem, {}
        return

    keys = problem._keys()
    materials: dict[str, Any] = {key: keys.pop(key) for key in list(keys) if key.endswith('eos')}
    materials.update((key, pressure) for key, pressure in
                     zip(('left-eos', 'right-eos'), problem._pressures) if pressure is not None)
    with TemporaryDirectory() as folder:
        path = Path(folder, 'problem.ini')
        path.write_text(''.join(f'{key} = {value}\n' for key, value in keys.items()))
        yield path, materials


def _aliases(problem: Union[Problem, Solution], path: Problem) -> dict[str, str]:
    """A Solution's name, for that of its temporary file."""
    return {str(path): problem.name} if isinstance(problem, Solution) else {}


def _said(result: 'subprocess.CompletedProcess[str]') -> list[str]:
    return [line.removeprefix('rpverify: ') for line in result.stderr.splitlines()]


def call_rpverify(words: list[str],
                  aliases: Optional[dict[str, str]] = None) -> 'subprocess.CompletedProcess[str]':
    """Raises what it refuses. An editable install keeps it beside the compiled module."""
    program = Path(_core.__file__).with_name('rpverify')
    result = subprocess.run([str(program), *words], stdin=subprocess.DEVNULL, capture_output=True,
                            encoding='utf-8', errors='replace')
    for path, name in (aliases or {}).items():
        result.stderr = result.stderr.replace(path, name)
    if result.returncode != 0 and (result.returncode != 1 or not result.stdout):
        raise _FAILURES.get(result.returncode, OSError)(
            (_said(result) or [f'rpverify ended with status {result.returncode}'])[-1])
    return result


def _run(command: list[str], keywords: dict[str, Any], operands: list[str],
         aliases: dict[str, str]) -> Rows:
    result = call_rpverify([*command, '--format=json', *flags_for(keywords), '--', *operands],
                           aliases)
    said = _said(result)
    rows: Rows = json.JSONDecoder().raw_decode(result.stdout)[0]['runs']
    for row in rows:
        row['problem'] = aliases.get(row['problem'], row['problem'])
    if result.returncode == 1 and (keywords.get('check') or any(
            keywords.get(gate) is not None for gate in ('min_order', 'max_error'))):
        missed = GateMissed('\n'.join(said[-2:]))
        missed.rows = rows
        raise missed
    for line in said:
        if line.startswith(('warning: ', 'hint: ')) or (result.returncode and ' failed: ' in line):
            warnings.warn(line.removeprefix('warning: '), stacklevel=3)
    return rows


def study(problem: Union[Problem, Solution] = None, **keywords: Any) -> Rows:
    """Run DG schemes on a series of grids, and measure them.

    Parameters
    ----------
    problem : str, path-like or Solution, optional
        A preset or a problem file.
    **keywords
        The flags of rpverify, such as ``scheme=['kt', 'solver'], levels=3, by_wave=True``.

    Returns
    -------
    list of dict
        A row for each run, as `pandas.DataFrame` takes them, with the columns of rpverify's CSV.
        A run that broke down has the status 'failed', and a warning.

    Raises
    ------
    ValueError, NoSolution, GateMissed
    """
    with _named(problem) as (name, materials):
        operands = [] if name is None else [flag_text('problem', name)]
        if name in _COMMANDS:
            raise ValueError(f'{name} is a command of rpverify, not a problem; for a file of that'
                             f' name, write ./{name}')
        return _run([], {**materials, **keywords}, operands, _aliases(problem, name))


def compare(*files: Union[File, Iterable[File]], problem: Union[Problem, Solution] = None,
            **keywords: Any) -> Rows:
    """Measure a code's result files against the exact solution.

    Parameters
    ----------
    *files : str, path-like or list of them
        In any format that `rpverify compare` reads.
    problem : str, path-like or Solution, optional
        A preset or a problem file; or give `left` and `right`.
    **keywords
        The flags of `rpverify compare`, such as ``time=0.2, axis='y', min_order=0.8``.

    Returns
    -------
    list of dict
        A row for each run, from coarse to fine, as for `study`. Hints become warnings.

    Raises
    ------
    ValueError, NoSolution, GateMissed
    """
    paths = []
    for given in files:
        group = given if isinstance(given, Iterable) and not isinstance(given, str) else [given]
        paths += [flag_text('files', path) for path in group]
    with _named(problem) as (name, materials):
        return _run(['compare'], {'problem': name, **materials, **keywords}, paths,
                    _aliases(problem, name))
