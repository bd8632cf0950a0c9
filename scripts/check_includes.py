#!/usr/bin/env python3
"""Fails if an include in src points down the order of the folders, or closes a circle.

The order is that of the table of folders in docs/architecture.md. A source and its header count
as one file.
"""
import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SOURCES = ROOT / 'src'


def listed_folders() -> list[str]:
    manual = (ROOT / 'docs/architecture.md').read_text()
    return re.findall(r'^\| `src/([\w/]+)` \|', manual, flags=re.MULTILINE)


def rank(name: str, folders: list[str]) -> int:
    """The row of the deepest listed folder that holds a file; past the last if there is none."""
    holders = [folder for folder in folders if name.startswith(folder + '/')]
    return folders.index(max(holders, key=len)) if holders else len(folders)


def includes() -> Iterator[tuple[str, str]]:
    for path in sorted(SOURCES.rglob('*')):
        if path.suffix in ('.c', '.h', '.cpp'):
            for header in re.findall(r'^#include "(.+)"', path.read_text(), flags=re.MULTILINE):
                yield str(path.relative_to(SOURCES)), header


def faults() -> Iterator[str]:
    folders = listed_folders()
    graph: dict[Path, set[Path]] = {}
    for name, header in includes():
        if rank(name, folders) == len(folders):
            yield f'src/{name} is in no folder of docs/architecture.md'
        elif rank(header, folders) > rank(name, folders):
            yield f'src/{name} includes {header}, which comes later in docs/architecture.md'
        unit, used = Path(name).with_suffix(''), Path(header).with_suffix('')
        graph.setdefault(unit, set()).update({used} - {unit})

    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        yield 'these files include each other: ' + ', '.join(map(str, reversed(error.args[1])))


if __name__ == '__main__':
    sys.exit('\n'.join(dict.fromkeys(faults())) or None)
