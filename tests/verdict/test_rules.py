"""Each rule against a bug that was planted for it, and against sound schemes."""
import json
import subprocess

from harness import BUILD, main
from judging import DATA, EXACT, VerdictTest, message, outcomes, planted


def built_in(*flags):
    return [str(BUILD / 'rpverify'), '{problem}', '--levels=1', '--threads=1', '--save=.', *flags]


class SoundSchemes(VerdictTest):
    def test_a_sound_scheme_passes_every_rule_on_every_problem(self):
        report = self.judge('', *planted('none'))
        self.assertEqual((report['verdict'], len(report['runs']), report['skipped']),
                         ('pass', 44, []))
        self.assertEqual(outcomes(report, 'pass'), {
            'runs', 'positive', 'converges', 'end-time', 'offset', 'conserves', 'entropy',
            'far-field', 'mirror', 'units', 'overshoot'})
        self.assertEqual(self.files('tmp'), [])

    def test_the_built_in_schemes_pass_at_each_degree(self):
        for degree in range(4):
            report = self.judge('--levels 3 --results *.txt', *built_in(f'--degree={degree}'))
            self.assertEqual((outcomes(report, 'fail'), len(report['runs'])), (set(), 33))

    def test_exact_samples_pass_for_any_kind_of_problem(self):
        problems = ('air-helium water-air shyue dense-gas3 vacuum contact smooth blocked test4 '
                    'two-solutions hard/noh hard/leblanc')
        for flags in [], ['--average']:
            report = self.judge(problems + ' --cells 120 --levels 3', EXACT, '{problem}', *flags)
            self.assertEqual(outcomes(report, 'fail'), set())

    def test_the_source_suite_agrees_with_the_paper(self):
        def failing(scheme, degree=1):
            report = self.judge('--suite source --results *.txt',
                                *built_in('--scheme=' + scheme, f'--degree={degree}'))
            return report, {check['problem'] for check in report['checks']
                            if check['outcome'] == 'fail'}

        self.assertEqual(failing('exact')[0]['verdict'], 'pass')
        self.assertEqual(failing('kt')[1], {'sonic-inflow', 'sonic-inflow-alone'})  # Tests 6 and 7
        report, failed = failing('splitting', 0)
        self.assertEqual(failed, set())
        self.assertIn('balanced', outcomes(report, 'note'))

    def test_a_sound_scheme_that_stalls_on_hard_problems_gets_a_note(self):
        self.assertEqual(outcomes(self.judge('--suite hard --levels 3', *planted('rusanov')),
                                  'fail'), set())
        self.assertIn('converges', outcomes(
            self.judge('hard/blast --levels 3', *planted('fixed-filter')), 'note'))


class Levels(VerdictTest):
    def judged(self, suite, variant, problems='', levels='{bed_l} {bed_r}'):
        data = ('{h_l} {u_l} {h_r} {u_r} ' + levels if suite == 'water' else
                '{rho_l} {u_l} {p_l} {rho_r} {u_r} {p_r} {area_l} {area_r}')
        chosen = ' '.join(f'{suite}/{name}' for name in problems.split()) or '--suite ' + suite
        return self.judge(chosen + ' --levels 3', str(BUILD / 'tests/verdict/level_solver'),
                          variant, '{cells}', '{time}', *data.split())

    def test_sound_solvers_pass(self):
        for suite, variant in ('water', 'hll'), ('water', 'dry-tolerance'), ('duct', 'rusanov'):
            report = self.judged(suite, variant)
            self.assertEqual((outcomes(report, 'fail'), report['skipped']), (set(), []))
            self.assertIn('balanced', outcomes(report, 'pass'))

    def test_a_code_without_a_bed_gets_the_flat_part(self):
        report = self.judged('water', 'no-source', levels='0 0')
        self.assertEqual((report['verdict'], len(report['problems'])), ('pass', 11))
        self.assertEqual({each['reason'] for each in report['skipped']},
                         {'the program is not given {bed_l}', 'the program is not given {bed_r}'})

    def test_planted_bugs(self):
        for suite, variant, problems, rule, outcome in [
            ('water', 'centred', 'lake', 'balanced', 'note'),
            ('water', 'half-source', 'lake', 'balanced', 'fail'),
            ('water', 'no-source', 'step-down', 'converges', 'fail'),
            ('water', 'gravity', 'dam fast-right', 'conserves', 'fail'),
            ('water', 'late', 'dam', 'end-time', 'fail'),
            ('water', 'large-floor', 'dam dam-small', 'units', 'fail'),
            ('duct', 'half-source', 'rest', 'balanced', 'fail'),
            ('duct', 'work', 'supersonic', 'conserves', 'fail'),
            ('duct', 'no-source', 'narrowing', 'converges', 'fail'),
        ]:
            with self.subTest(suite=suite, variant=variant):
                self.assertIn(rule, outcomes(self.judged(suite, variant, problems), outcome))

    def test_water_and_gas_are_not_mixed(self):
        self.assertIn('a command each', self.refusal('sod stoker', EXACT, '{problem}'))


class PlantedBugs(VerdictTest):
    def test_each_rule_catches_its_bug(self):
        for bug, problems, rule, outcome, words in [
            ('long-step', 'sod', 'runs', 'fail', 'ended with status 1'),
            ('negative', 'sod', 'positive', 'fail', 'p is -0.0003'),
            ('fixed-filter', 'sod', 'converges', 'fail', 'does not go away'),
            ('late', 'sod standard/parting', 'end-time', 'fail', 'ends 2.0% late'),
            ('ghost-x', 'sod standard/parting', 'offset', 'fail', '2.00 cells too far right'),
            ('face-x', 'sod standard/parting', 'offset', 'note', '0.50 cells too far right'),
            ('leak', 'standard/collision', 'conserves', 'fail', 'total energy'),
            ('roe-speeds', 'standard/expansion-right', 'entropy', 'fail', 'a fan holds a jump'),
            ('last-row', 'sod', 'far-field', 'fail', 'p is off by 2.2% of its range'),
            ('upwind-side', 'standard/fast-right standard/fast-left', 'mirror', 'fail',
             'fast-left fails, but standard/fast-right'),
            ('floor', 'sod standard/sod-small', 'units', 'fail', 'sod-small fails, but sod'),
            ('spike', 'sod', 'overshoot', 'note', 'rho leaves its exact range'),
            ('wavy', 'sod', 'across', 'note', 'rho varies across the tube by 4.9%'),
        ]:
            with self.subTest(bug):
                report = self.judge(problems + ' --levels 3', *planted(bug))
                self.assertIn(rule, outcomes(report, outcome))
                self.assertEqual(report['verdict'], outcome)
                self.assertIn(words, message(report, rule))

    def test_a_code_that_ignores_the_source_is_not_balanced(self):
        report = self.judge('source/stationary --levels 3', *planted('none'))
        self.assertIn('does not go away', message(report, 'balanced'))

    def test_a_planar_run_gets_the_verdict_of_its_line(self):
        line, plane = (self.judge('sod --levels 3', *planted(bug)) for bug in ('none', 'planar'))
        self.assertEqual(outcomes(plane, 'pass'), outcomes(line, 'pass') | {'across'})
        self.assertAlmostEqual(plane['runs'][2]['l1_rho'], line['runs'][2]['l1_rho'], 9)

    def test_the_cause_comes_before_its_consequences(self):
        text = self.run_suite('', *planted('late'), statuses=[1]).stdout
        self.assertEqual(text.splitlines()[0],
                         'fail: the totals are those of a run that ends 2.0% late')
        self.assertLess(len(text.splitlines()), 40)

    def test_a_code_that_ignores_the_grid_is_told_so(self):
        report = self.judge('sod', 'sh', '-c', f'{" ".join(planted("none")[:2])} 100 "$@"', *DATA)
        self.assertIn('both results have 100 rows', message(report, 'converges'))


class Gates(VerdictTest):
    def test_a_baseline_catches_more_dissipation(self):
        flags = 'sod standard/parting --levels 3'
        self.run_suite(flags + ' --format json --output base.json', *planted('none'), statuses=[0])
        flags += ' --baseline base.json'
        self.assertEqual(self.judge(flags, *planted('none'))['verdict'], 'pass')

        worse = self.judge(flags, *planted('rusanov'))
        self.assertEqual(outcomes(worse, 'fail'), {'baseline'})
        self.assertIn('has grown by', message(worse, 'baseline'))

        self.assertIn('none of these problems',
                      self.refusal('lax --baseline base.json', *planted('none')))
        for text in '{', '[1]', '{"checks": 3}':
            self.write('base.json', text)
            self.assertIn('--baseline: base.json', self.refusal(flags, *planted('none')))

    def test_the_first_format_of_a_baseline_opens(self):
        self.write('base.json', json.dumps({
            'format': 1, 'runs': [{'problem': 'sod', 'file': 'sod-400', 'l1_rho': 1.0}],
            'checks': [{'rule': 'overshoot', 'problem': 'sod', 'outcome': 'pass'}]}), 'utf-16')
        report = self.judge('sod --levels 3 --baseline base.json', *planted('spike'))
        self.assertEqual(message(report, 'baseline'),
                         'overshoot has gone from pass to note since the baseline')

    def test_known_failures_become_notes(self):
        flags = 'sod standard/parting --levels 3 --allow '
        self.assertEqual(self.judge(flags + 'far-field', *planted('last-row'))['verdict'], 'note')
        report = self.judge(flags + 'far-field:parting,runs', *planted('last-row'))
        self.assertEqual([check['outcome'] for check in report['checks']
                          if check['rule'] == 'far-field'], ['fail', 'note'])
        self.assertIn("did you mean 'far-field'",
                      self.refusal(flags + 'farfield', *planted('none')))
        self.assertIn("'lax' is not among", self.refusal(flags + 'runs:lax', *planted('none')))

    def series(self, bug, *grids):
        for cells in grids:
            self.write(f'{cells}.csv', subprocess.check_output(
                [*planted(bug)[:2], str(cells), *'0.2 1.4 1 0 1 0.125 0 0.1'.split()], text=True))
        return 'rpverify compare --problem sod --check ' + ' '.join(f'{n}.csv' for n in grids)

    def test_compare_applies_the_rules_to_a_series(self):
        self.assertEqual(self.json(self.series('none', 400, 100, 200))['verdict'], 'pass')
        late = self.series('late', 100, 200, 400)
        self.assertIn('ends 2.0% late', self.output(late, status=1))
        self.assertEqual(len(self.rows(late, status=1)), 3)
        self.run_command(late + ' --allow end-time,converges')
        self.assert_refused(self.series('none', 100, 200), '--check', 'at least 3 grids')
        self.assert_refused(self.series('none', 100, 110, 120), '--check', 'twice as fine')


if __name__ == '__main__':
    main()
