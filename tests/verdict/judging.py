"""What the tests of verdicts share."""
import json
import os
import subprocess

from harness import BUILD, ProgramTest

DATA = '{cells} {time} {gamma} {rho_l} {u_l} {p_l} {rho_r} {u_r} {p_r}'.split()
EXACT = str(BUILD / 'rpexact')


def planted(bug):
    return [str(BUILD / 'tests/verdict/planted_solver'), bug, *DATA]


def outcomes(report, wanted):
    return {check['rule'] for check in report['checks'] if check['outcome'] == wanted}


def message(report, rule):
    return next(check['message'] for check in report['checks']
                if check['rule'] == rule and check['outcome'] != 'pass')


class VerdictTest(ProgramTest):
    """The temporary folders are made in `tmp`, where a test can see them."""

    def setUp(self):
        super().setUp()
        (self.folder / 'tmp').mkdir()
        self.environment = {**os.environ, 'TMPDIR': str(self.folder / 'tmp')}

    def launch(self, flags, *command):
        return [BUILD / 'rpverify', 'run', *flags.split(), *(['--', *command] if command else [])]

    def run_suite(self, flags, *command, statuses=(0, 1)):
        result = subprocess.run(self.launch(flags, *command), cwd=self.folder, env=self.environment,
                                capture_output=True, encoding='utf-8', timeout=250)
        self.assertIn(result.returncode, statuses, result.stderr)
        return result

    def judge(self, flags, *command):
        result = self.run_suite(flags + ' --format json', *command)
        report = json.loads(result.stdout, parse_constant=self.fail)
        self.assertEqual(result.returncode == 1, report['verdict'] == 'fail')
        self.assertEqual(report['verdict'] == 'fail', bool(outcomes(report, 'fail')))
        return report

    def refusal(self, flags, *command):
        result = self.run_suite(flags, *command, statuses=[2])
        self.assertEqual((result.stdout, self.files('tmp')), ('', []))
        return result.stderr
