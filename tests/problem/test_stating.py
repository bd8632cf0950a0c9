"""Named states, cold and isothermal gases and walls, as people write them."""
import json
import math
import os
import pty
import shlex

from harness import ProgramTest, column, main

VDW = 'vdw:gamma=1.4,a=3,b=1/3'
NASG = 'nasg:gamma=1.19,pinf=7e8,b=6e-4,q=-1e6'
JWL = 'jwl:A=8.545,B=0.205,R1=4.6,R2=1.35,omega=0.25,rho0=1.84'
KINDS = ['--left p=1e5,T=348.4 --right p=1e4,T=278.7,u=-3 --gas-constant 287,300',
         '--left 1,1,0 --right 1,-1,0 --gamma 5/3', '--left 1,1.5,1 --right 2,-1.5,1 --gamma 1',
         '--left 1,1,1 --right wall', '--left wall:-1/3 --right 1,0,1 --gamma 2 --pinf 1',
         'shyue', 'plate-impact', 'dense-gas1 --right wall:0.1', 'lee --left-eos ideal:gamma=2',
         '--eos stiffened:gamma=2,pinf=1 --left 1,0,3 --right 0,0,0',
         f'--left-eos {NASG} --left 1000,0,1e9 --right 0,0,0']


class NamedStates(ProgramTest):
    def left(self, flags, state):
        answer = self.json(f'rpexact --right wall --waves --gas-constant 2 {flags} --left', state)
        return answer['problem']['left']

    def test_any_two_quantities_give_the_state(self):
        for flags, rho, p, e, temperature in [
            ('--gamma 1.5', 2, 12, 12, 3), ('--gamma 2 --pinf 5', 2, 7, 8.5, 3),
            (f'--eos {VDW}', 1.5, 11.25, 10.5, 3),
        ]:
            values = {'rho': rho, 'p': p, 'e': e, 'T': temperature}
            for first, second in ('rho', 'p'), ('e', 'rho'), ('rho', 'T'), ('p', 'e'), ('T', 'p'):
                state = self.left(flags, f'{first}={values[first]},u=-1,{second}={values[second]}')
                self.assertAlmostEqual(state['rho'], rho, 12, (flags, first, second))
                self.assertAlmostEqual(state['p'], p, 12, (flags, first, second))
                self.assertEqual(state['u'], -1)
            if flags != '--gamma 1.5':
                self.assertAlmostEqual(self.left(flags, f'e={e},T=3')['rho'], rho, 12)

    def test_p_and_e_give_the_density_of_any_material(self):
        for eos, rho, p in (JWL, 1.7, 10), (NASG, 1000, 3e8):
            e = self.rows(f'rpexact --eos {eos} --left {rho},0,{p} --right wall --fields e')[0]['e']
            self.assertAlmostEqual(self.left(f'--eos {eos}', f'p={p},e={e}')['rho'] / rho, 1, 12)

    def test_items_may_be_written_in_many_ways(self):
        for text in ('p = 12, T = 3', 'p=12 T=3', 'T=3,0; p=12', '(pressure=1.2D1, temperature=3)',
                     'P=24/2,t=3'):
            self.assertEqual(self.left('', text), {'rho': 2, 'u': 0, 'p': 12}, text)

    def test_the_temperature_is_a_field_with_each_sides_constant(self):
        rows = self.rows(f'rpexact {KINDS[0]} --fields T')
        self.assertAlmostEqual(column(rows, 'temperature')[0], 348.4, 11)
        self.assertAlmostEqual(column(rows, 'temperature')[-1], 278.7, 11)

    def test_what_gives_no_state_is_refused_by_name(self):
        for flags, *parts in [
            ('--left p=1', 'too few'), ('--left u=1', 'too few'),
            ('--left p=1,T=1', 'gas-constant'),
            ('--left rho=1,p=1,e=1', 'too many: rho, p, e'), ('--left p=1,rh=1', "'rho'"),
            ('--left p=1,p=2', 'twice'), ('--left rho=1,E=2', 'total energy'),
            ('--left rho=1,0,p=1', 'rho'), ('--left e=1,T=1 --gas-constant 1', 'no density'),
            ('--left p=1,T=-1 --gas-constant 1', 'negative'), ('--left p=1,e=0', 'no density'),
            ('--fields T', 'gas-constant'), ('--gamma 1 --left rho=1,e=1', 'isothermal'),
            (f'--eos {JWL} --left p=1,T=1 --gas-constant 1', 'jwl has no temperature'),
            (f'--eos {VDW} --left p=0.6,T=0.9 --gas-constant 8/3', 'several states'),
        ]:
            self.assert_refused(f'rpexact sod {flags}', *parts)

    def test_a_semicolon_that_might_start_a_comment_is_refused(self):
        self.write('a.ini', 'left = rho=1, p=1 ; u=2\nright = wall\n')
        self.assert_refused('rpexact a.ini', 'a.ini:1', 'comment')
        self.write('b.ini', 'left = 1, 0, 1 ; u=2\nright = rho=1; p=1; u=2 ; moving\n')
        problem = self.json('rpexact b.ini --waves')['problem']
        self.assertEqual((problem['left']['u'], problem['right']['u']), (0, 2))


class Kinds(ProgramTest):
    def test_a_header_reads_back_as_the_same_problem(self):
        for flags in KINDS:
            text = self.output(f'rpexact {flags} --cells 20')
            keys = [line[2:] for line in text.splitlines()[1:] if ' = ' in line][:-1]
            self.write('again.ini', '\n'.join(keys))
            again = self.output('rpexact again.ini --cells 20')
            self.assertEqual(again.splitlines()[1:], text.splitlines()[1:], flags)

    def test_compare_finds_no_error_in_the_exact_solution_and_can_be_repeated(self):
        for flags in KINDS:
            self.output(f'rpexact {flags} --output run.txt')
            words = flags if flags.startswith('-') else f'--problem {flags}'
            command = f'rpverify compare run.txt {words}'
            row = self.rows(command)[0]
            self.assertEqual([float(row[f'l1_{name}']) for name in ('rho', 'u', 'p')], [0] * 3)

            repeat = self.output(command).partition('To repeat: ')[2].splitlines()[0]
            self.assertEqual(self.rows('rpverify', *shlex.split(repeat)[1:])[0]['l1_p'], '0')

    def test_cells_that_may_mix_materials_get_a_warning(self):
        def warns(command):
            return 'a material ends at' in self.run_command(command).stderr

        conserved = '--fields rho,momentum,energy'
        for problem, mixes in [('water-air', True), ('plate-impact', True), ('shyue', False),
                               ('sod', False), ('sod --right wall:-0.1', False),
                               ('plate-impact --right wall:1500', True)]:
            with self.subTest(problem):
                self.assertEqual(warns(f'rpexact {problem} --average --output means'), mixes)
                self.assertFalse(warns(f'rpexact {problem} --average {conserved}'))
                self.assertFalse(warns(f'rpexact {problem} --output points'))
                self.output(f'rpexact {problem} {conserved} --output energies')
                compare = f'rpverify compare --problem {problem}'
                self.assertEqual([warns(f'{compare} {name}') for name in
                                  ('means', 'energies', 'points', 'energies --exclude 1')],
                                 [mixes, mixes, False, False])

    def test_nothing_that_was_stated_is_changed_in_silence(self):
        self.assert_refused('rpverify --left 1,1,1 --right wall --domain=-3,-1', 'does not reach')
        self.assert_refused('rpexact covolume --pinf 0,0', 'give gamma too')
        stiffened = self.json('rpexact covolume --pinf 1 --gamma 2')['problem']
        self.assertEqual(stiffened['pinf'], [1, 1])

    def test_the_domain_ends_at_a_wall_and_every_field_is_zero_behind_it(self):
        answer = self.json('rpexact --left wall:-1 --right 1.4,0,1 --x0 1 --time 3')
        self.assertEqual(answer['problem']['domain'][0], -2)
        fields = 'rho,u,p,e,momentum,energy,sound,mach,entropy,T --gas-constant 1'
        for flags in '', '--average':
            rows = self.rows(f'rpexact sod --right wall:0.5 --cells 10 --fields {fields} {flags}')
            self.assertEqual({value for row in rows[7:] for value in list(row.values())[1:]}, {'0'})
            self.assertAlmostEqual(float(rows[5]['u']), 0.5, 14)

    def test_the_waves_give_the_pressure_on_the_wall(self):
        command = 'rpexact --left wall:-1 --right 1.4,0,1 --waves'
        self.assertAlmostEqual(self.json(command)['solutions'][0]['wall_pressure'], 0.8**7, 14)
        self.assertIn('Pressure on the wall: 0.2097152\n', self.output(command))

    def test_fields_that_do_not_exist_are_refused(self):
        for field in 'e', 'energy':
            self.assert_refused(f'rpexact sod --gamma 1 --fields {field}', f"'{field}'",
                                'isothermal')
        for field in 'mach', 'entropy':
            self.assert_refused(f'rpexact sod --left 1,1,0 --fields {field}', f"'{field}'", 'cold')

    def test_isothermal_means_keep_each_sides_sound_speed(self):
        rows = self.rows('rpexact sod --gamma 1 --average --cells 9')
        ratios = [p / rho for rho, p in zip(column(rows, 'rho'), column(rows, 'p'))]
        contact = self.json('rpexact sod --gamma 1 --waves')['solutions'][0]['waves'][1]
        self.assertEqual([round(ratio, 13) for ratio in ratios],
                         [1 if x < contact['positions'][0] else 0.8 for x in column(rows, 'x')])

    def test_what_needs_a_source_is_refused_by_name(self):
        self.assert_refused('rpexact --design Type1 --gamma 1', 'isothermal')
        self.assert_refused('rpexact --design Type1 --left wall', 'wall')
        self.assert_refused('rpverify stress --gamma 1', 'isothermal')
        self.assert_refused('rpexact smooth --source 0,0,0 --gamma 1', 'pulse', 'isothermal')


class Batch(ProgramTest):
    def waves(self, flags, table):
        lines = self.output(f'rpexact --batch - {flags}', input=table).splitlines()
        return [json.loads(line)['solutions'][0]['waves'] for line in lines]

    def test_columns_and_flags_state_the_same_problems(self):
        for flags, table, alone in [
            ('--gas-constant 287,300', 'p_l,T_l,p_r,T_r,u_r\n1e5,348.4,1e4,278.7,-3', KINDS[0]),
            ('', 'p_l,T_l,p_r,T_r,u_r,R_l,R_r\n1e5,348.4,1e4,278.7,-3,287,300', KINDS[0]),
            ('--gamma 5/3', 'rho_l,u_l,e_l,rho_r,u_r,p_r\n1,1,0,1,-1,0', KINDS[1]),
            ('', 'rho_l,u_l,p_l,rho_r,u_r,p_r,gamma\n1,1.5,1,2,-1.5,1,1', KINDS[2]),
            ('--right wall', 'rho_l,u_l,p_l\n1,1,1', KINDS[3]),
            ('', 'rho_l,u_l,p_l,wall_r\n1,1,1,0', KINDS[3]),
            ('', 'rho_l,u_l,p_l,T_l,rho_r,u_r,p_r\n1,0,1,77,0.125,0,0.1', 'sod'),
        ]:
            expected = self.json(f'rpexact {alone} --waves')['solutions'][0]['waves']
            for wave in expected:
                del wave['positions']
            self.assertEqual(self.waves(flags, table + '\n'), [expected], table)

    def test_columns_that_give_no_state_are_refused(self):
        for head, cause in [('p_l,T_l,p_r,T_r', 'gas constant'), ('p_l,e_l,T_l,wall_r', 'too many'),
                            ('rho_l,E_l,wall_r', 'total energy'), ('rho_l,e_l,v_l,wall_r', 'u_l')]:
            row = ','.join('1' for _ in head.split(','))
            result = self.run_command('rpexact --batch -', input=f'{head}\n{row}\n', status=2)
            self.assertIn(cause, result.stderr)


class Courtesies(ProgramTest):
    def test_each_wave_has_its_positions(self):
        head = 0.5 - 0.2 * math.sqrt(1.4)
        fan = self.json('rpexact sod --waves')['solutions'][0]['waves'][0]
        self.assertAlmostEqual(fan['positions'][0], head, 15)
        row = self.rows('rpexact sod --waves')[0]
        self.assertEqual(list(row)[-3:], ['message', 'position_l', 'position_r'])
        self.assertEqual([float(row['position_l']), float(row['position_r'])], fan['positions'])
        self.assertIn(f'positions {head:.9g} to', self.output('rpexact sod --waves'))

        self.assertEqual(self.rows('rpexact no-solution --waves', status=3)[0]['position_r'], '')
        table = 'rho_l,u_l,p_l,rho_r,u_r,p_r\n1,0,1,1,0,2\n'
        self.assertEqual(list(self.rows('rpexact --batch -', input=table)[0])[-1], 'message')

    def test_a_domain_without_the_jump_or_the_waves_gets_a_warning(self):
        self.assertIn('x0 = 5', self.run_command('rpexact sod --x0 5').stderr)
        self.assertIn('every wave', self.run_command('rpexact sod --time 100').stderr)
        self.assertEqual(self.run_command('rpexact sod --time 0.5').stderr, '')

    def test_a_terminal_is_told_of_the_figure_and_a_pipe_gets_the_rows(self):
        screen, terminal = pty.openpty()
        result = self.run_command('rpexact sod --plot f.gp --cells 3', stdout=terminal)
        os.write(terminal, b'end')
        self.assertEqual(os.read(screen, 1000), b'end')
        os.close(screen)
        os.close(terminal)
        self.assertIn('wrote f.gp', result.stderr)
        self.assertEqual(len(self.rows('rpexact sod --plot f.gp')), 200)


main()
