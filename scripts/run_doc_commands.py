#!/usr/bin/env python3
"""Run the commands that the manual shows: run_doc_commands.py [--build DIR] [PAGE...]

Each fenced block marked `sh` is run by `bash -euo pipefail`, and each `python` one by this Python.
Blocks marked otherwise, such as `shell` or `text`, are not. A page's blocks run in order in one
temporary directory, which has links to docs, include and build. They share its files, but not their
variables. The built programs and the Python package are on PATH and PYTHONPATH, and an installed
copy of the library is where pkg-config, CMake and the loader find it.
"""
import argparse
import os
import re
import subprocess
import sys
import textwrap
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Iterator, NamedTuple

ROOT = Path(__file__).resolve().parent.parent
FENCED_BLOCK = re.compile(r'^ *(?P<fence>`{3,}) *(?P<language>[^\s`]*)[^\n`]*\n'
                          r'(?P<body>.*?)(^ *(?P=fence)`* *$|\Z)', re.MULTILINE | re.DOTALL)
SECONDS_FOR_A_BLOCK = 120
INTERPRETERS = {'sh': ['bash', '-euo', 'pipefail'], 'python': [sys.executable, '-B']}


class Block(NamedTuple):
    line: int
    language: str
    commands: str


def blocks_to_run(page: Path) -> Iterator[Block]:
    text = page.read_text(encoding='utf-8')
    for match in FENCED_BLOCK.finditer(text):
        if match['language'] in INTERPRETERS:
            yield Block(text.count('\n', 0, match.start()) + 1, match['language'],
                        textwrap.dedent(match['body']))


def install_copy(build: Path, destination: Path) -> dict[str, str]:
    """Returns the environment in which commands find the copy."""
    subprocess.run(['meson', 'install', '-C', build, '--quiet', '--destdir', destination],
                   check=True)
    for description in destination.rglob('*.pc'):
        description.write_text(
            description.read_text().replace('prefix=', f'prefix={destination}', 1))

    environment = dict(os.environ)
    for name, folder in [('PATH', build), ('PKG_CONFIG_PATH', description.parent),
                         ('LD_LIBRARY_PATH', description.parent.parent),
                         ('CMAKE_PREFIX_PATH', next(destination.rglob('bin')).parent),
                         ('PYTHONPATH', build / 'src/bindings/python')]:
        environment[name] = os.pathsep.join(filter(None, [str(folder), environment.get(name)]))
    return environment


def run_page(page: Path, build: Path, environment: dict[str, str]) -> bool:
    """Stops at the first block that fails, since the later ones may need its files."""
    blocks = list(blocks_to_run(page))
    with TemporaryDirectory() as folder:
        for name, target in [('docs', ROOT / 'docs'), ('include', ROOT / 'include'),
                             ('build', build)]:
            Path(folder, name).symlink_to(target)

        for block in blocks:
            result = subprocess.run(
                ['timeout', '--verbose', str(SECONDS_FOR_A_BLOCK),
                 *INTERPRETERS[block.language], '-c', block.commands],
                cwd=folder, env=environment, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT, encoding='utf-8', errors='replace')
            if result.returncode != 0:
                print(f'{os.path.relpath(page)}:{block.line}: exit status {result.returncode} from')
                print(textwrap.indent(block.commands, '    ') + result.stdout)
                return False

    print(f'{os.path.relpath(page)}: ran {len(blocks)} block(s)')
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument('--build', type=Path, default=ROOT / 'build')
    parser.add_argument('pages', type=Path, nargs='*', help='README.md and docs/*.md by default')
    arguments = parser.parse_args()
    build = arguments.build.resolve()
    pages = arguments.pages or [*ROOT.glob('README.md'), *sorted(ROOT.glob('docs/*.md'))]

    with TemporaryDirectory() as destination:
        environment = install_copy(build, Path(destination))
        passed = [run_page(page, build, environment) for page in pages]
    return 0 if all(passed) else 1


if __name__ == '__main__':
    sys.exit(main())
