"""What the tests that build and install rpkit share."""
import os
import shutil
import subprocess
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
EXAMPLES = ROOT / 'docs/examples'

WARNINGS = '-Wall -Wextra -Wpedantic -Werror'
CC = f'cc -std=c11 -O2 {WARNINGS}'
SHARED = '$(pkg-config --cflags --libs rpkit)'
STATIC = '-static $(pkg-config --static --cflags --libs rpkit)'

# rho, u and p between the contact and the shock, from Toro's Test 1, to his five decimals.
SOD_STAR_STATE = (0.26557, 0.92745, 0.30313)


def temporary_folder(add_cleanup):
    folder = TemporaryDirectory()
    add_cleanup(folder.cleanup)
    return Path(folder.name)


def shell(command, folder, **variables):
    result = subprocess.run(command, shell=True, cwd=folder, env={**os.environ, **variables},
                            capture_output=True, text=True)
    if result.returncode != 0:
        raise AssertionError(f'{command}: status {result.returncode}\n'
                             f'{result.stdout}{result.stderr}')
    return result.stdout


def copy_sources(destination):
    shutil.copytree(ROOT, destination, ignore=shutil.ignore_patterns('.*', 'build', 'build-*'))


class InEmptyFolder(unittest.TestCase):
    variables = {}

    def setUp(self):
        self.folder = temporary_folder(self.addCleanup)

    def shell(self, command):
        return shell(command, self.folder, EXAMPLES=str(EXAMPLES), HERE=str(HERE), **self.variables)

    def assert_sod(self, output):
        for got, published in zip(output.split(), SOD_STAR_STATE, strict=True):
            self.assertAlmostEqual(float(got), published, delta=5e-6)
