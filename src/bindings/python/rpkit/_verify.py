"""A verdict on a Python function. rpverify plans the runs, and judges what they leave."""
import json
import traceback
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from types import SimpleNamespace
from typing import Any, Optional

import numpy as np

from ._runs import Rows, call_rpverify, flags_for
from ._solution import Problem
from ._values import by_name, doubles, flag_text

_RESULT = 'result.npz'
_FOR_COLLECTING = 'baseline', 'allow'


class Setup(SimpleNamespace):
    """A problem as a solver needs it.

    It has `name`, `left`, `right` and `domain`, and each number that is a placeholder of
    ``rpverify run``, such as `time`, `gamma`, `x0`, `rho_l`, `h` and `dt`.
    """


class Verdict:
    """What `verify` found. It is true unless a rule failed, and prints as the text report."""

    def __init__(self, report: str, text: str) -> None:
        contents = json.loads(report)
        self.verdict: str = contents['verdict']
        self.checks: Rows = contents['checks']
        self.runs: Rows = contents['runs']
        self.json = report
        self._text = text

    def __bool__(self) -> bool:
        return self.verdict != 'fail'

    def __repr__(self) -> str:
        return self._text.rstrip()


def _setup(run: dict[str, Any]) -> Setup:
    values = {name: int(value) if name in ('cells', 'nodes', 'steps') else float(value)
              for name, value in run['values'].items()}
    stems = ('h', 'u') if 'h_l' in values else ('rho', 'u', 'p')
    left, right = (tuple(values.get(stem + side) for stem in stems) for side in ('_l', '_r'))
    return Setup(name=run['problem'], left=left, right=right,
                 domain=(values['x_min'], values['x_max']), **values)


def _arrays(result: Any, setup: Setup) -> dict[str, Any]:
    named = by_name(result)
    if not named:
        fields = ('h', 'u') if len(setup.left) == 2 else ('rho', 'u', 'p')
        if len(result) not in (len(fields), len(fields) + 1):
            raise ValueError(f'return {", ".join(fields)}, with x before them if you like; '
                             'or a mapping of named arrays')
        named = dict(zip(('x', *fields)[-len(result):], result))
    return {name: doubles(name, values) for name, values in named.items()}


def _run(function: Callable[[Setup, int], Any], setup: Setup, folder: Path) -> None:
    status = '0'
    try:
        np.savez(folder / _RESULT, **_arrays(function(setup, setup.cells), setup))
    except Exception as failure:
        (folder / 'rpverify.log').write_text(traceback.format_exc(), errors='replace')
        status = f'the exception {type(failure).__name__}'
    (folder / 'rpverify.status').write_text(status)


def verify(function: Callable[[Setup, int], Any], *problems: Problem, suite: Optional[str] = None,
           **keywords: Any) -> Verdict:
    """Judge a solver by the rules of ``rpverify run``.

    Parameters
    ----------
    function : callable
        ``function(problem, cells)`` gets a `Setup` and returns ``x, rho, u, p`` at its time. x may
        be left out for uniform cells. A mapping of named arrays serves too. An exception fails
        that run.
    *problems : str or path-like
        Presets or problem files, in place of a suite.
    suite : str, optional
        By default 'standard'.
    **keywords
        `cells`, `levels`, `cfl`, `baseline`, `allow` and others, as the flags of that command.

    Returns
    -------
    Verdict
        With `verdict` ('pass', 'note' or 'fail'), `checks` and `runs`. Its `json` is a baseline.
    """
    if not callable(function):
        raise ValueError('verify needs a function of the problem and the number of cells')
    judging = [*flags_for({key: keywords.pop(key) for key in _FOR_COLLECTING if key in keywords})]
    names = [flag_text('problems', problem) for problem in problems]
    with TemporaryDirectory() as folder:
        call_rpverify(['run', f'--plan={folder}', f'--results={_RESULT}',
                       *flags_for({'suite': suite, **keywords}),
                       *('./' + name if name.startswith('-') else name for name in names),
                       '--', 'true', '{problem}'])
        for run in json.loads(Path(folder, 'plan.json').read_text(encoding='utf-8'))['runs']:
            _run(function, _setup(run), Path(folder, run['folder']))

        # Without the commands there is nothing to repeat, and no folder that lasts.
        Path(folder, 'commands.txt').unlink()
        return Verdict(*(call_rpverify(['run', f'--collect={folder}', f'--format={form}',
                                        *judging]).stdout for form in ('json', 'text')))
