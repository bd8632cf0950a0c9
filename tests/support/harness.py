"""Runs the built programs in an empty folder, and reports the cases in TAP for meson."""
import csv
import io
import json
import os
import subprocess
import sys
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

BUILD = Path(os.environ.get('RPKIT_BUILD_DIR', 'build')).resolve()

# A sanitizer's runtime is loaded for the Python package alone; the programs have their own.
os.environ.pop('LD_PRELOAD', None)

# Toro's Test 1, to his five decimals.
SOD_P, SOD_U, SOD_RHO_LEFT, SOD_RHO_RIGHT = 0.30313, 0.92745, 0.42632, 0.26557


def parse_csv(text):
    return list(csv.DictReader(io.StringIO(text)))


def column(rows, name):
    return [float(row[name]) for row in rows]


class ProgramTest(unittest.TestCase):
    def setUp(self):
        folder = TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def run_command(self, command, *words, status=0, **options):
        """`command` is split at blanks; further words are passed as they are."""
        program, *flags = command.split()
        options = {'stdout': subprocess.PIPE, 'stderr': subprocess.PIPE, 'input': '', **options}
        result = subprocess.run([BUILD / program, *flags, *words], cwd=self.folder,
                                encoding='utf-8', timeout=200, **options)
        self.assertEqual(result.returncode, status, f'{command}\n{result.stderr}')
        return result

    def output(self, command, *words, **options):
        return self.run_command(command, *words, **options).stdout

    def rows(self, command, *words, **options):
        return parse_csv(self.output(command, *words, '--format=csv', **options))

    def json(self, command, *words, **options):
        return json.loads(self.output(command, *words, '--format=json', **options),
                          parse_constant=self.fail)

    def assert_refused(self, command, *parts, status=2):
        with self.subTest(command):
            result = self.run_command(command, status=status)
            self.assertEqual(result.stdout, '')
            for part in parts:
                self.assertIn(part, result.stderr)

    def write(self, name, text, encoding='utf-8'):
        (self.folder / name).write_bytes(text.encode(encoding))

    def read(self, name):
        return (self.folder / name).read_text(encoding='utf-8')

    def files(self, folder='.'):
        return sorted(path.name for path in (self.folder / folder).iterdir())


def main():
    suites = unittest.defaultTestLoader.loadTestsFromModule(sys.modules['__main__'])
    cases = [case for suite in suites for case in suite]
    print(f'1..{len(cases)}')
    for number, case in enumerate(cases, 1):
        result = case.run()
        print('ok' if result.wasSuccessful() else 'not ok', number, case.id().partition('.')[2],
              *(f'# SKIP {reason}' for _, reason in result.skipped[:1]))
        for failed, trace in result.failures + result.errors:
            print(failed, trace, sep='\n', file=sys.stderr)
