import re

from harness import ProgramTest, column, main, parse_csv

CLAIM = re.compile(r'^\| (\S+) \| (.+) \| .+ ([<>]) (\S+) \| (.+) \| (.*) \| (.+) \|$', re.M)


def holds(measured, side, bound):
    return float(measured) < float(bound) if side == '<' else float(measured) > float(bound)


class Paper(ProgramTest):
    def test_the_report_follows_from_the_runs(self):
        self.output('rpverify paper out --h 0.1 --levels 2 --figure-type gp')
        report, errors = self.read('out/report.md'), parse_csv(self.read('out/errors.csv'))
        self.assertEqual(len(errors), 9 * 3 * 2)
        for link in re.findall(r'\]\((.+)\)', report):
            self.assertIn(link, self.files('out'))

        claims = {(problem, words): rest for problem, words, *rest in CLAIM.findall(report)}
        self.assertEqual(len(claims), 39)
        for name, (side, bound, usual, retried, verdict) in claims.items():
            expected = ('reproduced' if holds(usual, side, bound) else
                        "reproduced with the paper's step" if holds(retried, side, bound) else
                        '**not reproduced**')
            self.assertEqual(verdict, expected, name)

        runs = [row for row in errors if (row['problem'], row['scheme']) == ('test6', 'solver')]
        self.assertEqual(claims['test6', '`solver` converges'][2],
                         f"{column(runs, 'fitted_order_rho')[0]:.3g}")
        for name in [('test6', '`kt` is wrong'), ('test1-exact', '`solver` is well-balanced'),
                     ('test1', '`splitting` overshoots at the source'),
                     ('test4', '`solver` smears the waves least')]:
            self.assertEqual(claims[name][-1], 'reproduced', name)

        for row in parse_csv(self.read('out/errors-paper-step.csv')):
            self.assertIn('--cfl 0.5 --fixed-step', row['command'])

    def test_bad_usage_makes_no_folder(self):
        self.assert_refused('rpverify paper', 'directory')
        self.assert_refused('rpverify paper out --figure-type jpg', '--figure-type')
        self.assert_refused('rpverify paper out --levels 1', 'two grids')
        self.assertEqual(self.files(), [])


main()
