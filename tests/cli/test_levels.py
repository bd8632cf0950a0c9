"""Ducts and shallow water through rpexact. The first test prints the figures of the manual."""
import json
import math
import statistics
from fractions import Fraction
from pathlib import Path

from harness import ProgramTest, column, main

REFERENCE = Path(__file__).resolve().parents[2] / 'reference/levels.jsonl'
FLOWING = {'Type1', 'Type2', 'Type3', 'Type5', 'inner-shock', 'inner-shock-choked'}

# A difference may be this many times what one rounding of the data and of the result explains.
ALLOWED_ROUNDINGS = 8


def difference(got, want):
    """Speeds count relative to the fastest. The reference lists no gap, and its last state may be
    one of no density, which has no velocity."""
    fastest = max((abs(Fraction(x)) for wave in want for x in (*wave[2:4], wave[5])), default=0)
    errors = [0]
    for mine, (_, _, *numbers) in zip(got, want):
        first, last, rho, u, p = map(Fraction, numbers)
        state = {name: Fraction(value) for name, value in mine['right'].items()}
        density = state.get('h', state.get('rho'))
        errors += [(Fraction(a) - b) / fastest for a, b in zip(mine['speeds'], (first, last))]
        errors += [density / rho - 1, (state['u'] - u) / fastest,
                   state.get('p', p) / p - 1] if rho else [density]
    return float(max(map(abs, errors)))


class Reference(ProgramTest):
    def compare(self, model, key, structures):
        stored = [json.loads(line) for line in REFERENCE.read_text().splitlines() if key in line]
        names = list(stored[0]['data'])
        rows = [names] + [[repr(each['data'][name]) for name in names] for each in stored]
        lines = self.output('rpexact --batch - --tolerance 0',
                            input=''.join(','.join(row) + '\n' for row in rows)).splitlines()
        errors, roundings = [], []
        for each, line in zip(stored, lines, strict=True):
            worst = 0
            for got, want in zip(json.loads(line)['solutions'], each['solutions'], strict=True):
                waves = [wave for wave in got['waves'] if wave['kind'] != 'vacuum']
                self.assertEqual(
                    (got.get('strict_structure', got['structure']), got['direction'],
                     [[wave['kind'], wave['family']] for wave in waves]),
                    (want['structure'], want['direction'], [wave[:2] for wave in want['waves']]))
                worst = max(worst, difference(waves, want['waves']))
            errors.append(worst)
            roundings.append(worst / (each['sensitivity'] + 2 ** -53))
            self.assertLess(roundings[-1], ALLOWED_ROUNDINGS, each['data'])

        self.assertEqual({s['structure'] for each in stored for s in each['solutions']}, structures)
        print(f'# {model}: {len(stored)} problems, median error {statistics.median(errors):.1e},'
              f' largest {max(errors):.1e}; at most {max(roundings):.1f} roundings')

    def test_ducts(self):
        self.compare('ducts', 'area_l', FLOWING | {'classical'})

    def test_water(self):
        self.compare('water', 'bed_l', FLOWING | {'classical', 'blocked'})


class Stating(ProgramTest):
    def solutions(self, flags):
        return self.json('rpexact --waves ' + flags)['solutions']

    def test_presets_have_their_structures(self):
        for name, structures in {
                'duct-subsonic': 'Type1', 'duct-supersonic': 'Type2', 'duct-choked': 'Type3',
                'duct-sonic': 'Type5', 'duct-shock': 'inner-shock', 'duct-steady': 'stationary',
                'duct-shock-choked': 'inner-shock-choked', 'duct-vacuum': 'classical',
                'duct-three': 'Type2 Type1 inner-shock', 'step-three': 'Type2 Type1 inner-shock',
                'dam-step': 'Type1', 'lake-at-rest': 'stationary', 'waterfall': 'Type5',
                'step-blocked': 'blocked', 'water5': 'classical'}.items():
            self.assertEqual([s['structure'] for s in self.solutions(name)], structures.split())

    def test_ritters_profile(self):
        rows = self.rows('rpexact ritter --cells 50')
        self.assertEqual(list(rows[0]), ['x', 'h', 'u', 'q'])
        c = math.sqrt(9.81 * 0.005)
        for x, h in zip(column(rows, 'x'), column(rows, 'h')):
            speed = min(max((x - 5) / 6, -c), 2 * c)
            self.assertAlmostEqual(h, (2 * c - speed) ** 2 / (9 * 9.81), 16)

    def test_means_conserve_what_the_jump_keeps(self):
        """No wave has left the domain, whose ends are at rest. A cell straddles x0."""
        rows = self.rows('rpexact duct-shock --average --cells 7 --fields rho,energy,area')
        for name, total in ('rho', 2 * 1 + 2.5 * 3 * 0.4), ('energy', 2 * 2.5 + 2.5 * 3 * 1):
            self.assertAlmostEqual(sum(value * area * 4.5 / 7 for value, area in zip(
                column(rows, name), column(rows, 'area'))), total, 13)
        rows = self.rows('rpexact dam-step --average --cells 7 --fields h,surface')
        self.assertAlmostEqual(sum(column(rows, 'h')) / 7, 2.5, 14)
        self.assertAlmostEqual(sum(column(rows, 'surface')) / 7, 3, 14)

    def test_a_lake_at_rest_has_no_direction_whatever_the_rounding(self):
        for depth in '0.2', '0.20000000000000004', '0.200001', '0.199999':
            (lake,) = self.solutions(f'--left h=0.3 --right h={depth} --bed 0,0.1')
            self.assertEqual((lake['structure'], lake['direction']), ('stationary', 'none'))

    def test_water_never_speaks_of_density_or_pressure(self):
        for flags in '--waves', '--waves --format=json', '--waves --format=csv', '--cells=2':
            self.assertNotRegex(self.output(f'rpexact stoker --right wall:-0.1 {flags}'),
                                r'rho|\bp\b|p_|ressure|gamma|Mach')

    def test_a_saved_header_states_the_problem(self):
        for problem in 'step-three --solution 3', 'duct-three --solution 2', 'stoker --left wall:1':
            text = self.output(f'rpexact {problem} --cells 5')
            self.write('again.ini', '\n'.join(
                line[2:] for line in text.splitlines() if ' = ' in line and 'values' not in line))
            self.assertEqual(self.output('rpexact again.ini --cells 5').splitlines()[1:],
                             text.splitlines()[1:])

    def test_a_solution_is_picked_by_number_or_direction(self):
        for flags, structure in [('step-three --solution 2', 'Type1'),
                                 ('step-three --direction left', 'Type2'),
                                 ('duct-shock-choked --direction right', 'Type2'),
                                 ('three-solutions --solution 1', 'classical')]:
            self.assertEqual([s['structure'] for s in self.solutions(flags)], [structure])
        self.assertIn('--solution 3', self.run_command('rpexact duct-three').stderr)
        self.assert_refused('rpexact dam-step --solution 2', 'no solution 2', status=3)
        self.assert_refused('rpexact step-three --solution 2 --direction right', "'left'", status=3)

    def test_each_structure_can_be_designed(self):
        for flags, structures in [
                ('--area 1,0.5', FLOWING - {'Type5'}), ('--area 1,2', {'Type5', 'inner-shock'}),
                ('--area 1,2 --left 1,0.3,1', {'stationary', 'Type1'}),
                ('--equations shallow-water', FLOWING | {'classical', 'blocked', 'stationary'})]:
            for structure in structures:
                self.output(f'rpexact --design {structure} {flags} --output made.ini')
                self.assertEqual(self.solutions('made.ini')[0]['structure'], structure)
        self.assert_refused('rpexact --design Type3 --area 1,2', 'narrowing')
        self.assert_refused('rpexact --design inner-shock', '--area')

    def test_batch_columns(self):
        dam, = self.solutions('dam-step')
        for flags, table in [('', 'h_l,u_l,h_r,u_r,bed_r\n4,0,1,0,1\n'),
                             ('--bed 0,1', 'surface_l,q_l,surface_r,q_r\n4,0,2,0\n'),
                             ('--gravity 1 --right h=1', 'h_l,u_l,bed_r,gravity\n4,0,1,9.81\n')]:
            got = self.json(f'rpexact --batch - {flags}', input=table)['solutions'][0]
            self.assertEqual(got['waves'][1]['left'], dam['waves'][1]['left'])

        gas = 'rho_l,u_l,p_l,rho_r,u_r,p_r'
        self.assertEqual(self.json('rpexact --batch -', input=gas + ',h_l,gravity,area\n'
                                   '1,0,1,1,0,2,7,7,7\n')['status'], 'unique')
        for flags, header, cause in [('', gas + ',aera_l', 'resembles'),
                                     ('', 'h_l,u_l,h_r,u_r,z_l', 'bed_l'),
                                     ('', 'h_l,u_l,h_r,u_r,gamma', 'belongs to a gas'),
                                     ('', 'h_l,h_r,u_r', 'one of u and q'),
                                     ('--bed 0,1', gas, 'rho_l belongs to a gas')]:
            self.assertIn(cause, self.run_command(f'rpexact --batch - {flags}', status=2,
                                                  input=header + '\n').stderr)

    def test_bad_input_is_refused_by_name(self):
        for flags, *parts in [
                ('sod --area 1,0', '--area', 'positive'), ('sod --area 1,1e21', '--area', '1e20'),
                ('stoker --left=-1,0', '--left', 'depth -1 is negative'),
                ('dam-step --right surface=0.5', '--right', 'below the bed'),
                ('stoker --right h=0,q=1', 'no discharge'), ('stoker --gravity 0', '--gravity'),
                ('stoker --left 1,0,1', '--left', 'state of a gas'),
                ('sod --left 1,0', '--left', '--equations shallow-water'),
                ('sod --equations euler --bed 0,1', '--bed', 'euler'),
                ('test2 --area 1,2', '--area', 'a source'), ('shyue --area 1,2', 'material'),
                ('air-helium --area 1,2', 'one ideal gas'),
                ('sod --area 1,2 --right wall', 'a wall'), ('dam-step --right wall', 'a wall'),
                ('stoker --source 0,0,1', '--source', 'shallow water'),
                ('stoker --gamma 2', '--gamma', 'shallow water'), ('stoker --area 1,2', '--area'),
                ('stoker --fields p', "'p'", 'shallow water'), ('sod --fields area', 'duct')]:
            self.assert_refused('rpexact ' + flags, *parts)


main()
