#!/usr/bin/env python3
"""Fails if compiled files of src use each other in a circle. Usage: check_calls.py BUILD

Several sources may share a header, so the includes alone do not show every circle.
"""
import graphlib
import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

SOURCES = Path(__file__).resolve().parents[1] / 'src'


def compiled_files(build: Path) -> Iterator[tuple[str, Path]]:
    for entry in json.loads((build / 'compile_commands.json').read_text()):
        source = (build / entry['file']).resolve()
        if source.is_relative_to(SOURCES) and entry['output'].startswith('src/'):
            yield str(source.relative_to(SOURCES)), build / entry['output']


def symbols(compiled: Path, which: str) -> list[str]:
    return subprocess.run(['nm', '--extern-only', '--format=just-symbols', which, compiled],
                          check=True, capture_output=True, text=True).stdout.split()


def find_circle(build: Path) -> str | None:
    files = list(compiled_files(build))
    home = {symbol: name for name, path in files for symbol in symbols(path, '--defined-only')}
    graph: dict[str, dict[str, str]] = {}
    for name, path in files:
        graph.setdefault(name, {}).update(
            {home[symbol]: symbol for symbol in symbols(path, '--undefined-only')
             if home.get(symbol, name) != name})

    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        circle = error.args[1][::-1]
        return '\n'.join(f'src/{user} uses {graph[user][used]} of src/{used}'
                         for user, used in zip(circle, circle[1:]))
    return None


if __name__ == '__main__':
    sys.exit(find_circle(Path(sys.argv[1])))
