"""A wall at rest is the plane of symmetry of the mirrored problem."""
from harness import ProgramTest, column, main

GRID = '--time 0.4 --h 0.01 --levels 2'


class Walls(ProgramTest):
    def test_the_errors_are_half_those_of_the_mirrored_problem(self):
        for speed, method in ((1, '--degree 2'), (-0.5, '--degree 3 --flux hllc'),
                              (0.3, '--degree 1 --flux godunov'), (2, '--degree 0')):
            left, right = f'--left=1,{speed},1', f'--right=1,{-speed},1'
            whole = self.rows(f'rpverify {left} {right} --domain=-1,1 {GRID} {method}')
            for half in (f'{left} --right wall --domain=-1,0', f'--left wall {right} --domain 0,1',
                         f'{left} --right wall --domain=-1,5'):
                with self.subTest(f'{half} {method}'):
                    rows = self.rows(f'rpverify {half} {GRID} {method}')
                    self.assertEqual(column(rows, 'cells'), [100, 200])
                    for field in 'l1_rho', 'l1_u', 'l1_p':
                        for got, both in zip(column(rows, field), column(whole, field)):
                            self.assertAlmostEqual(2 * got / both, 1, delta=1e-3)

    def test_the_default_grid_converges(self):
        self.output('rpverify --left 1,1,1 --right wall --gamma 5/3 --min-order 0.7 --by-wave')

    def test_what_the_schemes_cannot_do_is_named(self):
        for problem, cause in (('--left 1,1,1 --right wall:1', 'piston'),
                               ('--left 1,1,1 --right wall --domain 1,2', 'behind the wall'),
                               ('sod --gamma 1', 'isothermal'), ('sod --right 1,0,0', 'cold'),
                               ('shyue', 'ideal gas')):
            self.assert_refused(f'rpverify {problem}', cause)


if __name__ == '__main__':
    main()
