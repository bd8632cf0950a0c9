import re
import subprocess
from pathlib import Path

from harness import BUILD, ProgramTest, main

COMPLETION = Path(__file__).resolve().parents[2] / 'docs/man/completion.bash'


class Manual(ProgramTest):
    def completions(self, line):
        script = ('source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1));'
                  ' _rpkit "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"')
        program, *words = line.split(' ')
        return subprocess.check_output(['bash', '-c', script, COMPLETION, BUILD / program, *words],
                                       cwd=self.folder, text=True).split()

    def test_stress_takes_one_gas(self):
        self.assertIn('--gamma G ', self.output('rpverify stress --help'))
        self.assertNotIn('GL,GR', self.output('rpverify stress --help'))

    def test_the_version(self):
        self.assertRegex(self.output('rpexact --version'), r'^rpexact \(rpkit\) \d+\.\d+\.\d+\n$')

    def test_the_man_pages_have_every_flag(self):
        for program in 'rpexact', 'rpverify':
            page = (BUILD / f'docs/man/{program}.1').read_text().replace('\\-', '-')
            flags = re.findall(r'^  (--\S+)', self.output(f'{program} --help'), re.MULTILINE)
            self.assertGreater(len(flags), 20)
            for flag in flags:
                self.assertIn(f'.TP\n\\fB{flag}\\fR', page)

    def test_each_help_shows_only_what_applies(self):
        exact, compare = self.output('rpexact --help'), self.output('rpverify compare --help')
        self.assertIn('hugoniot', exact)
        self.assertNotIn('convergence', exact)
        self.assertIn('--columns', compare)
        for other in '--scheme', '--seed', 'rpverify stress', 'The method':
            self.assertNotIn(other, compare)
        self.assertNotIn('--left', self.output('rpverify stress --help'))

    def test_completion(self):
        self.write('mine.ini', '')
        for line, expected in [('rpexact --wa', ['--waves']), ('rpexact leb', ['leblanc']),
                               ('rpexact mi', ['mine.ini']), ('rpverify com', ['compare']),
                               ('rpverify --flux h', ['hllc']),
                               ('rpverify --scheme kt,so', ['kt,solver']),
                               ('rpverify --format m', ['markdown']), ('rpexact --format m', []),
                               ('rpverify compare --problem sod-', ['sod-sonic']),
                               ('rpexact --design bl', ['blocked']), ('rpexact --time ', [])]:
            self.assertEqual(self.completions(line), expected, line)


main()
