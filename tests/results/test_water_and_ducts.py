"""Results in shallow water and in ducts, on steady states whose errors follow by hand."""
import json

from harness import ProgramTest, main

LAKE = 'rpverify compare --left 2,0 --right 1,0 --bed 0,1 --x0 0.5 --domain 0,1'
RIVER = 'rpverify compare --equations shallow-water --left 2,3 --right 2,3 --x0 0.5 --domain 0,1'
DUCT = 'rpverify compare --left 1,0,1 --right 1,0,1 --area 4,2 --x0 0.5 --domain 0,1'
GAS_WORDS = r'\b(rho|p|pressure|density|gamma|energy|vacuum)\b|_rho\b|_p\b'


class WaterAndDucts(ProgramTest):
    def assert_errors(self, command, text, **expected):
        self.write('a', text)
        with self.subTest(text):
            row, = self.rows(f'{command} a')
            for field, error in expected.items():
                if error is None:
                    self.assertEqual(row[f'l1_{field}'], '')
                else:
                    self.assertAlmostEqual(float(row[f'l1_{field}']), error, places=12)

    def test_each_of_u_and_q_gives_the_other(self):
        for names in 'h hu', 'depth discharge', 'WATER DEPTH xmomentum', 'h h_v', 'h q':
            self.assert_errors(RIVER, f'x {names}\n0.25 2.5 10\n0.75 2.5 10\n', h=0.5, u=1, q=4)
        for names in 'h u', 'h v':
            self.assert_errors(RIVER, f'x {names}\n0.25 2.5 4\n0.75 2.5 4\n', h=0.5, u=1, q=4)

    def test_u_and_q_are_each_taken_as_written(self):
        self.assert_errors(RIVER, 'x h u q\n0.25 2 4 8.5\n0.75 2 4 8.5\n', h=0, u=1, q=2.5)
        self.assert_errors(RIVER, 'x q\n0.25 7\n0.75 7\n', h=None, u=None, q=1)
        self.assert_errors(RIVER, 'x u\n0.25 7\n0.75 7\n', h=None, u=4, q=None)

    def test_the_depth_comes_from_the_surface_and_the_bed(self):
        for name in 'eta', 'stage', 'H', 'FREE SURFACE':
            self.assert_errors(LAKE, f'x,{name},z\n0.25,2.25,0\n0.75,2.25,1\n', h=0.25)
        self.assert_errors(LAKE, 'x eta b\n0.25 12.25 10\n0.75 12.25 11\n', h=0.25)
        self.assert_errors(LAKE, 'x eta h\n0.25 9 2.5\n0.75 9 1.5\n', h=0.5)
        self.assert_errors(f'{LAKE} --columns surface=a', 'x a h\n0.25 3 2\n0.75 3 1\n', h=1)
        self.assert_errors(f'{LAKE} --columns x,surface', '0.25 3\n0.75 3\n', h=1)

    def test_the_density_of_water_is_not_its_depth(self):
        self.assert_errors(LAKE, 'x rho h p\n0.25 1000 2 5\n0.75 1000 1 5\n', h=0, q=None)

    def test_the_discharge_is_taken_along_the_axis(self):
        rows = ''.join(f'{x} {y} 2 0 7\n' for x in (0, 1) for y in (0.25, 0.75))
        self.assert_errors(f'{RIVER} --axis y', 'x y h hu hv\n' + rows, h=0, u=0.5, q=1)

    def test_u_is_skipped_on_a_dry_bed(self):
        self.assert_errors('rpverify compare --left h=1,u=0 --right 0,0 --x0 0.5 --time 0.01',
                           'x h q\n0.25 1 0\n0.75 0.25 1\n', h=0.125, u=0, q=0.5)
        self.assert_errors(RIVER, 'x h q\n0.25 0 1\n0.75 2 6\n', u=1.5)

    def test_clawpack_has_h_and_q_first(self):
        head = '1 grid_number\n1 AMR_level\n2 mx\n0.0 xlow\n0.5 dx\n\n'
        for row in '2.5 10\n', '2.5 10 -1\n', '2.5 10 0 0\n':
            self.assert_errors(RIVER, head + 2 * row, h=0.5, u=1, q=4)

    def test_the_area_divides_what_holds_it(self):
        for names in 'rhoA rhouA rhoEA', 'a_rho a_rho_v1 a_e':
            self.assert_errors(DUCT, f'x {names}\n0.25 8 8 24\n0.75 4 4 12\n', rho=1, u=1, p=1)
        self.assert_errors(DUCT, 'x rhoA rho rhouA\n0.25 9 2 8\n0.75 9 2 4\n', rho=1, u=1)

    def test_each_of_two_nodes_on_the_jump_has_its_own_level(self):
        self.assert_errors(DUCT, 'x a_rho a\n0 4 4\n0.5 4 4\n0.5 2 2\n1 2 2\n', rho=0)
        self.assert_errors(DUCT, 'x a_rho a\n0.25 4 1.2\n0.75 2 4\n', rho=0)
        self.assert_errors(LAKE, 'x H b\n0 2 0\n0.5 2 0\n0.5 2 1\n1 2 1\n', h=0)

    def test_saved_profiles_read_back(self):
        for problem, options in [('dam-step', ''), ('ritter', '--average'), ('duct-shock', ''),
                                 ('waterfall', '--fields surface,q,bed,froude --format csv'),
                                 ('dam-step', '--format json')]:
            self.output(f'rpexact {problem} --cells 41 {options} --output saved')
            for row in self.rows(f'rpverify compare --problem {problem} saved --by-wave'):
                errors = [float(row[key] or 0) for key in row if key.startswith('l1_')]
                self.assertEqual(len(errors), 3)
                self.assertTrue(row['region'] != 'all' or max(errors) < 1e-12, row)

    def test_the_nearest_of_three_solutions_is_named(self):
        for problem in 'step-three', 'duct-three':
            for number in '123':
                self.output(f'rpexact {problem} --solution {number} --cells 200 --output a')
                command = f'rpverify compare --problem {problem} a'
                self.assertEqual(self.rows(command)[0]['approaches'], number)
                said = self.run_command(command).stderr
                self.assertIn(f'approaches the solution with --solution {number}', said)
                self.assertEqual('are against 1' in self.output(command), number != '1')
                self.assertNotIn('are against', self.output(f'{command} --solution {number}'))

    def test_gates_take_the_fields_of_water(self):
        self.write('a', 'x h q\n0.25 2 7\n0.75 2 7\n')
        self.output(f'{RIVER} a --max-error 0.5')
        self.run_command(f'{RIVER} a --max-error 0.5 --gate-field q', status=1)
        self.assert_refused(f'{RIVER} a --gate-field p', '--gate-field')

    def test_nothing_speaks_of_a_gas(self):
        self.write('a', 'x h q\n0.25 -1 -7\n0.75 9 -7\n')
        for form in 'text', 'csv', 'json', 'latex', 'markdown':
            done = self.run_command(f'{LAKE} a --by-wave --norm l1,l2 --format {form}')
            self.assertNotRegex(done.stdout + done.stderr, GAS_WORDS)
            self.assertIn('depth is negative', done.stderr)
        report = json.loads(self.output(f'{LAKE} a --norm l2 --format json'))
        self.assertIn('l2_q', report['runs'][0])
        for text, options in [('x a\n0 1\n1 1\n', ''), ('{"x": [0, 1], "a": [1, 1]}', ''),
                              ('0 1\n1 1\n', '--columns x,-'), ('0 1\n1 1\n', '--columns x,a')]:
            self.write('a', text)
            self.assertNotRegex(self.run_command(f'{LAKE} a {options}', status=2).stderr, GAS_WORDS)

    def test_columns_are_suggested_for_water(self):
        saved = self.output('rpexact dam-step --cells 50 --fields q,surface').splitlines()
        self.write('a', '\n'.join(line for line in saved if line[0] != '#'))
        self.assert_refused('rpverify compare --problem dam-step a', '--columns x,q,surface')


if __name__ == '__main__':
    main()
