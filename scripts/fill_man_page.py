#!/usr/bin/env python3
"""Fill a man page from the program's own --help: fill_man_page.py PROGRAM TEMPLATE OUTPUT"""
import re
import subprocess
import sys
from pathlib import Path

TEXT_COLUMN = 22
FLAG = re.compile(r'  (--\S+) *(.*)')


def roff(text: str) -> str:
    return '\\&' + text.replace('\\', '\\e').replace('-', '\\-').replace('^', '\\(ha')


def option_line(line: str) -> str:
    """A heading, a flag with its summary, or one of the flag's values."""
    flag = FLAG.fullmatch(line[:TEXT_COLUMN].rstrip())
    if flag:
        name = flag[1].replace('-', '\\-')
        return f'.TP\n\\fB{name}\\fR \\fI{flag[2]}\\fR\n{roff(line[TEXT_COLUMN:])}'
    if line.startswith(' '):
        value, summary = line.split(maxsplit=1)
        return f'.RS\n.TP 13\n.B {value}\n{roff(summary)}\n.RE'
    return f'.SS {roff(line[:-1])}' if line.endswith(':') else f'.PP\n{roff(line)}'


def main(program: str, template: str, output: str) -> None:
    def ask(flag: str) -> str:
        return subprocess.check_output([Path(program).resolve(), flag], encoding='utf-8')

    _usage, *options, examples, _statuses = ask('--help').split('\n\n')
    parts = {
        '@VERSION@': ask('--version').split()[-1],
        '@OPTIONS@': '\n'.join(map(option_line, '\n'.join(options).splitlines())),
        '@EXAMPLES@': '\n'.join(roff(line.strip()) for line in examples.splitlines()[1:]),
    }
    page = Path(template).read_text(encoding='utf-8')
    for placeholder, text in parts.items():
        page = page.replace(placeholder, text)
    Path(output).write_text(page, encoding='utf-8')


if __name__ == '__main__':
    main(*sys.argv[1:])
