import gc
import math
import os
import pickle
import shutil
import subprocess
import threading
import warnings
import weakref

import numpy as np
import rpkit
from harness import SOD_P, SOD_RHO_RIGHT, SOD_U, ProgramTest, main
from numpy.testing import assert_allclose, assert_array_equal

SOD = {'left': (1, 0, 1), 'right': (0.125, 0, 0.1)}


def ideal_gas(rho, e):
    return 0.4 * rho * e


class Stating(ProgramTest):
    def test_sod(self):
        sod = rpkit.solve(**SOD, gamma=1.4, x0=0.5)
        self.assertEqual((sod.structure, sod.direction, sod.x0), ('classical', 'none', 0.5))
        self.assertEqual([(wave.kind, wave.family) for wave in sod.waves],
                         [('rarefaction', 1), ('contact', 2), ('shock', 3)])
        assert_allclose(sod.waves[2].left, (SOD_RHO_RIGHT, SOD_U, SOD_P), atol=5e-6)
        assert_allclose(sod.waves[0].speeds[0], -math.sqrt(1.4))
        self.assertRegex(repr(sod), r'classical\n +rarefaction at -1.18322 to .*\(1, 0, 1\)')

    def test_water_speaks_of_depth_and_discharge(self):
        dam = rpkit.solve(left=(4, 0), right={'surface': 2}, bed=(0, 1))
        self.assertAlmostEqual(dam.waves[1].left.h, 3.092284592225, 11)
        self.assertEqual(dam.levels, ((0, 0), (0, 1), (1, 1)))
        self.assertEqual(dam.sample(-1e-9), dam.waves[1].left)
        self.assertAlmostEqual(dam.average([-10, 10]).h[0], 2.5, 14)
        self.assertEqual(rpkit.solve(left=dam.waves[1].left, right=dam.waves[1].right,
                                     bed=(0, 1)).structure, 'stationary')
        self.assertRaisesRegex(ValueError, 'no pressure', lambda: dam.star)

    def test_a_duct_has_its_solutions_by_number(self):
        three = rpkit.solve_all('duct-three')
        self.assertEqual([each.structure for each in three], ['Type2', 'Type1', 'inner-shock'])
        self.assertEqual(rpkit.solve('duct-three', solution=3).waves, three[2].waves)
        self.assertTrue(0.8 < three[2].levels[1][0] == three[2].levels[1][1] < 1)

    def test_presets_are_the_programs(self):
        self.assertIn('sod', rpkit.presets())
        for name in set(rpkit.presets()) - {'no-solution'}:
            with self.subTest(name):
                listed = self.json('rpexact --waves', name)['solutions']
                self.assertEqual(
                    [[[*wave.speeds, *wave.right] for wave in solution.waves]
                     for solution in rpkit.solve_all(name)],
                    [[[*wave['speeds'], *list(wave['right'].values())[:3]]
                      for wave in solution['waves']]
                     for solution in listed])

    def test_keywords_override_a_file(self):
        self.write('mine.ini', 'left = 2, 0, 2\nright = 0.125, 0, 0.1\ntime = 3\n')
        for left in [1, 0, 1], np.array([1, 0, 1], 'f4'), '1,0,1', {'p': 1, 'e': 2.5}:
            solution = rpkit.solve(self.folder / 'mine.ini', left=left, gamma=None)
            assert_allclose((solution.time, solution.waves[0].right.p), (3, SOD_P), atol=5e-6)

    def test_several_solutions_or_none(self):
        with self.assertWarnsRegex(UserWarning, 'direction'):
            rpkit.solve('two-solutions')
        with warnings.catch_warnings():
            warnings.simplefilter('error')
            self.assertEqual(rpkit.solve('two-solutions', direction='left').direction, 'left')
        with self.assertRaisesRegex(rpkit.NoSolution, 'no solution'):
            rpkit.solve('no-solution')

    def test_bad_input_names_its_cause(self):
        for keywords, cause in [
                ({'left': (-1, 0, 1)}, '^left: .*negative'), ({'left': (1, 0)}, 'left'),
                ({'left': (1, None, 1)}, 'left'), ({'left': (1, math.nan, 1)}, 'left'),
                ({'gamma': 0.5}, '^gamma'), ({'gamma': 1j}, 'gamma'), ({'gama': 2}, "'gamma'"),
                ({'gamma': 10 ** 400}, 'gamma'), ({'left_eos': 'jwl'}, '^left_eos: .*R1'),
                ({'eos': ideal_gas, 'gamma': 2}, 'not both'), ({'title': 'a\0'}, 'null'),
                ({'gamma': ideal_gas}, 'gamma'), ({'right': None}, 'right .*missing')]:
            with self.subTest(keywords), self.assertRaisesRegex(ValueError, cause):
                rpkit.solve(**{**SOD, **keywords})
        with self.assertRaisesRegex(ValueError, "'sod'"):
            rpkit.solve('sodd')

    def test_a_pickle_needs_no_file(self):
        self.write('mine.ini', 'left = 1/3, 0.1, 1\nright = wall:-0.2\nx0 = 0.1\n')
        solutions = [rpkit.solve(self.folder / 'mine.ini'), rpkit.solve('smooth'),
                     rpkit.solve('dense-gas1'), *rpkit.solve_all('three-solutions'),
                     rpkit.solve(**SOD, left_eos=ideal_gas, eos='nasg:gamma=1.3,b=0.1'),
                     rpkit.solve(**SOD, right_eos=ideal_gas)]
        (self.folder / 'mine.ini').unlink()
        for solution in solutions:
            copy = pickle.loads(pickle.dumps(solution))
            x = np.linspace(*solution.domain)
            self.assertEqual((copy.waves, repr(copy)), (solution.waves, repr(solution)))
            assert_array_equal(copy.sample(x), solution.sample(x))


class Sampling(ProgramTest):
    def test_any_shape_and_stride(self):
        sod = rpkit.solve('sod')
        self.assertIs(type(sod.sample(0.75, 0.2).rho), float)
        assert_allclose(sod.sample(0.75), (SOD_RHO_RIGHT, SOD_U, SOD_P), atol=5e-6)

        grid = np.linspace(0, 1, 24).reshape(2, 3, 4)
        unaligned = np.frombuffer(b'.' + grid.tobytes(), offset=1)
        for x in grid, grid.T, grid[:, ::-1, 1::2], grid.astype('>f4'), grid[:0], unaligned, [0, 1]:
            got = sod.sample(x, 0.1).p
            self.assertEqual(got.shape, np.shape(x))
            assert_array_equal(got.ravel(), [sod.sample(float(at), 0.1).p for at in np.ravel(x)])

    def test_the_pulse_is_sampled(self):
        assert_allclose(rpkit.solve('smooth').sample(-1, 0).rho, 1.2)

    def test_means_are_conserved(self):
        faces = np.linspace(0, 1, 8)
        for gas in {}, {'eos': ideal_gas}:
            means = rpkit.solve('sod', **gas).average(faces, 0.2)
            assert_allclose(np.mean(means, axis=1), (0.5625, 0.9 * 0.2, 1.375), rtol=1e-9)

    def test_bad_arrays(self):
        sod = rpkit.solve('sod')
        for call, cause in [
                (lambda: sod.sample([0, math.nan]), 'index 1'), (lambda: sod.sample(0, -1), 'time'),
                (lambda: sod.sample('a'), 'real'), (lambda: sod.sample([1j]), 'real'),
                (lambda: sod.sample(np.ma.array([1, 2], mask=[0, 1])), 'masked'),
                (lambda: sod.sample(0, [1, 2]), 'one number'), (lambda: sod.average([1]), 'two'),
                (lambda: sod.average([0, 2, 1]), 'ascending')]:
            with self.subTest(cause), self.assertRaisesRegex(ValueError, cause):
                call()

    def test_threads_agree(self):
        x, results = np.linspace(0, 1, 20000), []
        threads = [threading.Thread(target=lambda: results.append(rpkit.solve('sod').sample(x)))
                   for _ in range(4)]
        for action in threading.Thread.start, threading.Thread.join:
            list(map(action, threads))
        assert_array_equal(results, 4 * [rpkit.solve('sod').sample(x)])


class Functions(ProgramTest):
    def test_a_function_is_a_material(self):
        x = np.linspace(0, 1)
        assert_allclose(rpkit.solve('sod', eos=ideal_gas).sample(x), rpkit.solve('sod').sample(x),
                        atol=1e-9)

    def test_its_exception_reaches_the_caller(self):
        calls_left = [0]

        def failing(rho, e):
            calls_left[0] -= 1
            if calls_left[0] < 0:
                raise KeyError('off the table')
            return ideal_gas(rho, e)

        for calls_left[0] in 0, 30, 500:
            with self.assertRaisesRegex(KeyError, 'off the table'):
                rpkit.solve(**SOD, eos=failing)

        calls_left[0] = math.inf
        solution = rpkit.solve(**SOD, eos=failing)
        for call in lambda: solution.sample(-0.5), lambda: solution.average([-0.6, -0.5]):
            calls_left[0] = 0
            self.assertRaises(KeyError, call)

    def test_a_function_that_changes_later_gives_no_wrong_numbers(self):
        factor = [1]
        solution = rpkit.solve(**SOD, eos=lambda rho, e: factor[0] * ideal_gas(rho, e))
        for factor[0] in math.nan, 1.25, 1 + 1e-8:
            for call in (lambda: solution.sample(-0.5), lambda: solution.average([-0.6, -0.5]),
                         lambda: rpkit.measure(solution, 1, [-0.6, -0.5], rho=[1, 1])):
                self.assertRaisesRegex(ValueError, 'has changed', call)

        factor[0] = 1
        assert_allclose(solution.sample(-1).u, (math.sqrt(1.4) - 1) / 1.2)

    def test_the_accuracy_is_stated(self):
        self.assertEqual(rpkit.solve(**SOD).accuracy, 0)
        solution = rpkit.solve(**SOD, eos=ideal_gas)
        self.assertEqual(solution.accuracy, 1e-9)
        self.assertIn('1e-09', repr(solution))

    def test_a_plugin_is_the_file_as_it_is_now(self):
        def build(folder, gamma):
            (self.folder / folder).mkdir(exist_ok=True)
            self.write('mine.c', 'double rp_plugin_pressure(double rho, double e) '
                       f'{{ return {gamma - 1} * rho * e; }}')
            subprocess.run(['cc', '-shared', '-fPIC', 'mine.c', '-o', 'built.so'], cwd=self.folder,
                           check=True)
            shutil.copy(self.folder / 'built.so', self.folder / folder / 'mine.so')
            os.chdir(self.folder / folder)
            return rpkit.solve(**SOD, eos='plugin:./mine.so')

        self.addCleanup(os.chdir, os.getcwd())
        solutions = {gamma: build(folder, gamma) for folder, gamma in
                     (('a', 1.5), ('a', 1.25), ('b', 2))}
        solutions[1.25] = pickle.loads(pickle.dumps(solutions[1.25]))
        for gamma, solution in solutions.items():
            assert_allclose(solution.sample([-1, 0.5]),
                            rpkit.solve(**SOD, gamma=gamma).sample([-1, 0.5]), atol=1e-9)

    def test_bad_functions(self):
        def endless(rho, e):
            return rpkit.solve(**SOD, eos=endless).sample(0).p

        self.assertRaises(RecursionError, rpkit.solve, **SOD, eos=endless)
        self.assertRaises(TypeError, rpkit.solve, **SOD, eos=lambda rho, e: None)
        self.assertRaises(ValueError, rpkit.solve, **SOD, eos=lambda rho, e: math.nan)

    def test_a_function_lives_as_long_as_its_solution(self):
        def pressure(rho, e):
            return ideal_gas(rho, e)

        pressure.solution = rpkit.solve(**SOD, eos=pressure)
        solution, watch = pressure.solution, weakref.ref(pressure)
        del pressure
        gc.collect()
        assert_allclose(solution.sample(-1).u, (math.sqrt(1.4) - 1) / 1.2)
        del solution
        gc.collect()
        self.assertIsNone(watch())


class Notebook(ProgramTest):
    def test_the_star_velocity_outlasts_an_underflow_of_the_density(self):
        # Between equal thermal states it is the mean of the two velocities, by symmetry.
        for gamma in 1, 1.0001:
            star = rpkit.solve(left=(1, -2000, 1), right=(1, 2100, 1), gamma=gamma).star
            assert_allclose(star, (0, 50, 0, 0), rtol=1e-12)

    def test_the_star_region_of_any_solution(self):
        assert_allclose(rpkit.solve('sod').star, (SOD_P, SOD_U, 0.42632, SOD_RHO_RIGHT), atol=1e-5)
        for left, right in ((1, -4, 0.4), (2, 5, 0.4)), ((1, 0, 1), (0, 0, 0)), \
                ((0, 0, 0), (1, 0, 1)), ((1, 2, 3), (1, 2, 3)), ((1, 2, 3), (2, 2, 3)):
            assert_allclose(rpkit.solve(left=left, right=right).star, rpkit.star(left, right))

        dense = rpkit.solve('dense-gas1')
        self.assertNotAlmostEqual(dense.waves[0].right.p, dense.star.p, 2)
        assert_allclose(dense.star[:2], (1.010467150126264, 1.011720004159133))

        choked = rpkit.solve('test4')
        contact = next(wave for wave in choked.waves if wave.kind == 'contact')
        self.assertEqual(choked.star, (contact.left.p, contact.left.u, contact.left.rho,
                                       contact.right.rho))
        assert_allclose(rpkit.solve(left=(1, 1, 0), right='wall', gamma='5/3').star,
                        (4 / 3, 0, 4, 4))
        self.assertRaisesRegex(ValueError, 'no star', lambda: rpkit.solve('blocked').star)

    def test_a_fraction_serves_for_arrays_too(self):
        for text, number in ('5/3', 5 / 3), ('1.4,5/3', (1.4, 5 / 3)), (('7/5', 2), (1.4, 2)):
            self.assertEqual(rpkit.star(**SOD, gamma=text), rpkit.star(**SOD, gamma=number))
        self.assertRaisesRegex(ValueError, 'gamma', rpkit.star, **SOD, gamma='5/')

    def test_every_field(self):
        sod, x = rpkit.solve('sod', gas_constant=2), np.linspace(0, 1, 12).reshape(3, 4)
        rho, u, p = sod.sample(x)
        got = sod.sample(x, fields='e, mach,T,entropy,momentum')
        assert_allclose(got, [2.5 * p / rho, u / np.sqrt(1.4 * p / rho), p / rho / 2,
                              np.log(p / rho ** 1.4), rho * u], atol=1e-14)
        assert_array_equal(got.T, sod.sample(x, fields='temperature'))
        self.assertEqual(sod.sample(0, fields=['sound']).sound, math.sqrt(1.4))
        assert_allclose(sod.average(x.flat, fields='energy'), sod.average(x.flat).energy)
        self.assertRaisesRegex(ValueError, "did you mean 'mach'", sod.sample, x, fields='mac')
        self.assertRaisesRegex(ValueError, 'ascending', sod.average, [1, 0], fields='p')
        self.assertRaisesRegex(ValueError, 'gas constant', rpkit.solve('sod').sample, x, fields='T')

    def test_water_and_ducts_have_their_figures_fields_and_errors(self):
        for name, figure in ('dam-step', 'profile'), ('waterfall', 'curves'), ('duct-shock', 'xt'):
            self.run_command(f'rpexact {name} --figure {figure} --plot same.svg')
            self.assertEqual(rpkit.solve(name).plot(figure=figure).svg, self.read('same.svg'))
        lake = rpkit.solve('lake-at-rest')
        self.assertEqual(tuple(lake.sample(15, fields=['surface', 'bed'])), (2, 1))
        self.assertEqual(tuple(rpkit.solve('duct-shock').sample(2, fields=['area', 'p'])), (3, 0.4))
        errors = rpkit.measure(lake, 1, [5, 15], h=[2, 1.5], q=[0.25, -0.5]).l1
        self.assertAlmostEqual(errors.h, 5, 12)
        self.assertAlmostEqual(errors.q, 7.5, 12)
        self.assertRaisesRegex(ValueError, 'h, u and q', rpkit.measure, lake, 1, [5], p=[1])

    def test_a_figure_is_that_of_the_program(self):
        figure = rpkit.solve('test4').plot(self.folder / 'own.svg', 'xt', title='`x` <b>')
        self.run_command('rpexact test4 --figure xt --plot same.svg --title', '`x` <b>')
        self.assertEqual({figure._repr_svg_(), self.read('own.svg')}, {self.read('same.svg')})

        own = rpkit.solve('sod', eos=ideal_gas)
        own.plot(fields=['p', 'mach'], zoom=(0.2, 0.6), size='column').save(self.folder / 'a.pdf')
        self.assertEqual((self.folder / 'a.pdf').read_bytes()[:4], b'%PDF')
        self.assertRaisesRegex(ValueError, 'numerical', own.plot, figure='error')
        self.assertRaisesRegex(ValueError, 'type', own.plot, 'a.doc')


class ThermalForm(ProgramTest):
    TUBE = {'left': {'p': 1, 'T': 0.5}, 'right': {'p': 0.1, 'T': 0.4}}

    def test_an_ideal_gas_with_and_without_its_sound_speed(self):
        for count in 2, 3:
            gas = rpkit.Thermal(lambda rho, t: (2 * rho * t, 5 * t, (2.8 * t) ** 0.5)[:count])
            solution = rpkit.solve(eos=gas, **self.TUBE)
            np.testing.assert_allclose(solution.star, rpkit.solve('sod').star, rtol=1e-9)
            self.assertAlmostEqual(solution.sample(9, 1, fields='T'), 0.4, 12)

    def test_two_phases_are_refused_by_name(self):
        def condensing(rho, t):
            if 0.5 < rho < 0.6:
                raise rpkit.TwoPhase
            return 2 * rho * t, 5 * t

        with self.assertRaisesRegex(ValueError, 'two-phase'):
            rpkit.solve(eos=rpkit.Thermal(condensing), **self.TUBE)


if __name__ == '__main__':
    main()
