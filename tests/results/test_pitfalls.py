"""Ordinary files that are easily misread, and the warnings and refusals that keep a gate honest."""
import json
from pathlib import Path

from harness import ProgramTest, main
from tubes import CONTACT, SOD, contact, lattice, legacy, middles, uniform, words

FILES = Path(__file__).resolve().with_name('files')
FLOWING = 'rpverify compare --left 2,1,1 --right 2,1,1 --domain 0,1'
X = middles(uniform(4))
RHO = [2.01, 2.01, 1.01, 1.01]


class Pitfalls(ProgramTest):
    def said(self, command, **options):
        return self.run_command(command, **options).stderr

    def assert_error(self, command, text, key, expected):
        self.write('a', text if isinstance(text, str) else json.dumps(text))
        with self.subTest(text):
            row, = self.rows(f'{command} a')
            self.assertAlmostEqual(float(row[key]), expected, places=12)

    def test_a_gate_refuses_initial_data_and_warns_of_another_time(self):
        self.output('rpexact sod --time 0 --cells 8 --output start')
        self.assert_refused(f'{SOD} start --max-error 1', 'the time 0', '--time')
        self.output(f'{SOD} start --max-error 1 --time 0')
        self.output('rpexact sod --time 0.1 --cells 8 --output early')
        self.assertIn("not at the problem's, 0.2", self.said(f'{SOD} early --max-error 1'))
        self.assertNotIn('warning', self.said(f'{SOD} early'))

    def test_a_gate_refuses_a_snapshot_with_a_missing_file(self):
        said = self.run_command(f'{SOD} --max-error 9', FILES / 'share.0.hdf5', status=2).stderr
        self.assertRegex(said, '(?s)1 of them are missing.*no gate|build rpkit with')

    def cut(self, name, cells, first, last):
        """Sod's solution with an error of first order, in the rows between two positions."""
        rows = [(float(row['x']), float(row['rho']) + 0.1 / cells)
                for row in self.rows(f'rpexact sod --cells {cells}')]
        self.write(name, 'x rho\n' + words(row for row in rows if first < row[0] < last))

    def test_no_gate_passes_a_run_that_lacks_a_wave_of_another(self):
        for cells in 50, 100, 200:
            self.cut(f'n{cells}', cells, 0, 1)
        for first, last in (0, 0.825), (0, 0.855), (0.28, 1):
            self.cut('cut', 200, first, last)
            for gate in '--min-order 0.5', '--max-error 1', '--check':
                self.assert_refused(f'{SOD} n50 n100 cut {gate}', 'cut covers', '--window')
            self.assertIn('no order', self.output(f'{SOD} n50 n100 cut'))
            self.assertNotIn('warning', self.said(
                f'{SOD} n50 n100 cut --window 0.303,0.813 --min-order 0.9'))
        self.cut('cut', 200, 0, 0.95)
        self.output(f'{SOD} n50 n100 cut --min-order 0.9')

    def test_no_gate_passes_a_run_that_lacks_a_wave_of_the_domain(self):
        for cells in 100, 200:
            self.cut(f'n{cells}', cells, 0, 0.8)
        self.assertIn('n200: the waves leave the domain 0,0.8;', self.said(f'{SOD} n200'))
        for files in 'n200', 'n100 n200 --domain 0,1':
            self.assert_refused(f'{SOD} {files} --max-error 1', 'lacks', '--window 0,0.8')
        for files in 'n200 --window 0,0.8', 'n200 --domain 0,0.8', 'n100 n200':
            self.output(f'{SOD} {files} --max-error 1')

    def test_no_gate_passes_data_without_a_wave(self):
        for cells in 100, 200, 400:
            self.cut(f'n{cells}', cells, 0, 0.2)
        for gate in '--min-order 0.5', '--max-error 1 --domain 0,0.2', '--check':
            self.assert_refused(f'{SOD} n100 n200 n400 {gate}', 'without a wave')
        self.output(f'{FLOWING} n100 --max-error 9')
        self.cut('plateau', 100, 0.7, 0.8)
        self.assert_refused(f'{SOD} plateau --domain 0.7,0.8 --max-error 1', 'without a wave')
        self.output(f'{SOD} plateau --window 0.7,0.8 --max-error 1')

    def test_every_form_of_energy_is_offered_and_read(self):
        # rho = 2, u = 1 and p = 1, so the internal energy per volume is 2.5 and the kinetic 1.
        for name, value in [('energy', 3.5), ('rho_eint', 2.5), ('e', 1.25),
                            ('specific_total_energy', 1.75)]:
            arrays = {'x': X, 'rho': [2] * 4, 'u': [1] * 4, 'internal_energy': [value] * 4}
            self.assert_error(f'{FLOWING} --columns {name}=internal_energy', arrays, 'l1_p', 0)
            self.assert_refused(f'{FLOWING} a', f' {name} ')
            self.assert_refused(f'{FLOWING} a --columns what=internal_energy', f' {name},')
        self.assertIn('rho_eint', self.output('rpverify compare --help'))

    def test_unsorted_dg_nodes_are_read_once_sorted_as_advised(self):
        nodes = [(cell / 4 + node / 8, 2.01) for node in range(3) for cell in range(4)]
        self.write('a', 'x rho\n' + words(nodes))
        self.assert_refused(f'{FLOWING} a', 'sort the nodes')
        self.assert_error(f'{FLOWING} --norm linf',
                          'x rho\n' + words(sorted(nodes)), 'linf_rho', 0.01)

    def test_a_caption_gives_the_time_of_each_grid(self):
        self.output('rpexact sod --cells 8 --output late')
        self.output('rpexact sod --cells 16 --time 0 --output start')
        self.assertIn('t = 0.2, 0 by grid)', self.output(f'{SOD} start late'))

    def test_a_saved_profile_of_another_problem_says_so(self):
        for problem, flag in [('dam-step', '--gravity 1'), ('dam-step', '--bed 0,0.5'),
                              ('duct-subsonic', '--area 1,1.1'), ('sod', '--area 1,2'),
                              ('sod', '--gamma 1.5,1.6'), ('sod', '--left 2,0,1')]:
            for form in 'text', 'json':
                self.output(f'rpexact {problem} {flag} --cells 20 --format {form} --output a')
                said = self.said(f'rpverify compare --problem {problem} a')
                self.assertIn(f'states another problem: {flag}, not', said)
                self.assertNotIn('hint', said)
                self.assertNotIn('another', self.said(
                    f'rpverify compare --problem {problem} {flag} a'))

    def test_a_file_that_states_its_time_gets_no_hint_of_another(self):
        table = self.output('rpexact sod --time 0.1 --cells 50 --format csv')
        self.assertIn('t = 0.1 fits', self.said(f'{SOD} -', input=table))
        self.assertNotRegex(self.said(f'{SOD} -', input='# t = 0.2\n' + table), 'hint.* t = ')

    def test_negative_values_get_a_warning_where_the_material_has_none(self):
        self.write('a', 'x rho p\n0.25 2 -0.5\n0.75 -1 1\n')
        self.assertRegex(self.said(f'{CONTACT} a'), '(?s)density is neg.*pressure is neg')
        self.assertNotIn('pressure is negative', self.said(f'{CONTACT} a --pinf 1'))

    def test_a_growing_error_gets_a_warning(self):
        for cells, error in (4, 0.3), (8, 0.01), (16, 0.02):
            rows = [(x, 1 + error) for x in middles(uniform(cells))]
            self.write(f'n{cells}', 'x p\n' + words(rows))
        self.assertRegex(self.said(f'{CONTACT} n4 n8 n16'), 'error of p grows.* n8 .* n16')
        self.assertNotIn('grows', self.said(f'{CONTACT} n4 n8'))

    def test_what_could_be_geometry_is_never_taken_for_uniform_cells(self):
        uneven = [0.1, 0.2, 0.3, 0.9]
        for arrays, name in [({'r': uneven}, "'r'"), ({'edges': uneven + [1]}, 'edges'),
                             ({'s': uneven}, "'s'"), ({'points': uneven[::-2] * 2}, 'points'),
                             ({'q': [[0, x] for x in uneven]}, "'q'"),
                             ({'connectivity': [[0, 1]] * 4}, 'connectivity')]:
            self.write('a', json.dumps({'rho': RHO, **arrays}))
            self.assert_refused(f'{CONTACT} a --domain 0,1', name, '--columns')
        self.write('a', 's rho\n' + words(zip(uneven, RHO)))
        self.assert_refused(f'{CONTACT} a --domain 0,1', "'s'")
        self.assert_error(f'{CONTACT} --domain 0,1 --columns=-=r', {'rho': RHO, 'r': uneven},
                          'l1_rho', 0.01)
        self.assert_error(f'{CONTACT} --columns x=r', {'rho': RHO, 'r': X}, 'l1_rho', 0.01)
        self.assert_error(f'{CONTACT} --domain 0,1', {'rho': RHO, 'number': [1, 2, 3, 4]},
                          'l1_rho', 0.01)

    def test_arrays_without_coordinates_take_the_axis_in_either_order(self):
        for rho in [RHO] * 3, [[value] * 3 for value in RHO], [[RHO] * 2] * 3:
            self.assert_error(f'{CONTACT} --domain 0,1 --axis x', {'rho': rho}, 'l1_rho', 0.01)
            self.assert_refused(f'{CONTACT} a --domain 0,1', '--axis')
            self.assert_refused(f'{CONTACT} a --axis x', '--domain')
        self.assert_error(f'{CONTACT} --domain 0,1 --axis y',
                          {'rho': [RHO] * 3, 'u': [[9] * 4] * 3, 'v': [[0.5] * 4] * 3}, 'l1_u', 0.5)

    def test_an_internal_energy_is_not_the_total(self):
        """The total is 3.5 per volume, and the internal 2.5."""
        for names, values in [('momentum_x GasEnergy', '2.5'), ('xmom rho_e', '2.5'),
                              ('momentum_x Energy GasEnergy', '3.5 2.5'), ('rho_v1 rho_e', '3.5'),
                              ('x-GasMomentum gasEnergy', '3.5'), ('xmom rho_E rho_e', '3.5 2.5'),
                              ('rhou ener en', '2.5 3.5'), ('rhou TotalEnergy eint', '1.75 1.25')]:
            self.assert_error(FLOWING, f'x rho {names}\n0.25 2 2 {values}\n0.75 2 2 {values}\n',
                              'l1_p', 0)

    def test_masked_points_do_not_count(self):
        rows = [(-0.125, 0, 0), *((x, rho, 1) for x, rho in zip(X, RHO))]
        for name in 'vtkValidPointMask', 'VTKVALIDPOINTMASK':
            self.assert_error(CONTACT, f'x rho {name}\n' + words(rows), 'l1_rho', 0.01)

    def test_ghost_zones_of_an_athena_table_do_not_count(self):
        rows = enumerate(zip([-0.125, *X, 1.125], [9, *RHO, 9]))
        self.assert_error(f'{CONTACT} --domain 0,1', '# Athena++ data at time=1\n# i x1v rho\n'
                          + words((i, *row) for i, row in rows), 'l1_rho', 0.01)

    def test_vacuum_has_no_velocity(self):
        self.assert_error('rpverify compare --left 1,0,1 --right 0,0,0 --time 0.01',
                          'x rho u\n-1 1 0.25\n1 1e-9 7\n', 'l1_u', 0.5)

    def test_each_value_at_a_face_is_compared_on_its_own_side(self):
        rows = [(0, 2), (0.5, 2), (0.5, 1), (1, 1)]
        self.assert_error(CONTACT, 'x rho\n' + words(rows), 'l1_rho', 0)
        self.assert_error(CONTACT, 'x rho\n' + words(rows[::-1]), 'l1_rho', 0)
        self.assert_error(CONTACT, 'x rho\n0 2\n0.5 1\n0.5 2\n1 1\n', 'l1_rho', 0.5)
        self.assert_error(CONTACT, '# vtk DataFile Version 2.0\n\nASCII\nDATASET POLYDATA\n'
                          'POINTS 4 float\n0.5 0 0 0.5 0 0 0 0 0 1 0 0\nLINES 2 6\n2 0 3\n2 2 1\n'
                          'POINT_DATA 4\nSCALARS rho float\n1 2 2 1\n', 'l1_rho', 0)

    def test_the_nodes_of_elements_may_stand_in_rows_or_columns(self):
        x, rho = [[0.5, 0.75, 1], [0, 0.25, 0.5]], [[1, 1.1, 1], [2, 2, 2]]
        for turn in list, lambda rows: list(zip(*rows)):
            self.assert_error(CONTACT, {'x': turn(x), 'rho': turn(rho)}, 'l1_rho', 0.025)

    def test_tecplot_records(self):
        rows, names = words(zip(X, RHO)), 'VARIABLES="x","rho"'
        for text in [f'TITLE="ZONE I=9" {names} ZONE T="a", I=4\n{rows}',
                     f'{names}\nTEXT X=1, Y=9,\n T="a \\" ZONE I=2"\nZONE I=4\n{rows}TEXT T="b"\n',
                     f'GEOMETRY X=0, T=LINE\n1\n2\n0 0\n1 1\n{names}\nZONE I=4\n{rows}'
                     'GEOMETRY T=CIRCLE\n0.5\n']:
            self.assert_error(CONTACT, text, 'l1_rho', 0.01)
        for strand, time in (0, 0.2), (1, 0):
            self.assert_error(SOD, f'{names}\nZONE STRANDID={strand}, SOLUTIONTIME=0\n{rows}',
                              'time', time)

    def test_a_tecplot_wall_does_not_count(self):
        flow = words((x, y, rho) for y in (0, 1) for x, rho in zip(X, RHO))
        wall = words((x, 0, 9) for x in X)
        self.assert_error(CONTACT, f'VARIABLES=x,y,rho\nZONE I=4 J=2\n{flow}ZONE I=4\n{wall}',
                          'l1_rho', 0.01)

    def test_clawpack_may_have_tracers(self):
        head = '1 grid_number\n1 AMR_level\n2 mx\n0.0 xlow\n0.5 dx\n\n'
        self.assert_error(FLOWING, head + '2 2 3.5 0.7\n' * 2, 'l1_p', 0)
        self.write('a', head + '2 2 0 3.5\n' * 2)
        self.assert_refused(f'{FLOWING} a', '--columns')

    def test_unwritten_steps_are_passed_over_and_a_breakdown_is_not(self):
        history = {'x': X, 't': [0, 1, 2, 3, 4], 'rho': [[1] * 4, RHO] + [[0] * 4] * 3}
        self.assert_error(CONTACT, history, 'time', 1)
        self.assert_refused(f'{CONTACT} a --time 3', 'their times are 0, 1')
        self.write('a', json.dumps({**history, 'rho': [RHO] * 4 + [[None] * 4]}))
        self.assertIn('NaN', self.said(f'{CONTACT} a', status=1))

    def refined_blocks(self, head):
        """Two levels side by side, of which the finer is 0.04 off on a quarter of the area."""
        for i, (x, y, cells) in enumerate([(0, 0, 4), (0, 1, 4), (0.5, 0, 4), (0.5, 1, 8)]):
            points = lattice([middles(uniform(cells, x, x + 0.5)),
                              middles(uniform(cells // 2, y / 16, (y + 1) / 16))])
            self.write(f'b{i}', head + words((*point, 2 - 2 * x + 0.04 * (cells == 8))
                                             for point in points))
        return self.rows(f'{CONTACT} b0 b1 b2 b3 --max-error 1')[0]

    def test_a_thin_refined_tube_has_an_axis_and_no_gap(self):
        self.assertEqual(self.refined_blocks('x y rho\n')['files'], '4')
        row = self.refined_blocks('# Athena++ data at time=1\n# x1v x2v rho\n')
        self.assertAlmostEqual(float(row['l1_rho']), 0.01, places=12)

    def test_smearing_and_windows_are_no_wrong_end_states(self):
        self.output('rpverify sod --degree 0 --cells 20 --levels 2 --save runs')
        for name in self.files('runs'):
            for flags in '', '--window 0.3,0.7', '--window 0.22,0.88':
                said = self.said(f'{SOD} runs/{name} {flags}')
                self.assertNotIn('end state', said)
                self.assertNotIn('gamma', said)

    def test_another_gamma_is_hinted_at(self):
        self.output('rpverify sod --gamma 5/3 --degree 0 --cells 200 --levels 1 --save runs')
        table = self.read('runs/sod-dg-200.txt').partition('# time')[2]
        self.assertIn('give --gamma 5/3', self.said(f'{SOD} -', input='# time' + table))

    def test_a_missing_file_is_not_too_few_grids(self):
        self.assert_refused(f'{SOD} n*.csv --min-order 1', 'cannot open')
        self.write('a', legacy([uniform(4), [0], [0]], contact(lambda centre: 0)))
        self.assert_refused(f'{SOD} a --min-order 1', 'there is one')


main()
