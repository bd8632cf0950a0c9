"""No output harms another file, and users' text and set-up cannot spoil an output."""
import os
import subprocess
import unittest
from xml.etree import ElementTree

from harness import BUILD, ProgramTest, main, parse_csv

DATA = 'x,rho\n0.25,1\n0.75,0.125\n'
COMPARE = 'rpverify compare --problem sod'


class InShell(ProgramTest):
    def shell(self, command, status=0, shell='sh'):
        result = subprocess.run([shell, '-c', command], cwd=self.folder, capture_output=True,
                                env={**os.environ, 'PATH': f'{BUILD}:{os.environ["PATH"]}'},
                                stdin=subprocess.DEVNULL, timeout=200)
        self.assertEqual(result.returncode, status, f'{command}\n{result.stderr}')
        return (result.stderr if status else result.stdout).decode()


class Inputs(InShell):
    def test_however_it_is_named_an_input_is_kept(self):
        self.write('in.csv', DATA)
        os.link(self.folder / 'in.csv', self.folder / 'hard.csv')
        os.symlink('in.csv', self.folder / 'soft.gp')
        for command in (f'{COMPARE} - --output in.csv < in.csv',
                        f'{COMPARE} /dev/stdin --output in.csv < in.csv',
                        f'{COMPARE} in.csv --output hard.csv',
                        f'{COMPARE} in.csv --plot soft.gp',
                        'rpexact sod --at - --output in.csv < in.csv',
                        'rpexact sod --at in.csv >> in.csv',
                        'rpexact sod --at in.csv --output /dev/fd/3 3>> in.csv',
                        'rpexact --batch - --output in.csv < in.csv',
                        'rpexact - --output in.csv < in.csv'):
            with self.subTest(command):
                self.assertIn('also an input', self.shell(command, status=2))
                self.assertEqual(self.read('in.csv'), DATA)

    def test_a_companion_file_is_kept(self):
        self.write('fort.q0009', '1 grid_number\n1 AMR_level\n2 mx\n0 xlow\n0.5 dx\n\n'
                   '1 0 2.5\n0.125 0 0.25\n')
        self.write('fort.t0009', '0.2 time\n3 meqn\n1 ngrids\n')
        self.assert_refused(f'{COMPARE} fort.q0009 --output fort.t0009', 'also an input')
        self.assertIn('meqn', self.read('fort.t0009'))

    def test_a_listed_snapshot_is_kept_though_it_is_not_measured(self):
        self.write('0.csv', DATA)
        self.write('1.csv', DATA)
        self.write('a.pvd', '<VTKFile type="Collection"><Collection>'
                   '<DataSet timestep="0" file="0.csv"/><DataSet timestep="0.2" file="1.csv"/>'
                   '</Collection></VTKFile>')
        self.assertRegex(self.shell(f'{COMPARE} a.pvd --output 0.csv', status=2),
                         'also an input|build rpkit with')
        self.assertEqual(self.read('0.csv'), DATA)

    def test_a_saved_run_does_not_replace_a_problem_file(self):
        problem = 'left = 1,0,1\nright = 1,0,0.5\n'
        self.write('sod-dg-10.txt', problem)
        self.assertIn('also an input', self.shell(
            'rpverify sod sod-dg-10.txt --cells 10 --levels 1 --save .', status=2))
        self.assertEqual(self.read('sod-dg-10.txt'), problem)


class Outputs(InShell):
    def test_no_output_replaces_another(self):
        os.symlink('f.tex', self.folder / 'link.tex')
        for flags in ('--format latex --output ./f.tex --plot f.tex',
                      '--output link.tex --plot f.tex',
                      '--plot g.gp > g.gp', '--save . --output sod-dg-10.txt',
                      'lax --output f-lax.gp --plot f.gp'):
            with self.subTest(flags):
                self.assertIn('both name',
                              self.shell(f'rpverify sod --cells 10 --levels 1 {flags}', status=2))
        self.assertNotIn('f.tex', self.files())

    def test_a_log_is_added_to(self):
        rows = self.output('rpexact sod --cells 2')
        for name, number in [('/dev/stderr', 2), ('/dev/fd/3', 3), ('/dev/stdout', 1), ('log', 1),
                             ('log', 2)]:
            with self.subTest(name):
                self.write('log', 'earlier\n')
                self.shell(f'{{ rpexact sod --cells 2 --output {name}; echo later >&{number}; }}'
                           f' {number}>> log')
                self.assertEqual(self.read('log'), f'earlier\n{rows}later\n')

    def test_a_link_is_written_through_to_a_new_file(self):
        (self.folder / 'data').mkdir()
        os.symlink('data/link', self.folder / 'out')
        os.symlink('new.txt', self.folder / 'data/link')
        self.output('rpexact sod --output out')
        self.assertTrue((self.folder / 'out').is_symlink())
        self.assertEqual(self.read('data/new.txt'), self.output('rpexact sod'))

        os.symlink('loop', self.folder / 'loop')
        self.assert_refused('rpexact sod --output loop', 'loop', 'links', status=4)

    @unittest.skipUnless(os.geteuid() == 0, 'only root can make files for other users')
    def test_a_replaced_file_keeps_its_owner_and_group(self):
        self.folder.chmod(0o777)
        self.shell('cp "$(command -v rpexact)" .')
        for user, old_size in (0, 10), (4321, 10), (4321, 100000):
            with self.subTest(user=user, old_size=old_size):
                self.write('out', 'x' * old_size)
                os.chown(self.folder / 'out', 1234, 5678)
                os.chmod(self.folder / 'out', 0o666)
                subprocess.run(['./rpexact', 'sod', '--output', 'out'], cwd=self.folder, user=user,
                               check=True)
                after = os.stat(self.folder / 'out')
                self.assertEqual((after.st_uid, after.st_gid), (1234, 5678))
                self.assertEqual(self.read('out'), self.output('rpexact sod'))
                self.assertEqual(self.files(), ['out', 'rpexact'])


class UsersText(InShell):
    def test_a_name_is_never_a_formula(self):
        for name, cell in (('=1+1', "'=1+1"), ('+a', "'+a"), ('-1+1', "'-1+1"), ('@a', "'@a"),
                           (' =a', "' =a"), ('-5', '-5'), ('+1e3', '+1e3'), ('a=1', 'a=1')):
            with self.subTest(name):
                self.write(name, DATA)
                row, = parse_csv(self.output(f'{COMPARE} --format csv --', name))
                self.assertEqual(row['file'], cell)
        self.write('=2', 'left = 1,0,1\nright = 1,0,0.5\n')
        self.assertEqual(self.rows('rpverify =2 --levels 1')[0]['problem'], "'=2")

    def test_the_command_repeats_a_run_on_any_name(self):
        for name in b'a\tb', b'caf\xe9', b"it's %s \\1$(x)\x01", b'two\nlines\n\n':
            (self.folder / os.fsdecode(name)).write_text(DATA)
            table = self.output(COMPARE, name)
            command = table.partition('To repeat: ')[2].strip()
            for shell in 'sh', 'bash':
                with self.subTest(name=name, shell=shell):
                    self.assertEqual(self.shell(command, shell=shell), table)

    def test_any_title_gives_xml(self):
        self.output('rpexact sod --plot f.svg --title', 'a\uffff\ufffe\x01b')
        drawing = ElementTree.parse(self.folder / 'f.svg').getroot()
        self.assertIn('a?? b', ''.join(drawing.itertext()))

    def test_a_gnuplot_set_up_changes_nothing(self):
        self.shell('rpexact sod --plot plain.tex')
        self.write('.gnuplot', 'exit error "read"\n')
        self.write('gnuplot-tikz.lua', 'error("read")\n')
        self.shell('HOME=$PWD GNUTERM=qt GNUPLOT_LUA_DIR=$PWD GNUPLOT_LIB=$PWD LUA_PATH=none'
                   ' rpexact sod --plot other.tex')
        plain, other = ([line for line in self.read(name).splitlines() if line[:2] != '%%']
                        for name in ('plain.tex', 'other.tex'))
        self.assertEqual(other, plain)


if __name__ == '__main__':
    main()
