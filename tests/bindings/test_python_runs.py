import numpy as np
import rpkit
from harness import ProgramTest, main
from native_files import foam_case, write_all
from numpy.testing import assert_allclose


class Runs(ProgramTest):
    def write_run(self, cells, time=0.2):
        """Its density is off by 1/cells everywhere."""
        x = (np.arange(cells) + 0.5) / cells
        path = self.folder / f'-run {cells}.csv'
        np.savetxt(path, np.c_[x, rpkit.solve('sod').sample(x, time).rho + 1 / cells],
                   header='x,rho', delimiter=',')
        return path

    def test_a_study_gives_the_programs_rows(self):
        expected = self.json('rpverify test4 --scheme kt,solver --levels 2 --fixed-step')['runs']
        flags = {'scheme': ['kt', 'solver'], 'levels': 2, 'fixed_step': True, 'by_wave': False}
        self.assertEqual(rpkit.study('test4', **flags), expected)
        rows = rpkit.study(rpkit.solve('test4'), h=0.05, **flags)
        self.assertEqual([row['l1_rho'] for row in rows], [row['l1_rho'] for row in expected])
        self.assertEqual({row['problem'] for row in rows}, {'test4'})

    def test_files_are_compared(self):
        files = [self.write_run(200), self.write_run(100)]
        for rows in (rpkit.compare(files, problem='sod', min_order=0.9),
                     rpkit.compare(*files, problem=rpkit.solve('sod'))):
            assert_allclose([row['l1_rho'] for row in rows], (0.01, 0.005))
            self.assertEqual([row['cells'] for row in rows], [100, 200])

        with self.assertRaisesRegex(rpkit.GateMissed, 'order') as caught:
            rpkit.compare(files, problem='sod', min_order=1.5)
        self.assertEqual(len(caught.exception.rows), 2)

    def test_a_folder_is_one_result(self):
        write_all(self.folder / 'case', foam_case([0, 0.125, 0.25], {'rho': 1.5}, time='0.01'))
        with self.assertWarnsRegex(UserWarning, 'waves leave'):
            row, = rpkit.compare(self.folder / 'case', problem='sod')
        assert_allclose(row['l1_rho'], 0.125)

    def test_hints_and_failed_runs_warn(self):
        with self.assertWarnsRegex(UserWarning, 'fits'):
            rpkit.compare(self.write_run(1000, time=0.1), problem='sod')
        with self.assertWarnsRegex(UserWarning, 'failed'):
            row, = rpkit.study('toro3', limiter='none', levels=1)
        self.assertEqual((row['status'], row['l1_rho']), ('failed', None))

    def test_refusals(self):
        self.assertRaisesRegex(ValueError, 'missing.csv', rpkit.compare, 'missing.csv',
                               problem='sod')
        self.assertRaisesRegex(ValueError, 'levels', rpkit.study, 'sod', levls=2)
        self.assertRaisesRegex(ValueError, 'returned', rpkit.study, 'sod', output='x')
        self.assertRaisesRegex(ValueError, 'measure', rpkit.compare, 'a', problem='sod', eos=min)
        self.assertRaisesRegex(ValueError, 'not a problem', rpkit.study, 'stress')
        self.assertRaises(rpkit.NoSolution, rpkit.study, 'no-solution')


class Verifying(ProgramTest):
    @staticmethod
    def exact_means(problem, cells, lateness=1):
        solution = rpkit.solve(left=problem.left, right=problem.right, gamma=problem.gamma,
                               x0=problem.x0)
        faces = np.linspace(*problem.domain, cells + 1)
        return solution.average(faces, problem.time * lateness)

    def primitives(self, problem, cells, lateness=1):
        rho, momentum, energy = self.exact_means(problem, cells, lateness)
        return rho, momentum / rho, (problem.gamma - 1) * (energy - momentum ** 2 / rho / 2)

    def test_a_function_is_judged(self):
        verdict = rpkit.verify(self.primitives, levels=3)
        self.assertEqual((bool(verdict), verdict.verdict, len(verdict.runs)), (True, 'pass', 33))

        late = rpkit.verify(lambda *run: self.primitives(*run, 1.03), 'sod', 'hard/blast', levels=3)
        self.assertFalse(late)
        self.assertRegex(str(late), '^fail: the totals are those of a run that ends 3.0% late')

    def test_an_exception_fails_its_run(self):
        verdict = rpkit.verify(lambda problem, cells: 1 / 0, 'sod', allow='runs')
        self.assertEqual(verdict.verdict, 'note')
        self.assertIn('ZeroDivisionError: division by zero', verdict.checks[0]['log'])
        self.assertRaisesRegex(ValueError, 'standard', rpkit.verify, self.primitives, suite='usual')


if __name__ == '__main__':
    main()
