#!/usr/bin/env python3
"""Install the Python package as users do: python3 tests/install/test_wheel.py

Debian's meson-python and NumPy serve, so no package index is needed.
"""
import unittest
from pathlib import Path

from building import InEmptyFolder, copy_sources, shell, temporary_folder

PIP = 'pip install --quiet --no-index --no-build-isolation --no-cache-dir'
TRIAL = """
import pathlib, sys
import numpy as np, pandas, rpkit
assert pathlib.Path(rpkit.__file__).is_relative_to(sys.prefix)
assert pathlib.Path(rpkit.__file__).with_name('py.typed').exists()
assert rpkit.solve('test4').structure == 'Type3'

sod = rpkit.solve(left=(1, 0, 1), right=(0.125, 0, 0.1), gamma=1.4, x0=0.5)
x = np.linspace(0, 1, 11)
rho, u, p = sod.sample(x, 0.2)
assert rpkit.measure(sod, 0.2, x, rho=rho, p=p).l1.rho == 0
assert abs(sod.average(x, 0.2).mass.mean() - 0.5625) < 1e-14
assert abs(rpkit.star([(1, 0, 1)], [(0.125, 0, 0.1)], gamma=1.4).p[0] - p[7]) < 1e-14

np.savez('run.npz', x=x, rho=rho)
assert pandas.DataFrame(rpkit.compare('run.npz', problem='sod')).l1_rho[0] == 0
assert list(pandas.DataFrame(rpkit.study('sod', levels=2)).cells) == [100, 200]
print(*sod.sample(0.75, 0.2))
"""


class Package(InEmptyFolder):
    @classmethod
    def setUpClass(cls):
        """The three builds take the same sources, so they need not all be optimised."""
        cls.work = temporary_folder(cls.addClassCleanup)
        copy_sources(cls.work / 'source')
        shell('git init -q && git add . && git -c user.name=test -c user.email=test@example.org'
              ' commit -qm copy', cls.work / 'source')

    def try_installed(self, package, **variables):
        shell(f'/usr/bin/python3 -m venv --system-site-packages --without-pip venv &&'
              f' venv/bin/python -m {PIP} {package}', self.folder, **variables)
        Path(self.folder, 'trial.py').write_text(TRIAL)
        self.assert_sod(self.shell('venv/bin/python trial.py'))
        self.assertIn('Type3', self.shell('venv/bin/rpexact test4 --waves'))
        self.assertIn('solver', self.shell('venv/bin/rpverify test4 --plot t.pdf > table &&'
                                           ' pdftotext t.pdf -'))

    def build(self, kind, **variables):
        shell(f'/usr/bin/python3 -m build --no-isolation --{kind} --outdir {kind} source',
              self.work, **variables)
        return next((self.work / kind).iterdir())

    def test_a_wheel(self):
        self.try_installed(self.build('wheel', CFLAGS='-O1'))

    def test_an_sdist(self):
        self.try_installed(self.build('sdist'), CFLAGS='-O0')

    def test_a_git_url(self):
        self.try_installed(f'git+file://{self.work}/source', CFLAGS='-O0')


if __name__ == '__main__':
    unittest.main(verbosity=2)
