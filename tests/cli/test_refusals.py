import resource

from harness import ProgramTest, main


def limit_file_size():
    resource.setrlimit(resource.RLIMIT_FSIZE, (10**6, 10**6))


class BadInput(ProgramTest):
    def test_a_bad_value_names_its_flag_and_the_cause(self):
        for flag, value, cause in [
            ('--left', '-1,0,1', 'negative'), ('--right', '0,0,1', 'density is zero'),
            ('--left', '1,0,-1', 'negative'), ('--left', '1,0,1e-320', 'too small'),
            ('--gamma', '0.9', 'greater than 1'), ('--source', '0,-1,0', 'k2'),
            ('--left', 'nan,0,1', 'nan'), ('--time', 'inf', 'inf'), ('--x0', '1e999', '1e999'),
            ('--time', '1x', '1x'), ('--time', '1/0', '1/0'), ('--left', '1,0', '3 numbers'),
            ('--left', '1,0,1,1', '3 numbers'), ('--time', '-1', 'negative'),
            ('--domain', '1,0', 'reversed'), ('--cells', '0', '1e9'), ('--cells', '2e9', '1e9'),
            ('--cells', '1.5', 'whole'), ('--threads', '0', 'whole'),
            ('--cells', '1000000001', 'not 1000000001'),
            ('--threads', '2.0000000000001', 'not 2.0000000000001'),
        ]:
            for program in 'rpexact', 'rpverify':
                self.assert_refused(f'{program} sod {flag} {value}', flag, cause)

    def test_an_unknown_name_gets_the_nearest(self):
        self.write('a.ini', 'left = 1,0,1\ngama = 2\n')
        self.assert_refused('rpexact a.ini', 'a.ini:2', "'gamma'")
        self.assert_refused('rpexact sod --cels 3', "'--cells'")
        self.assert_refused('rpexact lebalnc', "'leblanc'")
        self.assert_refused('rpexact sod --fields rho,momentun', '--fields', "'momentum'")
        self.assert_refused('rpexact sod --fields c', 'The choices are', 'sound', 'froude')
        self.assert_refused('rpverify test4 --scheme solvr', '--scheme', "'solver'")

    def test_flags_that_are_missing_or_do_not_go_together(self):
        self.assert_refused('rpexact', '--left')
        self.assert_refused('rpexact --left 1,0,1', '--right')
        self.assert_refused('rpexact sod --time', '--time needs a value')
        self.assert_refused('rpexact sod lax', 'one problem')
        self.assert_refused('rpexact sod --seed 3', '--seed does not apply')
        self.assert_refused('rpexact sod --at - --average', '--at')
        self.assert_refused('rpexact air-helium --source 0,0,0.1', 'one ideal gas')
        self.assert_refused('rpverify sod --h 0.1 --cells 10', 'not both')
        self.assert_refused('rpverify sod --levels 1 --min-order 1', 'two grids')
        self.assert_refused('rpverify sod --limiter tvb', 'tvb:50')
        self.assert_refused('rpverify sod --average --error point', 'contradicts')
        self.assert_refused('rpverify sod --plot a.jpg', '--plot', '.pdf')

    def test_an_overflow_is_an_error(self):
        self.assert_refused('rpexact --left 1e300,1e200,1 --right 1e300,-1e200,1', 'overflow')


class FailedWrites(ProgramTest):
    def test_a_full_standard_output_is_status_4(self):
        for command in ('rpexact sod', 'rpexact sod --waves', 'rpexact --help', 'rpexact --list',
                        'rpexact --design Type1', 'rpverify sod --levels 1'):
            with open('/dev/full', 'w') as full:
                self.assertIn('No space', self.run_command(command, stdout=full, status=4).stderr)

    def test_a_missing_folder_is_status_4(self):
        self.assert_refused('rpexact sod --output no/such.txt', 'no/such.txt', status=4)
        self.assert_refused('rpverify sod --output no/such.txt', 'no/such.txt', status=4)

    def test_a_write_that_stops_halfway_leaves_the_old_file(self):
        self.write('out.txt', 'old')
        self.run_command('rpexact sod --cells 100000 --output out.txt', status=4,
                         preexec_fn=limit_file_size)
        self.assertEqual((self.files(), self.read('out.txt')), (['out.txt'], 'old'))

    def test_an_input_is_not_overwritten(self):
        self.write('mine', 'x,rho\n0.1,1\n0.2,1\n')
        for command in ('rpexact sod --at mine', 'rpexact --batch mine', 'rpexact mine',
                        'rpverify compare --problem sod mine', 'rpverify sod mine'):
            self.assert_refused(f'{command} --output ./mine', '--output', 'also an input')
        self.assert_refused('rpexact sod --output a.gp --plot a.gp', 'both name')
        self.assertEqual(self.read('mine'), 'x,rho\n0.1,1\n0.2,1\n')

        self.write('sod', 'old')
        self.output('rpexact sod --output sod')

    def test_bad_input_halfway_leaves_no_file(self):
        self.run_command('rpexact sod --at - --output out.txt', input='0.1\n0.2\nx\n', status=2)
        self.assertEqual(self.files(), [])

    def test_without_gnuplot_the_table_is_still_printed(self):
        self.write('old.pdf', 'old')
        result = self.run_command('rpverify sod --levels 1 --plot old.pdf', status=4,
                                  env={'PATH': str(self.folder)})
        self.assertIn('L1(rho)', result.stdout)
        self.assertIn('gnuplot-nox', result.stderr)
        self.assertEqual((self.files(), self.read('old.pdf')), (['old.pdf'], 'old'))


main()
