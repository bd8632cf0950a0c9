#!/usr/bin/env python3
"""Count the TAP cases in meson's testlog.json: count_tests.py LOG

Meson's own summary counts programs. The exit status is 1 if a case failed.
"""
import json
import re
import sys
from collections import Counter
from pathlib import Path

CASE = re.compile(r'^(ok|not ok)\b(.*)', re.MULTILINE)
SKIP = re.compile(r'#\s*skip', re.IGNORECASE)


def outcome(verdict: str, description: str) -> str:
    if verdict == 'not ok':
        return 'failed'
    return 'skipped' if SKIP.search(description) else 'passed'


def count_program(log_line: str) -> Counter[str]:
    """A program that crashes, times out or reports nothing is one more failure."""
    run = json.loads(log_line)
    counts = Counter(outcome(*case) for case in CASE.findall(run['stdout']))

    killed = run['result'] == 'TIMEOUT' or (run['returncode'] or 0) < 0
    failed_outside_cases = run['result'] not in ('OK', 'SKIP') and not counts['failed']
    if killed or failed_outside_cases or not counts:
        counts['failed'] += 1
    return counts


def main(log: Path) -> int:
    lines = log.read_text(encoding='utf-8').splitlines() if log.exists() else []
    total: Counter[str] = sum(map(count_program, lines), Counter())
    if not lines:
        print('No test ran.')
        total['failed'] = 1
    if total['skipped']:
        print(f"{total['skipped']} skipped")
    print(f"{total['passed']} passed, {total['failed']} failed")
    return 1 if total['failed'] else 0


if __name__ == '__main__':
    sys.exit(main(Path(sys.argv[1])))
