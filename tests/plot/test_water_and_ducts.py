"""The figures of shallow water and of ducts, read from their gnuplot scripts."""
import math
import re

from harness import ProgramTest, main

G = 9.81


class Figures(ProgramTest):
    def script(self, command):
        self.output(f'{command} --plot figure.gp')
        return self.read('figure.gp')

    def block(self, script, name):
        lines = re.search(rf'(?s)\${name} << END\n(.*?)END', script)[1].split('\n')
        points = [tuple(map(float, line.split())) for line in lines if line]
        return [point for point in points if not math.isnan(sum(point))]

    def test_the_surface_lies_over_the_bed(self):
        script = self.script('rpexact lake-at-rest')
        self.assertEqual(self.block(script, 'bed_1'), [(0, 0), (10, 0), (10, 1), (20, 1)])
        self.assertEqual({y for _, y in self.block(script, 'exact_1')}, {2})
        self.assertEqual({y for _, y in self.block(script, 'exact_2')}, {2, 1})
        self.assertEqual({x for x, _ in self.block(script, 'source_4')}, {10})
        self.assertNotIn('$exact_2', self.script('rpexact lake-at-rest --fields h'))

    def test_a_run_is_drawn_over_the_bed_too(self):
        self.write('a', 'x h q\n5 2.25 -1\n15 1.5 3\n')
        script = self.script('rpverify compare --problem lake-at-rest a')
        self.assertEqual([[y for _, y in self.block(script, f'run1_{panel}')] for panel in '124'],
                         [[2.25, 2.5], [2.25, 1.5], [-1, 3]])

    def test_the_curves_of_water_are_those_of_a_fan_and_a_bore(self):
        script = self.script('rpexact dam-step --figure curves')
        fan, bore, image = (self.block(script, f'{name}_1')
                            for name in ('left_fans', 'right', 'image'))
        self.assertGreater(min(len(fan), len(bore), len(image)), 20)
        for u, h in fan[:-1]:
            self.assertAlmostEqual(u, 2 * math.sqrt(G) * (2 - math.sqrt(h)), 3)
        for u, h in bore[1:]:
            self.assertAlmostEqual(u, (h - 1) * math.sqrt(G * (h + 1) / (2 * h)), 3)
        (u, h), rest = image[0], image[-1]
        self.assertAlmostEqual(u * u, G * h, 2)
        self.assertAlmostEqual(math.dist(rest, (0, 3)), 0, 3)

    def test_the_outflow_of_an_inner_shock_lies_on_its_curve(self):
        for problem, outflow in ('duct-three', -1), ('step-three', 0):
            script = self.script(f'rpexact {problem} --solution 3 --figure curves')
            states, curve = self.block(script, 'jump_1'), self.block(script, 'inner_1')
            self.assertEqual(len(states), 4)
            self.assertLess(min(math.dist(states[outflow], point) for point in curve), 0.01)

    def test_xt_has_the_inner_shock_and_no_contact_in_water(self):
        script = self.script('rpexact step-three --solution 3 --figure xt')
        self.assertIn((0.5, 0.3), self.block(script, 'shocks_1'))
        self.assertEqual(self.block(script, 'contacts_1'), [])
        self.assertIn('"dry"', self.script('rpexact ritter --figure xt'))

    def test_the_map_shows_three_solutions_only_where_a_stream_meets_a_narrowing(self):
        for problem in 'duct-three', 'step-three':
            self.assertIn('"three solutions"', self.script(f'rpexact {problem} --figure map'))
        script = self.script('rpexact dam-step --figure map')
        self.assertNotIn('"three solutions"', script)
        self.assertIn('inner-shock', script)

    def test_water_has_no_hugoniot_figure(self):
        said = self.run_command('rpexact stoker --figure hugoniot --plot a.gp', status=2).stderr
        self.assertRegex(said, 'hugoniot.*shallow water')


if __name__ == '__main__':
    main()
