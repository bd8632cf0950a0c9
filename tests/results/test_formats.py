"""Files that other libraries wrote (see make_files.py), and damaged ones."""
import csv
import os
import resource
import subprocess
from pathlib import Path

from harness import BUILD, ProgramTest, column, main

FILES = Path(os.environ.get('RPKIT_RESULT_FILES', Path(__file__).resolve().with_name('files')))
SOD = 'rpverify compare --problem sod'
NORMS = f'{SOD} --norm l1,l2,linf'
ERRORS = [f'{norm}_{field}' for norm in ('l1', 'l2', 'linf') for field in ('rho', 'u', 'p')]


def is_sanitized():
    return b'__asan_init' in (BUILD / 'rpverify').read_bytes()


class Formats(ProgramTest):
    def files_that_this_build_reads(self, pattern):
        paths = [path for path in sorted(FILES.glob(pattern)) if path.is_file()]
        self.assertTrue(paths)
        for path in paths:
            done = subprocess.run([BUILD / 'rpverify', 'compare', '--problem=sod', path],
                                  capture_output=True, text=True)
            if 'build rpkit with lib' not in done.stderr:
                yield path

    def assert_same_errors(self, row, expected, keys=ERRORS):
        for key in keys:
            self.assertAlmostEqual(float(row[key]) / float(expected[key]), 1, places=12, msg=key)

    def test_every_format_gives_the_errors_of_the_same_values_in_csv(self):
        expected, = self.rows(NORMS, FILES / 'tube.csv')
        for path in self.files_that_this_build_reads('tube*'):
            with self.subTest(path.name):
                has_no_time = 'meshio-' in path.name or path.suffix == '.npy'
                row, = self.rows(NORMS + ' --time 0.125' * has_no_time, path)
                self.assert_same_errors(row, expected, ERRORS + ['h', 'time', 'spread_rho'])

    def test_a_grid_in_attributes_gives_the_errors_of_the_same_values_in_csv(self):
        expected, = self.rows(NORMS, FILES / 'tube.csv')
        for path in self.files_that_this_build_reads('cholla.h5.0'):
            row, = self.rows(NORMS, path, FILES / 'cholla.h5.1')
            self.assert_same_errors(row, expected, ERRORS + ['h', 'time'])
            self.assertIn('1 of them are missing', self.run_command(SOD, '--axis=x', path).stderr)

    def test_a_bare_table_takes_a_list_of_columns(self):
        expected, = self.rows(NORMS, FILES / 'tube.csv')
        row, = self.rows(f'{NORMS} --time 0.125 --columns x,y,z,rho,u,v,w,p', FILES / 'table.npy')
        self.assert_same_errors(row, expected)

    def test_cells_are_weighed_by_their_sizes_at_their_centroids(self):
        for path in self.files_that_this_build_reads('mesh-*.vt?'):
            listed = FILES / f'mesh-{path.name.split("-")[1]}.csv'
            cells = list(csv.DictReader(listed.read_text().splitlines()))
            exact = column(self.rows('rpexact sod --time 0.125 --at', listed), 'rho')
            sizes = column(cells, 'size')
            error = sum(size * abs(rho - there)
                        for size, rho, there in zip(sizes, column(cells, 'rho'), exact))
            with self.subTest(path.name):
                row, = self.rows(f'{SOD} --axis x', path)
                self.assertAlmostEqual(float(row['l1_rho']), error / sum(sizes), places=9)

    def test_binary_files_may_come_through_a_pipe(self):
        for path in self.files_that_this_build_reads('tube-[ghr]*'):
            if path.name != 'tube-grids.h5':  # a pipe shows no mark beyond its first 4 KiB
                with subprocess.Popen(['cat', path], stdout=subprocess.PIPE) as pipe:
                    row, = self.rows(f'{SOD} -', stdin=pipe.stdout, input=None,
                                     env={**os.environ, 'TMPDIR': str(self.folder)})
                self.assertEqual(row['l1_p'], self.rows(SOD, path)[0]['l1_p'])
                self.assertEqual(self.files(), [])

    def test_doubtful_files_are_refused_with_the_cause_in_their_name(self):
        for path in self.files_that_this_build_reads('refused-*'):
            said = self.run_command(SOD, path, status=2).stderr
            self.assertIn(path.stem.partition('-')[2], said.replace(str(path), ''))
            self.assertEqual(said.count('\n'), 1, said)

    def test_netcdf_that_lacks_its_last_byte_is_refused(self):
        for path in self.files_that_this_build_reads('tube-blocks.exo'):
            (self.folder / 'cut').write_bytes(path.read_bytes()[:-1])
            self.assert_refused(f'{SOD} cut', 'cut off')

    def test_half_a_file_is_refused_by_name(self):
        for path in self.files_that_this_build_reads('tube[-.][!c]*'):
            whole = path.read_bytes()
            (self.folder / 'half').write_bytes(whole[:len(whole) * 2 // 3])
            with self.subTest(path.name):
                said = self.run_command(f'{SOD} half', status=2).stderr
                self.assertRegex(said, r'^rpverify: half.*(cut off|damaged).*\n$')


class Refusals(ProgramTest):
    def test_well_known_formats_are_named(self):
        for name, start, words in [
                ('a', 'MATLAB 7.3 MAT-file', 'MATLAB'), ('a', '!<<PDB:3>>', 'Silo'),
                ('a', '\xc0\xa8\xa3\xa9ADF Database Version', 'CGNS'),
                ('a', '#!TDV112\1\0', 'binary Tecplot'), ('a.dbl', '\0\0\0\0\0\0\xf0?', 'PLUTO'),
                ('a', 'FORMAT\ntype: ensight gold\n', 'EnSight'), ('a', '\xec+\x08\0', 'SU2'),
                ('a', 'InitialCycleNumber = 9\n', 'Enzo'), ('a.out00001', '\4\0\0\0', 'RAMSES')]:
            self.write(name, start, 'latin-1')
            self.assert_refused(f'{SOD} {name}', words)

    def test_folders_are_named(self):
        for name, text, words in [('0.1/p', 'FoamFile', 'in its case'), ('a/b', '', 'folder'),
                                  ('chk0/Header', 'CheckPointVersion_1.0', 'pass a plotfile')]:
            (self.folder / name).parent.mkdir()
            self.write(name, text)
            self.assert_refused(f'{SOD} {Path(name).parent}', words)

    def test_stated_sizes_are_tested_before_memory_is_taken(self):
        legacy = '# vtk DataFile Version 3.0\n\nBINARY\nDATASET '
        self.write('a', legacy + 'POLYDATA\nPOINTS 99999999 double\n1234')
        self.assert_refused(f'{SOD} a', 'POINTS', 'cut off')
        self.write('a', legacy + 'STRUCTURED_POINTS\nDIMENSIONS 9999 9999 9999\n')
        self.assert_refused(f'{SOD} a', 'at most 100000000')

    def test_lists_and_entities(self):
        def listing(name):
            return (f'<VTKFile type="vtkMultiBlockDataSet"><vtkMultiBlockDataSet>'
                    f'<DataSet file="{name}"/></vtkMultiBlockDataSet></VTKFile>')

        self.write('a.vtm', listing('b.vtm'))
        if 'build rpkit with' in self.run_command(f'{SOD} a.vtm', status=2).stderr:
            return
        self.assert_refused(f'{SOD} a.vtm', 'b.vtm is missing')
        self.write('b.vtm', listing('a.vtm'))
        self.assert_refused(f'{SOD} a.vtm', 'a.vtm names itself')
        self.write('a.vtm', '<!DOCTYPE a [<!ENTITY b "c">]>' + listing('&b;'))
        self.assert_refused(f'{SOD} a.vtm', 'entities')

    def test_endless_comments_and_blank_lines_end(self):
        batch = 'rho_l,u_l,p_l,rho_r,u_r,p_r\n1,0,1,1,0,1'
        for command, start, line in [(f'{SOD} -', 'x,rho\n0.5,1', ' ' * 50),
                                     (f'{SOD} -', 'VARIABLES=x,rho\nZONE I=9 F=BLOCK\n1', '#' * 50),
                                     ('rpexact sod --at -', 'x\n0.5', '#' * 50),
                                     ('rpexact --batch -', batch, ' ' * 50)]:
            with subprocess.Popen(['sh', '-c', 'echo "$1"; exec yes "$2"', '-', start, line],
                                  stdout=subprocess.PIPE) as pipe:
                said = self.run_command(command, status=2, stdin=pipe.stdout, input=None).stderr
            self.assertIn('16 MiB of comments and empty lines', said)

    def test_json_is_measured_before_it_is_parsed(self):
        with open(self.folder / 'large.json', 'w') as file:
            file.write('{"x": [')
            file.truncate(2 << 30)
        self.assert_refused(f'{SOD} large.json', '100 MiB')

    def test_json_that_fills_the_memory_is_not_called_damaged(self):
        if is_sanitized():
            return
        self.write('a.json', '{"columns": ["x", "rho"], "rows": [' + '[0,1],' * 2000000 + '[1,1]]}')
        for mib in 120, 135, 150:
            said = self.run_command(
                f'{SOD} a.json', status=4,
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (mib << 20,) * 2)).stderr
            self.assertIn('out of memory', said)


main()
