#!/usr/bin/env python3
"""Install from environment.yml, as the manual says: python3 tests/install/test_conda.py"""
import shutil
import unittest
from pathlib import Path

from building import ROOT, InEmptyFolder, copy_sources


@unittest.skipUnless(shutil.which('micromamba'), 'micromamba is not installed')
class Conda(InEmptyFolder):
    def test_real_fluids_without_root(self):
        copy_sources(self.folder / 'source')
        self.shell('micromamba create --quiet --yes --prefix ./env --file source/environment.yml')
        run = f'micromamba run --prefix {self.folder}/env'
        # The wheel's test optimises; this one is about what the build finds.
        self.shell(f'{run} env -u CFLAGS pip install --no-index --no-build-isolation --editable'
                   ' ./source -Csetup-args=-Doptimization=0 -Csetup-args=-Dhdf5=enabled')

        page = (ROOT / 'docs/python.md').read_text()
        example = page.split('```python3\n')[1].split('```')[0]
        Path(self.folder, 'example.py').write_text(example)
        self.assertIn('Star(p=12232759.', self.shell(f'{run} python example.py'))
        self.assertTrue(Path(self.folder, 'co2.png').read_bytes().startswith(b'\x89PNG'))
        self.shell(f'{run} python "$HERE/real_fluids.py"')
        self.assertIn('100', self.shell(
            f"""{run} python -c 'import rpkit; print(rpkit.study("sod", levels=2))'"""))


if __name__ == '__main__':
    unittest.main()
