import json
import re
import shlex

from harness import ProgramTest, column, main

# A contact at rest at x = 0.5, so that errors can be worked out by hand.
CONTACT = 'rpverify compare --left 2,0,1 --right 1,0,1 --x0 0.5 --domain 0,1'


def contact_rows(cells, offset):
    """x and a density that is off by `offset` everywhere."""
    return [((i + 0.5) / cells, (2 if 2 * i < cells else 1) + offset) for i in range(cells)]


def table(header, rows, separator=','):
    return ''.join(separator.join(map(str, row)) + '\n' for row in [header, *rows] if row)


class Errors(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write('coarse.csv', table(['x', 'rho'], contact_rows(10, 0.04)))
        self.write('fine.csv', table(['x', 'rho'], contact_rows(20, 0.01)))

    def test_files_are_ordered_from_coarse_to_fine(self):
        coarse, fine = self.rows(f'{CONTACT} fine.csv coarse.csv')
        self.assertEqual((coarse['file'], coarse['error'], coarse['l1_p']),
                         ('coarse.csv', 'point', ''))
        self.assertAlmostEqual(float(coarse['l1_rho']), 0.04, places=14)
        self.assertAlmostEqual(float(fine['order_rho']), 2, places=10)

    def test_gates(self):
        both = f'{CONTACT} coarse.csv fine.csv'
        self.output(f'{both} --min-order 1.99 --max-error 0.011')
        self.output(f'{both} --min-order 2.01', status=1)
        self.output(f'{both} --max-error 0.009', status=1)
        self.assert_refused(f'{both} --max-error 1 --gate-field p', 'no pressure')
        self.assert_refused(f'{CONTACT} fine.csv fine.csv --min-order 1', 'two grids')

    def test_exclude_leaves_out_the_cells_at_the_jump(self):
        row, = self.rows(f'{CONTACT} coarse.csv --exclude 2')
        self.assertAlmostEqual(float(row['l1_rho']), 0.04 * 0.6, places=14)

    def test_each_file_is_described(self):
        said = self.run_command(f'{CONTACT} coarse.csv --time 0.3').stderr
        for part in 'coarse.csv', '10 rows', 'rho', 't = 0.3, from --time':
            self.assertIn(part, said)

    def test_nan_is_a_failed_row_with_its_line(self):
        self.write('bad.csv', 'x,rho\n0.1,2\n0.2,nan\n0.3,2\n')
        rows = self.rows(f'{CONTACT} coarse.csv bad.csv --max-error 1', status=1)
        self.assertEqual(sorted(row['status'] for row in rows), ['failed', 'ok'])
        self.assertIn('bad.csv:3', ''.join(row['message'] for row in rows))

    def test_broken_files_name_the_line_and_the_cause(self):
        for text, parts in [('x,rho\n0.1,2\n0.2\n0.3,2\n', ['bad:3']),
                            ('x,rho\n0.1,2\n0.2,2\n0.1,2\n', ['bad:4', 'repeat']),
                            ('\x7fELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0>\0', ['binary'])]:
            self.write('bad', text)
            self.assert_refused(f'{CONTACT} bad', *parts)

    def test_a_file_name_stays_text(self):
        name = 'a "b",\n`c` $d\'.csv'
        self.write(name, self.read('fine.csv'))
        row, = self.rows(CONTACT, name)
        self.assertEqual((row['file'], self.json(CONTACT, name)['runs'][0]['file']), (name, name))

        name = name.replace('\n', '')
        self.write(name, self.read('fine.csv'))
        self.assertEqual(shlex.split(self.rows(CONTACT, name)[0]['command'])[-1], name)


class Sod(ProgramTest):
    def sod(self, flags='', fields='rho,u,p'):
        return self.json(f'rpexact sod {flags} --fields {fields}')['rows']

    def said(self, text, flags='', status=0):
        return self.run_command(f'rpverify compare --problem sod - {flags}', input=text,
                                status=status).stderr

    def test_the_products_own_output_has_no_error_at_its_own_time(self):
        for flags in ('--time 0.1', '--time 0.1 --average', '--time 0.1 --average --format json',
                      '--fields rho,momentum,energy --format csv'):
            self.output(f'rpexact sod {flags} --output own')
            rows = self.rows('rpverify compare --problem sod own')
            self.assertLess(sum(column(rows, 'l1_rho') + column(rows, 'l1_p')), 1e-14, flags)

    def test_a_file_without_a_header_needs_columns_and_gets_a_suggestion(self):
        text = table(None, self.sod(fields='p,rho,u'), ' ')
        self.assertIn('--columns x,p,rho,u', self.said(text, status=2))
        self.said(text, '--columns x,p,rho,u --max-error 1e-15')

    def test_a_file_without_x_fills_the_domain(self):
        self.said(table(['density'], [row[1:2] for row in self.sod()]), '--max-error 1e-15')

    def test_another_time_is_hinted_at_and_not_applied(self):
        text = table(['x', 'rho', 'u', 'p'], self.sod('--time 0.25'))
        self.assertRegex(self.said(text, '--max-error 1e-3', status=1), r'hint.*t = 0\.25 fits')
        self.assertNotIn('hint', self.said(text, '--time 0.25'))

    def test_the_hint_sees_through_a_first_order_schemes_smearing(self):
        self.output('rpverify lax --time 0.13 --degree 0 --cells 200 --levels 1 --save .')
        command = 'rpverify compare --problem lax lax-dg-200.txt'
        self.write('lax-dg-200.txt', self.read('lax-dg-200.txt').replace('# time = 0.13\n', ''))
        hint = re.search(r't = (\S+) fits', self.run_command(f'{command} --time 0.15').stderr)
        # The shock, at speed 2.5, crosses two cells in this time.
        self.assertAlmostEqual(float(hint[1]), 0.13, delta=0.004)
        self.assertNotIn('hint', self.run_command(f'{command} --time 0.13').stderr)

    def test_another_x0_is_hinted_at(self):
        text = table(['x', 'rho', 'u', 'p'], self.sod('--x0 0 --domain -0.5,0.5'))
        self.assertRegex(self.said(text), 'hint.*x0 = 0 fits')

    def test_other_end_states_get_a_warning(self):
        text = table(['x', 'rho', 'u', 'p'], self.sod('--right 0.25,0,0.1'))
        self.assertIn("right end state is not the problem's", self.said(text))

    def test_no_file_is_left_out_of_a_figure_without_a_warning(self):
        self.output('rpexact sod --cells 20 --output fine')
        for time, is_drawn in ('0.2000001', True), ('0.21', False):
            self.output(f'rpexact sod --cells 10 --time {time} --output coarse')
            said = self.run_command('rpverify compare --problem sod coarse fine --plot f.gp').stderr
            self.assertEqual('label "coarse"' in self.read('f.gp'), is_drawn)
            self.assertEqual('shows only those' in said, not is_drawn)

    def test_json_reports_the_time_of_the_file(self):
        text = '# time = 0.15\n' + table(['x', 'rho', 'u', 'p'], self.sod('--time 0.15'))
        result = self.output('rpverify compare --problem sod - --format json', input=text)
        run, = json.loads(result)['runs']
        self.assertEqual((run['time'], run['l1_rho']), (0.15, 0))


class OtherProblems(ProgramTest):
    def test_the_edges_of_a_compression_are_no_jumps(self):
        rows = self.rows('rpexact dense-gas2 --cells 100')
        # The compression's edges are at 0.822 and 0.874, and the contact is at 0.599.
        for cell, error in (82, 0.01), (87, 0.01), (59, 0):
            self.write('run.csv', table(['x', 'rho'], [
                (row['x'], float(row['rho']) + (i == cell)) for i, row in enumerate(rows)]))
            run, = self.rows('rpverify compare --problem dense-gas2 run.csv --exclude 2')
            self.assertAlmostEqual(float(run['l1_rho']), error, places=12)

    def test_a_cold_gas_at_rest_has_errors(self):
        self.write('run.csv', table(['x', 'rho', 'u', 'p'],
                                    [(*row, 0.5, 0.25) for row in contact_rows(10, 0)]))
        run, = self.rows('rpverify compare --left 2,0,0 --right 1,0,0 --x0 0.5 run.csv')
        for field, error in ('rho', 0), ('u', 0.5), ('p', 0.25):
            self.assertAlmostEqual(float(run[f'l1_{field}']), error, places=14)

    def test_nothing_lies_behind_a_wall(self):
        for problem, regions in [
                ('--left 1,1,1 --right wall', ['plateau L', '1-shock', 'plateau *L', 'wall']),
                ('--left wall --right 1,-1,1', ['wall', 'plateau *R', '3-shock', 'plateau R'])]:
            self.output(f'rpexact {problem} --output run')
            command = f'rpverify compare {problem} run --by-wave'
            self.assertEqual([row['region'] for row in self.rows(command)], ['all', *regions])
            self.assertNotIn('warning', self.run_command(command).stderr)


main()
