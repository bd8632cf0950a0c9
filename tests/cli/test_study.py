import math
import re
import shlex
import subprocess

from harness import BUILD, ProgramTest, column, main

COARSE = '--h 0.2 --levels 2'


class Tables(ProgramTest):
    def test_csv_starts_with_the_promised_columns(self):
        rows = self.rows(f'rpverify test4 {COARSE}')
        self.assertEqual(','.join(list(rows[0])[:12]), 'problem,scheme,cells,h,status,error,'
                         'l1_rho,order_rho,l1_u,order_u,l1_p,order_p')
        self.assertEqual([(row['scheme'], row['cells']) for row in rows],
                         [(scheme, cells) for scheme in ('splitting', 'kt', 'solver')
                          for cells in ('75', '150')])
        self.assertEqual(rows[0]['order_rho'], '')
        coarse, fine = column(rows[:2], 'l1_p')
        self.assertAlmostEqual(float(rows[1]['order_p']), math.log2(coarse / fine), places=12)

    def test_every_format_has_the_same_numbers(self):
        command = f'rpverify test3 --scheme solver {COARSE}'
        error = column(self.rows(command), 'l1_u')[1]
        self.assertEqual(self.json(command)['runs'][1]['l1_u'], error)
        self.assertIn(f' {error:.4e} ', self.output(command))
        self.assertIn(f'| {error:.4e} |', self.output(command + ' --format markdown'))
        self.assertIn(f'{error:.4e}'[:6] + r'{\times}', self.output(command + ' --format latex'))

    def test_latex_compiles_as_it_is(self):
        self.write('a_b%#é.ini', 'left = 1,0,1\nright = 2,0,3\n')
        self.output('rpverify --by-wave --levels 2 --format latex --output t.tex a_b%#é.ini')
        subprocess.run(['pdflatex', '-halt-on-error', 't.tex'], cwd=self.folder, check=True,
                       stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
        text = subprocess.check_output(['pdftotext', 't.pdf', '-'], cwd=self.folder, text=True)
        self.assertIn('contact', text)
        self.assertNotIn('Overfull', (self.folder / 't.log').read_text(errors='replace'))

    def test_the_stated_command_repeats_the_table(self):
        for flags in ('test2 --h 0.23 --flux hllc --limiter tvb:5 --degree 1 --exclude 2',
                      '--left 1,-1,1 --right 1,-1,2 --source .1,0,0 --scheme exact --error point',
                      'two-solutions --direction left --cells 20 --fixed-step --norm l2'):
            rows = self.rows(f'rpverify {flags} --levels 2')
            self.assertEqual(self.rows('rpverify', *shlex.split(rows[0]['command'])[1:]), rows)

    def test_the_regions_add_up_to_the_whole(self):
        errors = {row['region']: float(row['l1_rho'])
                  for row in self.rows('rpverify test4 --scheme kt --levels 1 --by-wave')}
        whole, _, _ = (errors.pop(name) for name in ('all', 'U-', 'U+'))
        self.assertIn('left 1-shock', errors)
        self.assertAlmostEqual(sum(errors.values()), whole, places=13)

    def test_threads_do_not_change_a_bit(self):
        self.assertEqual(self.rows(f'rpverify test5 sod {COARSE} --threads 1'),
                         self.rows(f'rpverify test5 sod {COARSE} --threads 5'))

    def test_saved_runs_give_the_same_errors_in_compare(self):
        ran = self.rows(f'rpverify test4 --scheme solver {COARSE} --save runs')
        read = self.rows('rpverify compare --problem test4',
                         *(f'runs/{name}' for name in self.files('runs')))
        self.assertEqual([row['error'] for row in read], ['mean', 'mean'])
        for name in 'l1_rho', 'l1_u', 'l1_p':
            for got, want in zip(column(read, name), column(ran, name)):
                self.assertAlmostEqual(got, want, places=12)

    def test_each_problem_gets_its_own_figure(self):
        self.output('rpverify sod lax --levels 1 --plot f.gp')
        self.assertEqual(self.files(), ['f-lax.gp', 'f-sod.gp'])


class Verdicts(ProgramTest):
    def test_sod_is_more_accurate_than_athenas_third_order_scheme(self):
        self.output('rpverify sod --cells 400 --levels 1 --max-error 9e-4')
        self.output('rpverify sod --cells 400 --levels 1 --max-error 8.1e-4 --flux hllc')

    def test_a_missed_gate_is_status_1_after_the_table(self):
        for gate in '--min-order 1.9', '--max-error 1e-6 --gate-field p':
            result = self.run_command(f'rpverify sod --levels 2 {gate}', status=1)
            self.assertIn('fitted', result.stdout)
            self.assertIn('1 of 1 series failed', result.stderr)

    def test_round_off_has_no_order_and_passes(self):
        rows = self.rows(f'rpverify test1-exact --scheme kt,solver {COARSE} --min-order 5')
        self.assertEqual({row['order_rho'] for row in rows}, {''})

    def test_a_blow_up_is_a_failed_row_and_the_others_go_on(self):
        rows = self.rows('rpverify toro3 contact --limiter none --levels 1 --max-error 9', status=1)
        self.assertEqual([(row['status'], row['l1_rho'] == '') for row in rows],
                         [('failed', True), ('ok', False)])
        self.assertRegex(rows[0]['message'], 'at t = .*, x = .*negative pressure')

    def test_waves_that_leave_get_a_warning(self):
        self.assertIn('leave', self.run_command('rpverify sod --levels 1 --time 0.5').stderr)
        self.assertEqual(self.run_command('rpverify sod --levels 1').stderr, '')

    def test_of_several_solutions_the_one_approached_is_named(self):
        row, = self.rows('rpverify two-solutions --direction left --scheme exact --levels 1')
        self.assertEqual((row['direction'], row['approaches']), ('left', 'right'))

    def test_what_cannot_run_is_refused(self):
        self.assert_refused('rpverify no-solution', 'no solution', status=3)
        self.assert_refused('rpverify test4 --levels 14', 'cell-steps')
        self.assert_refused('rpverify test4 --cells 101', 'face', '100')
        self.assert_refused('rpverify water-air', 'one ideal gas')


class Plugins(ProgramTest):
    EXAMPLE = str(BUILD / 'tests/example_plugin.so')
    FAILING = str(BUILD / 'tests/failing_plugin.so')

    def test_the_example_is_the_exact_scheme_under_its_own_name(self):
        exact, example = self.rows('rpverify test6 --levels 1 --h 0.2 --scheme exact --plugin',
                                   self.EXAMPLE)
        self.assertEqual((example['scheme'], example['l1_rho']), ('example', exact['l1_rho']))

    def test_fluxes_that_are_not_finite_fail_the_run(self):
        row, = self.rows('rpverify test6 --levels 1 --plugin', self.FAILING, status=1)
        self.assertIn('not finite', row['message'])

    def test_a_file_that_is_no_plugin_is_refused(self):
        self.assert_refused('rpverify test6 --plugin none.so', '--plugin', 'none.so')
        (self.folder / 'other.so').symlink_to(BUILD / 'librpkit.so')
        self.assert_refused('rpverify test6 --plugin other.so', 'rp_plugin_fluxes')

    def test_stress_counts_the_failures(self):
        rows = self.rows('rpverify stress --count 20 --levels 1 --plugin', self.FAILING, status=1)
        self.assertEqual({row['structure']: row['failures'] for row in rows if row['message']},
                         {row['structure']: '2' for row in rows if row['structure'] != 'classical'})


class Stress(ProgramTest):
    COMMAND = 'rpverify stress --scheme kt --count 20 --cells 30 --levels 2'

    def test_the_command_of_the_worst_case_gives_the_worst_order(self):
        rows = self.rows(self.COMMAND)
        self.assertEqual(len(rows), 10)
        for row in rows:
            again = self.rows('rpverify', *shlex.split(row['command'])[1:])
            self.assertEqual(again[0]['fitted_order_rho'], row['worst_order'])

    def test_the_text_has_short_handles_of_the_worst_few(self):
        cases = re.findall(r'has the order (\S+): rpverify (.*)', self.output(self.COMMAND))
        self.assertEqual(len(cases), 5)
        orders = [float(row['worst_order'] or 'inf') for row in self.rows(self.COMMAND)]
        self.assertEqual(cases[0][0], f'{min(orders):.2f}')
        for order, handle in cases:
            self.assertLess(len(handle), 70)
            again = self.rows('rpverify', *shlex.split(handle))
            self.assertEqual(f"{float(again[0]['fitted_order_rho']):.2f}", order)

    def test_the_seed_decides_the_problems(self):
        self.assertEqual(self.rows(self.COMMAND), self.rows(self.COMMAND + ' --seed 1'))
        self.assertNotEqual(self.rows(self.COMMAND), self.rows(self.COMMAND + ' --seed 2'))

    def test_gates_apply(self):
        self.assertIn('missed gates', self.output(self.COMMAND + ' --min-order 3', status=1))


main()
