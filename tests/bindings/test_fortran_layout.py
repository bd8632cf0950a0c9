"""The Fortran module against the C headers: whatever they declare, it has, and laid out alike."""
import os
import re
import subprocess
from pathlib import Path

from harness import ProgramTest, main

ROOT = Path(__file__).resolve().parents[2]
MODULE = ROOT / 'src/bindings/fortran/rpkit.f90'
HEADERS = re.sub(r'/\*.*?\*/', '', ''.join(
    header.read_text() for header in sorted((ROOT / 'include/rpkit').glob('*.h'))), flags=re.DOTALL)

CONSTANTS = re.findall(r'\b(RP_\w+) = ', HEADERS) + re.findall(r'#define (RP_\w+) \d', HEADERS)
STRUCTS = {name: re.findall(r'(\w+)(?:\[\w+\])*[,;]', members) for members, name in
           re.findall(r'typedef struct \{(.*?)\} (\w+);', HEADERS, flags=re.DOTALL)}
MEMBERS = [(name, member) for name, members in STRUCTS.items() for member in members]


class Layout(ProgramTest):
    def numbers(self, compiler, name, text, *flags):
        self.write(name, text)
        subprocess.run([*os.environ[compiler].split(), *flags, name, '-o', 'program'],
                       cwd=self.folder, check=True)
        return subprocess.check_output('./program', cwd=self.folder, text=True).split()

    def test_every_constant_size_and_offset(self):
        in_c = [*CONSTANTS, *(f'sizeof({name})' for name in STRUCTS),
                *(f'offsetof({name}, {member})' for name, member in MEMBERS)]
        in_fortran = [*CONSTANTS, *(f'c_sizeof(a_{name})' for name in STRUCTS),
                      *(f'at(c_loc(a_{name}%{member})) - at(c_loc(a_{name}))'
                        for name, member in MEMBERS)]
        expected = self.numbers(
            'CC', 'layout.c', '#include <rpkit/rpkit.h>\n#include <stdio.h>\nint main(void) {\n'
            + ''.join(f'printf("%ld\\n", (long){value});\n' for value in in_c) + '}\n',
            f'-I{ROOT}/include')

        # Only the module's declarations are needed, and so nothing from the library.
        declarations = MODULE.read_text().partition('    abstract interface')[0]
        got = self.numbers(
            'FC', 'layout.f90', re.sub(r'private ::.*', '', declarations) + 'end module\n'
            + 'program layout\nuse rpkit\nimplicit none\n'
            + ''.join(f'type({name}), target :: a_{name}\n' for name in STRUCTS)
            + ''.join(f'print *, {value}\n' for value in in_fortran)
            + 'contains\ninteger(c_intptr_t) function at(address)\ntype(c_ptr) :: address\n'
            'at = transfer(address, at)\nend function\nend program\n')

        self.assertIn('offsetof(rp_run, failure)', in_c)
        self.assertIn('RP_SCHEME_CUSTOM', in_c)
        self.assertEqual(dict(zip(in_c, got, strict=True)), dict(zip(in_c, expected, strict=True)))

    def test_every_function_is_bound(self):
        declared = set(re.findall(r'^RP_API [^(;]*?(rp_\w+)\(', HEADERS, flags=re.MULTILINE))
        bound = set(re.findall(r"name='(\w+)'", MODULE.read_text()) + re.findall(
            r'(\w+)\([^()]*\)[ &\n]+bind\(c\)', MODULE.read_text()))
        self.assertIn('rp_star_array', declared)
        self.assertEqual({name for name in declared - bound if 'plugin' not in name}, set())


if __name__ == '__main__':
    main()
