import math
from collections import namedtuple

import numpy as np
import rpkit
from harness import SOD_P, SOD_RHO_LEFT, SOD_RHO_RIGHT, SOD_U, ProgramTest, main
from numpy.testing import assert_allclose

HIGH, LOW = (1, 0, 1), (0.125, 0, 0.1)


class ManyProblems(ProgramTest):
    def test_stars(self):
        assert_allclose(rpkit.star(HIGH, LOW), (SOD_P, SOD_U, SOD_RHO_LEFT, SOD_RHO_RIGHT),
                        atol=5e-6)
        assert_allclose(rpkit.star(np.asfortranarray([HIGH, LOW]), [LOW, HIGH]).u, (SOD_U, -SOD_U),
                        atol=5e-6)
        self.assertEqual(rpkit.star(np.ones((2, 5, 3)), HIGH).p.shape, (2, 5))
        self.assertEqual(rpkit.star(np.ones((0, 3)), HIGH).p.shape, (0,))

    def test_what_has_names_is_read_by_them(self):
        three = rpkit.solve('sod').sample([0.4, 0.45, 0.6])
        assert_allclose(rpkit.star(three, three).p, three.p, rtol=1e-13)

        records = np.array([(1, 1, 0)], dtype=[(name, float) for name in ('p', 'rho', 'u')])
        for named in records, {'p': [1], 'u': 0, 'rho': 1}:
            assert_allclose(rpkit.star(named, LOW).p, [SOD_P], atol=5e-6)
        for named in records[0], namedtuple('Mine', 'p rho u')(1, 1, 0):
            assert_allclose(rpkit.solve(left=named, right=LOW).waves[0].right.p, SOD_P, atol=5e-6)
        self.assertRaisesRegex(ValueError, 'mass', rpkit.star, rpkit.Conserved(1, 0, 2.5), LOW)

    def test_two_gases(self):
        both = {'gamma': (4.4, 1.4), 'pinf': (30, 0)}
        assert_allclose(rpkit.star(HIGH, LOW, **both).p,
                        rpkit.solve(left=HIGH, right=LOW, **both).waves[0].right.p, rtol=1e-13)

    def test_a_supersonic_flux_is_the_upwind_one(self):
        flux = rpkit.godunov_flux([(2, 10, 3)], [(1, 10, 3)], gamma=1.5)
        assert_allclose((flux.mass, flux.momentum, flux.energy), [[20], [203], [1090]])

    def test_refusals(self):
        for call in rpkit.star, rpkit.godunov_flux:
            self.assertRaisesRegex(ValueError, 'problem 1: right: .*negative', call, HIGH,
                                   [LOW, (-1, 0, 1), LOW])
            self.assertRaisesRegex(ValueError, 'gamma', call, HIGH, LOW, gamma=0)
            self.assertRaisesRegex(ValueError, 'shape', call, np.ones((3, 2)), LOW)
            self.assertRaisesRegex(ValueError, 'shape', call, np.ones((2, 3)), np.ones((4, 3)))


class Errors(ProgramTest):
    def setUp(self):
        self.sod = rpkit.solve('sod')
        self.faces = np.linspace(0, 1, 11)
        self.x = self.faces[:-1] + 0.05

    def test_a_known_error_in_any_order(self):
        rho, _, p = self.sod.sample(self.x, 0.1)
        rho = rho + 0.5 * (np.arange(10) == 3)
        errors = rpkit.measure(self.sod, 0.1, self.x[::-1], rho=rho[::-1], p=p[::-1])
        assert_allclose((errors.l1.rho, errors.l2.rho, errors.linf.rho, errors.l1.p),
                        (0.05, math.sqrt(0.025), 0.5, 0), atol=1e-15)
        self.assertTrue(math.isnan(errors.l1.u))

    def test_exact_means_have_no_error(self):
        for solution in self.sod, rpkit.solve('smooth', pulse=(0.2, 0.5, 0.1)):
            mass = solution.average(self.faces, 0.1).mass
            given = {'rho': mass, 'faces': self.faces}
            errors = rpkit.measure(solution, 0.1, self.x, **given, error='mean')
            self.assertLess(errors.l1.rho, 1e-15)
            self.assertGreater(rpkit.measure(solution, 0.1, self.x, **given).l1.rho, 1e-3)

    def test_refusals(self):
        for keywords, cause in [({}, 'at least one'), ({'p': [1]}, r'\(10,\)'),
                                ({'p': self.x * math.nan}, 'not finite'),
                                ({'p': self.x, 'faces': self.x}, r'\(11,\)'),
                                ({'p': self.x, 'error': 'meen'}, "'mean'")]:
            with self.subTest(cause), self.assertRaisesRegex(ValueError, cause):
                rpkit.measure(self.sod, 0.1, self.x, **keywords)

    def test_orders(self):
        assert_allclose(rpkit.fit_order([0.1, 0.05, 0.025], [1.6, 0.4, 0.1]), 2)
        for errors in [1, 0, 1], [1, math.nan, 1], [1, 2]:
            self.assertRaises(ValueError, rpkit.fit_order, [1, 2, 3], errors)


if __name__ == '__main__':
    main()
