#!/usr/bin/env python3
"""Turn text files into a C table of embedded_file: embed.py NAME NOUN OUTPUT FILE..."""
import sys
from pathlib import Path


def c_array(name: str, text: str) -> str:
    """An array, since ISO C limits the length of a string literal."""
    items = ', '.join(f"'\\x{byte:02x}'" for byte in text.encode() + b'\0')
    return f'static const char {name}[] = {{{items}}};\n'


def main(name: str, noun: str, output: str, *paths: str) -> None:
    arrays, rows = [], []
    for index, path in enumerate(map(Path, paths)):
        text = path.read_text(encoding='utf-8')
        summary = text.partition('\n')[0].lstrip('# ')
        arrays += [c_array(f'summary_{index}', summary), c_array(f'text_{index}', text)]
        in_suite = path.parent.parent.name == 'suites'
        label = f'{path.parent.name}/{path.stem}' if in_suite else path.stem
        rows.append(f'    {{{{"{label}", summary_{index}}}, text_{index}}},\n')

    Path(output).write_text(
        '#include "text/embedded.h"\n' + ''.join(arrays)
        + 'static const embedded_file FILES[] = {\n' + ''.join(rows) + '};\n'
        + f'const choice_list {name} = CHOICE_LIST("{noun}", FILES);\n', encoding='utf-8')


if __name__ == '__main__':
    main(*sys.argv[1:])
