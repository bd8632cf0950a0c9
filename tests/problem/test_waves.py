import json

from harness import SOD_P, ProgramTest, main

STRUCTURES = ['stationary'] + [f'Type{number}' for number in range(1, 8)]


def wave_of_kind(solution, kind):
    return next(wave for wave in solution['waves'] if wave['kind'] == kind)


class Waves(ProgramTest):
    def test_the_papers_tests_have_their_structures(self):
        for number, structure in enumerate(STRUCTURES, 1):
            self.assertIn(f'Structure: {structure}', self.output(f'rpexact test{number} --waves'))

    def test_the_pressure_before_the_source(self):
        for name, pressure in ('test2', 1.79999964), ('test4', 1.79105146):
            solution, = self.json(f'rpexact {name} --waves')['solutions']
            self.assertAlmostEqual(wave_of_kind(solution, 'stationary')['left']['p'], pressure,
                                   delta=5e-9)

    def test_several_solutions_are_listed_and_can_be_chosen(self):
        answer = self.json('rpexact two-solutions --waves')
        self.assertEqual(answer['status'], 'multiple')
        self.assertEqual([each['direction'] for each in answer['solutions']], ['right', 'left'])
        self.assertIn('2 solutions', self.run_command('rpexact two-solutions').stderr)

        chosen = self.run_command('rpexact two-solutions --direction left --at - --format json',
                                  input='0\n')
        self.assertEqual(chosen.stderr, '')
        self.assertLess(json.loads(chosen.stdout)['rows'][0][2], 0)

    def test_no_solution_is_status_3_with_the_limit(self):
        self.assert_refused('rpexact no-solution', '-1/gamma^2', status=3)
        answer = self.json('rpexact no-solution --waves', status=3)
        self.assertEqual((answer['status'], answer['solutions']), ('none', []))

    def test_every_preset_is_listed_and_has_an_answer(self):
        names = [line.split()[0] for line in self.output('rpexact --list').splitlines()
                 if not line.startswith(' ')]
        self.assertLessEqual({'test1', 'test8', 'sod', 'smooth', 'leblanc'}, set(names))
        for name in set(names) - {'no-solution'}:
            for solution in self.json(f'rpexact {name} --waves')['solutions']:
                self.assertLess(solution['residual'], 1e-12, name)


class Design(ProgramTest):
    def test_a_designed_file_solves_to_its_structure(self):
        for structure in STRUCTURES + ['blocked', 'classical']:
            self.output(f'rpexact --design {structure} --seed 7 --output made.ini')
            solution = self.json('rpexact made.ini --waves')['solutions'][0]
            self.assertEqual(solution['structure'], structure)

    def test_what_is_given_is_kept(self):
        text = self.output('rpexact --design Type3 --left 2,1,3 --source .1,-.2,.2 --gamma 1.5')
        for line in 'left = 2, 1, 3', 'source = 0.1, -0.2, 0.2', 'gamma = 1.5':
            self.assertIn(line, text.splitlines())

    def test_an_impossible_request_gets_the_reason(self):
        self.assert_refused('rpexact --design Type3 --source 0,0.2,0', 'needs k > 0')


class Batch(ProgramTest):
    HEADER = 'rho_l,u_l,p_l,rho_r,u_r,p_r,k3\n'

    def answers(self, rows, flags='', status=0):
        lines = self.output(f'rpexact --batch - {flags}', input=self.HEADER + rows, status=status)
        return [json.loads(line) for line in lines.splitlines()]

    def test_a_bad_row_does_not_stop_the_others(self):
        answers = self.answers('1,0,-1,1,0,1,0\n1,.5,1,.1,1,.1,-.6\n1,0,1,.125,0,.1,0\n', status=2)
        self.assertEqual([each['status'] for each in answers], ['invalid', 'none', 'unique'])
        self.assertIn('negative', answers[0]['message'])
        contact = wave_of_kind(answers[2]['solutions'][0], 'contact')
        self.assertAlmostEqual(contact['left']['p'], SOD_P, delta=5e-6)

    def test_a_row_without_a_solution_is_an_answer(self):
        self.assertEqual(self.answers('1,.5,1,.1,1,.1,-.6\n')[0]['status'], 'none')

    def test_threads_keep_the_order_and_the_bits(self):
        densities = range(1, 5001)
        rows = ''.join(f'{rho},0.1,2,1,0,1,0.2\n' for rho in densities)
        answers = self.answers(rows, '--threads 3')
        self.assertEqual([each['solutions'][0]['waves'][0]['left']['rho'] for each in answers],
                         list(densities))
        self.assertEqual(answers, self.answers(rows, '--threads 1'))


main()
