"""The errors of 2D and 3D runs, and runs in several files."""
import itertools
import json
import math
import random
import shlex

from harness import ProgramTest, main
from tubes import (CONTACT, SOD, along, contact, lattice, legacy, middles, smeared, turned, uniform,
                   words)

NOT_NUMBERS = {'file', 'cells', 'command', 'files', 'spread_rho', 'spread_u', 'spread_p'}


class Meshes(ProgramTest):
    def said(self, command, **options):
        return self.run_command(command, **options).stderr

    def line(self, name, cells, low=0, high=1):
        rows = [(x, *smeared(x, (high - low) / cells)) for x in middles(uniform(cells, low, high))]
        self.write(name, '# time = 0.2\nx rho u p\n' + words(rows))

    def assert_same_table(self, rows, expected):
        self.assertEqual(len(rows), len(expected))
        for row, other in zip(rows, expected):
            for key in other.keys() - NOT_NUMBERS:
                if row[key] != other[key]:
                    self.assertAlmostEqual(float(row[key]), float(other[key]), places=11, msg=key)

    def test_a_3d_run_that_is_uniform_across_the_tube_gets_the_table_of_the_1d_run(self):
        for cells in 16, 32:
            self.line(f'line{cells}', cells)
            for axis in range(3):
                faces = [[0, 0.125, 0.5], [-1, 0, 0.25, 2]]
                faces.insert(axis, uniform(cells))
                fields = along(axis, 1 / cells)
                self.write(f'mesh{axis}-{cells}', legacy(faces, fields))
                rows = [(*point, rho, *u, p) for point in lattice(list(map(middles, faces)))
                        for rho, u, p in [fields(point)]]
                self.write(f'table{axis}-{cells}', '# t = 0.2\nx y z rho u v w p\n' + words(rows))

        for flags in '--norm l1,l2,linf --by-wave', '--average --exclude 2', '--error integral':
            expected = self.rows(f'{SOD} {flags} line16 line32')
            for kind, axis in itertools.product(['mesh', 'table'], range(3)):
                rows = self.rows(f'{SOD} {flags} {kind}{axis}-16 {kind}{axis}-32')
                self.assert_same_table(rows, expected)
                self.assertEqual((rows[0]['cells'], rows[0]['spread_u']), ('96', '0'))

    def test_cells_count_by_volume_and_the_spread_is_reported(self):
        self.write('a', legacy([uniform(4), [0, 0.25, 1], [0]],
                               contact(lambda centre: 0.04 if centre[1] < 0.25 else -0.02)))
        row, = self.rows(f'{CONTACT} a --norm l1,l2,linf')
        for key, value in [('l1_rho', 0.025), ('l2_rho', math.sqrt(0.0007)), ('linf_rho', 0.04),
                           ('spread_rho', 0.06), ('h', 0.25)]:
            self.assertAlmostEqual(float(row[key]), value, places=14)
        self.assertIn('differ by up to 0.06 in rho', self.output(f'{CONTACT} a'))

    def test_a_window_is_closed_and_sets_the_length(self):
        self.write('a', legacy([uniform(10), [0, 1], [0]], contact(lambda centre: 0.01)))
        row, = self.rows(f'{CONTACT} a --window 0.15,0.65')
        self.assertEqual(row['cells'], '6')
        self.assertAlmostEqual(float(row['l1_rho']), 0.006, places=14)
        self.assert_refused(f'{CONTACT} a --window 2,3', '--window')

    def test_ghost_cells_are_skipped(self):
        marks = {0.5: 2, 1.5: 1, 2.5: 8, 3.5: 32}
        self.write('a', legacy([uniform(4), uniform(4, 0, 4), [0]],
                               contact(lambda centre: 0.01 if centre[1] < 1 else math.nan),
                               ghost=lambda centre: marks[centre[1]]))
        row, = self.rows(f'{CONTACT} a')
        self.assertEqual(row['cells'], '4')
        self.assertAlmostEqual(float(row['l1_rho']), 0.01, places=14)

    def test_points_that_only_ghost_cells_have_are_skipped(self):
        text = legacy([uniform(4), [0, 1], [0]], contact(lambda centre: 0),
                      ghost=lambda centre: int(centre[0] > 0.75)).replace(' U ', ' q ')
        self.write('a', text + 'POINT_DATA 10\nSCALARS u float\n' + '0.5 0.5 0.5 0.5 9\n' * 2)
        self.assertEqual(self.rows(f'{CONTACT} a --norm linf')[0]['linf_u'], '0.5')

    def test_a_last_number_without_a_line_end_gets_a_note(self):
        text = legacy([uniform(4), [0], [0]], contact(lambda centre: 0))
        for ending, is_noted in ('\n', False), ('', True):
            self.write('a', text.rstrip() + ending)
            self.assertEqual('cut off' in self.said(f'{CONTACT} a'), is_noted)

    def test_a_turned_tube_needs_its_axis(self):
        def fields(centre):
            rho, u, p = smeared(centre[0], 1 / 16)
            return rho, turned(30)((u, 0.5, 0)), p

        self.line('line', 16)
        self.write('a', legacy([uniform(16), uniform(3, 0, 0.1), [0]], fields, turned(30)))
        self.assert_refused(f'{SOD} a', '--axis')
        rows = self.rows(f'{SOD} a --average --axis {math.sqrt(3)!r},1')
        self.assert_same_table(rows, self.rows(f'{SOD} line --average'))
        self.assert_refused(f'{SOD} a --average --axis x', '--average', 'layers')

    def test_positions_that_differ_by_rounding_are_one(self):
        rows = [(*(float(f'{value:.6g}') for value in turned(30)((x, y, 0))[:2]),
                 smeared(x, 0.1)[0])
                for x in middles(uniform(16)) for y in (0, 0.03, 0.07)]
        self.write('a', 'x y rho\n' + words(rows))
        row, = self.rows(f'{SOD} a --axis {math.sqrt(3)!r},1')
        self.assertAlmostEqual(float(row['h']), 1 / 16, places=6)
        self.assertEqual(row['spread_rho'], '0')

    def test_a_slightly_turned_tube_gets_a_warning(self):
        faces, fields = [uniform(60), uniform(30, -0.25, 0.25), [0]], contact(lambda centre: 0.001)
        self.write('a', legacy(faces, fields, turned(5)))
        self.write('b', legacy(faces, fields))
        self.assertRegex(self.said(f'{CONTACT} a'), r'nearby axis 0\.99\d*,0\.0[789]')
        self.assertNotIn('warning', self.said(f'{CONTACT} b'))

    def test_a_diagonal_tube_in_a_box_gets_a_warning(self):
        self.write('a', legacy([uniform(24), uniform(24), [0]], contact(lambda centre: 0)))
        self.assertRegex(self.said(f'{CONTACT} a --axis 1,1'), 'cross-section.*--window')

    def test_a_cloud_has_the_spacing_of_its_volume(self):
        generator = random.Random(1)
        points = [(0, 0), (1, 0.25), *((generator.random(), generator.random() / 4)
                                       for _ in range(98))]
        self.write('a', 'x y rho\n' + words((x, y, 2.5 if x < 0.5 else 1.5) for x, y in points))
        row, = self.rows(f'{CONTACT} a --axis x --exclude 2')
        self.assertAlmostEqual(float(row['h']), 0.05, places=14)
        self.assertAlmostEqual(float(row['l1_rho']), 0.5 * 0.8, delta=0.02)
        self.assert_refused(f'{CONTACT} a --axis x --average', 'layers')

    def test_a_field_is_measured_where_it_lives(self):
        text = legacy([uniform(4), [0], [0]], contact(lambda centre: 0.01)).replace(' U ', ' q ')
        self.write('a', text + 'POINT_DATA 5\nSCALARS rho float\n9 9 9 9 9\n'
                   'VECTORS velocity float\n' + '0.5 0 0\n' * 5)
        row, = self.rows(f'{CONTACT} a --plot a.gp')
        self.assertAlmostEqual(float(row['l1_rho']), 0.01, places=14)
        self.assertAlmostEqual(float(row['l1_u']), 0.5 * 1.25, places=14)

    def test_the_faces_of_a_dg_code_share_their_width(self):
        self.write('a', 'x rho\n0 2\n0.25 2.4\n0.25 2\n0.75 1\n0.75 1\n1 1\n')
        self.assertAlmostEqual(float(self.rows(f'{CONTACT} a')[0]['l1_rho']), 0.075, places=14)

    def test_density_comes_from_the_temperature_and_names_from_the_file(self):
        self.write('my_line_T_U_p.xy', words([(0.25, 0.25, 0.5, 9, 9, 1), (0.75, 1, 0.5, 9, 9, 1)]))
        self.assertIn('--gas-constant', self.said(f'{CONTACT} my_line_T_U_p.xy'))
        row, = self.rows(f'{CONTACT} my_line_T_U_p.xy --gas-constant 2')
        self.assertEqual((row['l1_rho'], row['l1_u']), ('0.25', '0.5'))

    def test_an_energy_that_the_material_cannot_convert_is_refused(self):
        self.write('a', 'x p sie\n0.25 1 1\n0.75 1 1\n')
        self.assert_refused('rpverify compare --left 2,0,2 --right 1,0,1 --gamma 1 a',
                            'a:2', 'no such quantity')

    def test_time_picks_a_snapshot(self):
        self.write('a', 'x rho\n'
                   + ''.join(f'\n# t = {t}\n0.25 2\n0.75 {1 + t}\n' for t in (1, 2, 4)))
        self.assertEqual(self.rows(f'{CONTACT} a')[0]['l1_rho'], '2')
        self.assertEqual(self.rows(f'{CONTACT} a --time 2.00001')[0]['l1_rho'], '1')
        self.assert_refused(f'{CONTACT} a --time 3', '1, 2, 4')

    def test_doubtful_times_are_pointed_out(self):
        self.write('a', json.dumps({'t': [1, 2, 0], 'x': [0.1, 0.3, 0.5, 0.7, 0.9],
                                    'rho': [[1] * 5] * 3}))
        self.assertIn('--time 2 picks', self.said(f'{CONTACT} a'))
        self.line('b', 4)
        self.assertIn('states the time 0.2, which --time', self.said(f'{SOD} b --time 0.25'))
        self.assertNotIn('overrides', self.said(f'{SOD} b --time 0.2'))

    def test_the_fields_of_one_group_are_taken_together(self):
        steps = {f's{t}': {'time': t, 'rho': [2, 1], 'p': [1 + t, 1 + t]} for t in (1, 2, 4)}
        self.write('a', json.dumps({'x': [0.25, 0.75], **steps}))
        for flags in '--columns rho=s2/rho', '--time 2':
            row, = self.rows(f'{CONTACT} a {flags}')
            self.assertEqual((row['time'], row['l1_p']), ('2', '2'))
        self.assert_refused(f'{CONTACT} a', '--columns')
        self.assert_refused(f'{CONTACT} a --time 3', '--columns')
        self.assert_refused(f'{CONTACT} a --columns rho=s1/rho,p=s2/p', 's1/rho', 'at the time')

    def test_excluding_every_cell_is_pointed_out(self):
        self.line('a', 8)
        said = self.said(f'{SOD} a --exclude 8 --max-error 1', status=1)
        self.assertIn('leaves none of the 8 cells', said)
        self.assertNotIn('nan', said)

    def test_a_row_may_hold_a_million_values(self):
        self.write('a', '1.0 ' * 10**6 + '\n')
        row, = self.rows(f'{CONTACT} a --columns rho --domain 0,1')
        self.assertEqual(row['cells'], '1000000')
        self.assertAlmostEqual(float(row['l1_rho']), 0.5, places=9)

    def blocks(self, pattern, cells):
        """Four blocks, two along the tube and two across it."""
        names = [pattern.format(number) for number in range(4)]
        (self.folder / names[0]).parent.mkdir(exist_ok=True)
        for name, (x, y) in zip(names, itertools.product([0, 0.5], [0, 1])):
            faces = [uniform(cells // 2, x, x + 0.5), [y, y + 0.5, y + 1], [0]]
            self.write(name, legacy(faces, along(0, 1 / cells)))
        return ' '.join(names)

    def test_blocks_are_joined_and_grouped_into_runs(self):
        self.line('line16', 16)
        self.line('line32', 32)
        expected = self.rows(f'{SOD} line16 line32')
        for coarse, fine in ('a/{}.vtk', 'b/{}.vtk'), ('n16.{}.vtk', 'n32.{}.vtk'):
            files = f'{self.blocks(fine, 32)} {self.blocks(coarse, 16)}'
            self.assert_same_table(self.rows(f'{SOD} {files} --min-order=-1'), expected)
        self.assertIn('joined from 4 blocks', self.said(f'{SOD} {files}'))
        self.assert_refused(f'{SOD} n16.0.vtk n16.2.vtk n32.0.vtk', 'folder of their own')

    def test_the_blocks_of_one_run_have_no_order(self):
        self.line('left', 8, 0, 0.5)
        self.line('right', 16, 0.5, 1)
        row, = self.rows(f'{SOD} left right')
        self.assertEqual((row['cells'], row['files']), ('24', '2'))
        self.assert_refused(f'{SOD} left right --min-order 1', 'blocks of one run')
        self.line('far', 8, 0.75, 1)
        self.assertIn('gap', self.said(f'{SOD} left far'))

    def test_a_run_with_a_missing_block_has_no_order_and_passes_no_gate(self):
        for cells, quarter in itertools.product([16, 32], range(4)):
            faces = [uniform(cells // 4, quarter / 4, quarter / 4 + 0.25), [0, 1], [0]]
            self.write(f'n{cells}.{quarter}', legacy(faces, along(0, 1 / cells)))
        files = 'n16.0 n16.1 n16.2 n16.3 n32.0 n32.1 n32.3'
        finest = self.rows(f'{SOD} {files}')[1]
        self.assertEqual((finest['h'], finest['order_rho']), ('0.03125', ''))
        self.assertIn('gap from 0.5 to 0.75', self.said(f'{SOD} {files}'))
        for gate in '--min-order=-9', '--max-error 9':
            self.assert_refused(f'{SOD} {files} {gate}', 'no gate')
            self.assertNotIn('gap', self.said(f'{SOD} {files} n32.2 {gate}'))

    def test_no_order_is_fitted_across_different_stretches(self):
        self.line('whole', 16)
        self.line('part', 32, 0, 0.7)
        rows = self.rows(f'{SOD} whole part')
        self.assertEqual([row['order_rho'] + row['fitted_order_rho'] for row in rows], ['', ''])
        self.assert_refused(f'{SOD} whole part --min-order 0', 'covers 0 to 1')
        self.assertTrue(self.rows(f'{SOD} whole part --window 0,0.7')[1]['order_rho'])

    def test_thin_tubes_of_cell_centres_are_a_series(self):
        for across in 1, 2:
            for cells in 8, 32:
                centres = lattice([middles(uniform(across, 0, across / cells)),
                                   middles(uniform(cells))])
                self.write(f'n{cells}', 'x y rho\n' + words((x, y, 1 - y) for x, y in centres))
            self.assertEqual([row['files'] for row in self.rows(f'{SOD} n8 n32')], ['1', '1'])

    def test_turned_blocks_are_joined_though_their_boxes_overlap(self):
        for name, y in ('a', 0), ('b', 0.1):
            self.write(name, legacy([uniform(8), [y, y + 0.1], [0]], along(0, 0.1), turned(45)))
        self.assertEqual([row['cells'] for row in self.rows(f'{SOD} a b --axis 1,1')], ['16'])

    def test_labels_name_the_runs_and_the_command_repeats_them(self):
        self.line('fine', 32)
        self.line('coarse', 16)
        flags = '--label F,C --axis=-1,0 --window=-0.9,0 --columns p=rho,rho=p --gas-constant 2'
        rows = self.rows(f'{SOD} fine coarse {flags} --plot a.gp')
        self.assertEqual([row['label'] for row in rows], ['C', 'F'])
        self.assertIn('label "C"', self.read('a.gp'))
        self.assertEqual(self.rows(*shlex.split(rows[0]['command'])), rows)
        self.assertIn('--gas-constant', rows[0]['command'])
        self.assert_refused(f'{SOD} fine coarse --label F', '--label')


main()
