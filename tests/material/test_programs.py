"""Materials in flags, files and batches."""
import json
import math
import re
import shutil

from harness import BUILD, SOD_P, ProgramTest, column, main

SHYUE = 'jwl:A=8.545,B=0.205,R1=4.6,R2=1.35,omega=0.25,rho0=1.84'
SHYUE_P = 4.407101303912629  # from reference/materials.jsonl
COPPER = 'mie-gruneisen:rho0=8924,c0=3910,s=1.51,gamma0=1.96'


def plugin(name):
    return f'--eos=plugin:{BUILD}/tests/material/{name}_material.so'


def star_pressure(answer):
    return answer['solutions'][0]['waves'][0]['right']['p']


class Stating(ProgramTest):
    def test_kinds_and_keys_ignore_case_and_order(self):
        spec = 'JWL: rho0=1.84, OMEGA=1/4, a=8.545, b=0.205, r2=1.35, R1=4.6'
        answer = self.json('rpexact --left 1.7,0,10 --right 1,0,0.5 --waves --eos', spec)
        self.assertAlmostEqual(star_pressure(answer), SHYUE_P, 13)
        self.assertEqual(answer['problem']['eos'], [SHYUE, SHYUE])

    def test_plain_gases_keep_their_bits(self):
        flags = '--left-eos stiffened:gamma=4.4,pinf=6e8 --right-eos ideal:gamma=1.4'
        self.assertEqual(self.rows(f'rpexact water-air {flags}'), self.rows('rpexact water-air'))

    def test_vacuum_beside_a_named_material_is_at_zero_pressure(self):
        for kind in 'stiffened', 'nasg':
            answer = self.json(f'rpexact --eos {kind}:gamma=2,pinf=1 --left 1,0,3 --right 0,0,0',
                               '--waves')
            surface = answer['solutions'][0]['waves'][0]['right']
            self.assertEqual(surface['p'], 0)
            self.assertAlmostEqual(surface['rho'], 0.5, 14)

    def test_a_flag_replaces_the_files_material_and_both_at_one_level_are_refused(self):
        tube = '--left 1,0,1 --right 0.125,0,0.1 --waves'
        for command in 'shyue --gamma 1.4', 'water-air --eos ideal:gamma=1.4':
            self.assertAlmostEqual(star_pressure(self.json(f'rpexact {command} {tube}')), SOD_P, 5)
        one = self.json('rpexact shyue --right-eos ideal:gamma=2 --waves')['problem']
        self.assertEqual(one['eos'], [SHYUE, 'ideal:gamma=2'])

        self.write('both.ini', f'left = 1,0,1\nright = 1,0,2\neos = {SHYUE}\npinf = 1\n')
        self.assert_refused('rpexact both.ini', 'both.ini:4', 'not both')
        self.assert_refused(f'rpexact sod --left-eos {SHYUE} --gamma 2', '--left-eos', '--gamma')

    def test_bad_materials_are_refused(self):
        for spec, *parts in [('jlw:A=1', "'jwl'"), ('jwl:omga=1', "'omega'"),
                             ('jwl:B=1,R2=1', 'A, R1, omega, rho0 are missing'),
                             ('vdw:gamma=1.4,a=1,b=1,a=2', 'twice'), ('gamma=1.4', 'KIND:'),
                             ('nasg:gamma=1,4', 'gamma'), ('nasg:gamma=2,b=1', 'left', 'b rho < 1'),
                             ('plugin:none.so', 'none.so'), ('plugin', 'FILE.so')]:
            self.assert_refused(f'rpexact sod --eos {spec}', *parts)
        self.assert_refused('rpexact shyue --source 0,0,1', 'one ideal gas', 'material')
        self.assert_refused('rpverify shyue', 'one ideal gas')
        self.assert_refused('rpexact shyue --fields entropy', "'entropy'", 'jwl')
        self.assert_refused('rpexact lee --fields T --gas-constant 1', "'temperature'", 'jwl')
        self.assert_refused('rpexact shyue --figure map --plot m.gp --output o', 'material')

    def test_none_has_the_side_the_state_and_the_cause(self):
        command = f'rpexact --eos {COPPER} --left 8924,-6000,0 --right 8924,6000,0 --waves'
        answer = self.json(command, status=3)
        self.assertEqual(answer['status'], 'none')
        self.assertRegex(answer['message'], r'left side ends at rho = \d+.* c\^2 falls to 0')

    def test_the_list_has_the_materials_and_their_keys(self):
        self.assertRegex(self.output('rpexact --list'), r'jwl .*A, B, R1, R2, omega, rho0\n')

    def test_each_preset_shows_its_waves(self):
        for name in ('shyue', 'lee', 'covolume', 'dense-gas1', 'dense-gas2', 'dense-gas3',
                     'plate-impact'):
            answer = self.json(f'rpexact {name} --waves')
            waves, (low, high) = answer['solutions'][0]['waves'], answer['problem']['domain']
            first, last = waves[0]['positions'][0], waves[-1]['positions'][1]
            self.assertTrue(low < first and last < high and last - first > (high - low) / 3, name)


class Fields(ProgramTest):
    def test_a_van_der_waals_gas_has_its_energy_entropy_and_temperature(self):
        rows = self.rows('rpexact dense-gas1 --gas-constant 2 --fields rho,p,e,entropy,T')
        for rho, p, e, entropy, temperature in (map(float, list(r.values())[1:]) for r in rows):
            work = (p + 3 * rho**2) * (1 / rho - 1 / 3)
            self.assertAlmostEqual(temperature, work / 2, 12)
            self.assertAlmostEqual(e, work / 0.0125 - 3 * rho, 9)
            self.assertAlmostEqual(entropy, math.log(work * (1 / rho - 1 / 3)**0.0125), 12)

    def test_means_conserve_energy_across_two_materials(self):
        rows = self.rows('rpexact plate-impact --average --cells 15 --fields energy,p')
        kinetic = 8924 * 2000**2 / 2
        self.assertAlmostEqual(sum(column(rows, 'energy')) * 1e-3 / kinetic, 0.005 + 2000e-6, 14)

    def test_close_states_keep_their_labels_on_their_own_sides(self):
        """The left star state of dense-gas1 has the larger volume."""
        self.output('rpexact dense-gas1 --figure hugoniot --plot a.gp')
        places = dict(re.findall(r'\*\{/:Italic ([LR]).*" at screen ([.\d]+)', self.read('a.gp')))
        self.assertGreater(float(places['L']), float(places['R']))

    def test_compare_converts_energies_by_the_material(self):
        for name in 'shyue', 'dense-gas1', 'plate-impact':
            for fields in 'rho,momentum,energy', 'rho,u,e':
                self.output(f'rpexact {name} --fields {fields} --format csv --output run.csv')
                exact = self.rows(f'rpexact {name} --fields rho,p')
                row = self.rows(f'rpverify compare --problem {name} run.csv --norm linf')[0]
                for field in 'rho', 'p':
                    self.assertLess(float(row[f'linf_{field}']), 1e-11 * max(column(exact, field)))


class Batch(ProgramTest):
    def answers(self, flags, table, **options):
        text = self.output(f'rpexact --batch - {flags}', input=table, **options)
        return [json.loads(line) for line in text.splitlines()]

    def test_a_flag_or_a_column_names_the_material(self):
        head, row = 'rho_l,u_l,p_l,rho_r,u_r,p_r', '1.7,0,10,1,0,0.5'
        by_flag = self.answers(f'--eos {SHYUE}', f'{head}\n{row}\n')
        table = f'{head},eos\n{row},"{SHYUE}"\n1,0,1,0.125,0,0.1,\n'
        by_column = self.answers('--eos ideal:gamma=1.4', table)
        self.assertIn('empty', self.answers('', table, status=2)[1]['message'])
        self.assertEqual(by_flag[0], by_column[0])
        self.assertAlmostEqual(star_pressure(by_flag[0]), SHYUE_P, 13)
        self.assertAlmostEqual(star_pressure(by_column[1]), SOD_P, 5)

        result = self.run_command(f'rpexact --batch - --eos {SHYUE}', status=2,
                                  input=f'{head},gamma\n{row},2\n')
        self.assertIn('not both', result.stderr)

    def test_a_row_never_loads_code(self):
        spec = plugin('shyue').partition('=')[2]
        table = f'rho_l,u_l,p_l,rho_r,u_r,p_r,eos\n1,0,1,1,0,2,{spec}\n'
        self.assertIn('never loads code', self.answers('', table, status=2)[0]['message'])


class Plugins(ProgramTest):
    def test_a_pressure_alone_gives_shyues_answer_and_says_how_well(self):
        answer = self.json('rpexact shyue --waves', plugin('shyue'))
        accuracy = answer['solutions'][0]['accuracy']
        self.assertLessEqual(accuracy, 1e-8)
        self.assertLess(abs(star_pressure(answer) / SHYUE_P - 1), accuracy)
        self.assertIn('accuracy', self.run_command('rpexact shyue', plugin('shyue')).stderr)

    def test_a_sound_speed_is_used(self):
        answer = self.json('rpexact sod --waves', plugin('with_sound'))
        self.assertNotIn('accuracy', answer['solutions'][0])
        self.assertAlmostEqual(star_pressure(answer), 0.303130178050647, 14)

    def test_a_faulty_plugin_gets_a_clear_error(self):
        for name, cause in [('nan', 'NaN'), ('falling', 'not monotone'), ('wavy', 'not monotone'),
                            ('wrong_sound', 'differences of its pressure')]:
            self.assertIn(cause, self.run_command('rpexact sod', plugin(name), status=2).stderr)
        other = f'--eos=plugin:{BUILD}/tests/example_plugin.so'
        self.run_command('rpexact sod', other, status=2)

    def test_a_file_never_loads_code(self):
        self.write('a.ini', 'left = 1,0,1\nright = 1,0,2\n' + plugin('shyue'))
        self.assert_refused('rpexact a.ini', 'a.ini:3', 'never loads code')

    def test_no_output_replaces_a_plugin(self):
        shutil.copy(plugin('shyue').partition(':')[2], self.folder / 'mine.so')
        before = (self.folder / 'mine.so').read_bytes()
        self.assert_refused('rpexact shyue --eos plugin:mine.so --output mine.so', 'mine.so')
        self.assertEqual((self.folder / 'mine.so').read_bytes(), before)


class ThermalForm(ProgramTest):
    TUBE = f'rpexact {plugin("thermal")} --left p=1,T=0.5 --right rho=0.125,T=0.4'

    def test_states_and_fields_have_a_temperature_without_a_gas_constant(self):
        self.assertAlmostEqual(star_pressure(self.json(self.TUBE + ' --waves')), SOD_P, 5)
        rows = self.rows(self.TUBE + ' --fields rho,p,T --cells 20')
        for rho, p, temperature in zip(*(column(rows, k) for k in ('rho', 'p', 'temperature'))):
            self.assertAlmostEqual(temperature, p / (2 * rho), 12)

    def test_a_gas_constant_is_refused_unless_a_side_uses_it(self):
        for more in ('', ' --right wall', ' --waves'):
            self.assert_refused(self.TUBE + more + ' --gas-constant 3', '--gas-constant', 'its own')
        (self.folder / 'rows.csv').write_text('p_l,T_l,p_r,T_r\n1,0.5,0.1,0.4\n')
        self.assert_refused(f'rpexact --batch rows.csv {plugin("thermal")} --gas-constant 3',
                            '--gas-constant')
        rows = self.rows(self.TUBE + ' --right-eos ideal:gamma=1.4 --gas-constant 3 --time 0')
        self.assertAlmostEqual(column(rows, 'p')[-1], 0.125 * 3 * 0.4, 14)

    def test_a_stored_gas_constant_stays_out_of_a_real_fluids_header(self):
        (self.folder / 'air.ini').write_text('left = 1,0,1\nright = 2,0,1\ngas-constant = 287\n')
        self.assertNotIn('gas-constant', self.output(f'rpexact air.ini {plugin("thermal")}'))

    def test_a_batch_and_a_result_may_hold_temperatures(self):
        row = self.output(f'rpexact --batch - {plugin("thermal")}',
                          input='p_l,T_l,p_r,T_r\n1,0.5,0.1,0.4\n')
        self.assertAlmostEqual(star_pressure(json.loads(row)), SOD_P, 5)
        self.output('rpexact sod --gas-constant 2 --fields p,T --format csv --output run.csv')
        errors = self.rows(f'rpverify compare --problem sod {plugin("thermal")} run.csv')
        self.assertLess(column(errors, 'l1_rho')[0], 1e-9)

    def test_a_stated_accuracy_reaches_the_answer(self):
        solution = self.json(self.TUBE + ' --waves --eos-accuracy 1e-4')['solutions'][0]
        self.assertTrue(5e-4 <= solution['accuracy'] < 1e-2)

    def test_refusals(self):
        self.assert_refused(self.TUBE + ' --eos-accuracy 0.5', '--eos-accuracy', '0 to 0.01')
        self.assert_refused('rpexact shyue --eos-guess 3', '--eos-guess', 'of your own')
        for state, cause in ('e=2,T=0.4', 'give rho or p'), ('rho=1,T=9', 'T = 9'):
            self.assert_refused(f'rpexact sod {plugin("thermal")} --left {state}', cause)


main()
