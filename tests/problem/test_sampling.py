from harness import SOD_P, SOD_RHO_LEFT, SOD_RHO_RIGHT, SOD_U, ProgramTest, column, main


class Sampling(ProgramTest):
    def test_cell_centres_have_toros_values(self):
        rows = self.rows('rpexact sod --cells 5')
        self.assertEqual(column(rows, 'x'), [0.1, 0.3, 0.5, 0.7, 0.9])
        for row, rho in zip(rows[2:4], (SOD_RHO_LEFT, SOD_RHO_RIGHT)):
            for name, published in ('rho', rho), ('u', SOD_U), ('p', SOD_P):
                self.assertAlmostEqual(float(row[name]), published, delta=5e-6)

    def test_the_formats_hold_the_same_bits(self):
        command = 'rpexact test4 --cells 50'
        from_csv = [[float(cell) for cell in row.values()] for row in self.rows(command)]
        from_text = [[float(cell) for cell in line.split()]
                     for line in self.output(command).splitlines() if line[0] != '#']
        self.assertEqual(len(from_csv), 50)
        self.assertEqual(from_text, from_csv)
        self.assertEqual(self.json(command)['rows'], from_csv)

    def test_means_conserve_mass_and_energy_and_gain_the_pressure_force(self):
        rows = self.rows('rpexact sod --cells 37 --average --fields rho,momentum,energy')
        for name, total in ('rho', 0.5625), ('momentum', 0.2 * 0.9), ('energy', 1.375):
            self.assertAlmostEqual(sum(column(rows, name)) / 37, total, delta=1e-14)

    def test_time_zero_gives_the_data_and_the_jump_takes_the_right_state(self):
        rows = self.rows('rpexact sod --time 0 --at -', input='0.25\n0.5\n')
        self.assertEqual(column(rows, 'rho'), [1, 0.125])

    def test_every_field_is_zero_in_vacuum(self):
        row, = self.rows('rpexact --left 1,-4,0.4 --right 1,4,0.4 --at - --fields'
                         ' rho,u,p,e,momentum,energy,sound,mach,entropy', input='0\n')
        self.assertEqual(set(row.values()), {'0'})

    def test_flags_override_a_file_in_either_spelling(self):
        self.write('a.ini', 'Left = 1, 0, 1\r\nright = 9, 0, 9\r\ngamma = 5/3\r\n', 'utf-16')
        self.assertEqual(self.output('rpexact a.ini --right=2,-1,3 --domain -2,2 --format csv'),
                         self.output('rpexact --left 1,0,1 --right 2,-1,3 --domain=-2,2'
                                     ' --gamma 1.6666666666666667 --format csv'))

    def test_the_header_is_a_problem_file(self):
        text = self.output('rpexact water-air --cells 9')
        keys = [line[2:] for line in text.splitlines() if ' = ' in line and 'values' not in line]
        self.write('again.ini', '\n'.join(keys))
        self.assertEqual(self.rows('rpexact again.ini --cells 9'),
                         self.rows('rpexact water-air --cells 9'))

    def test_the_default_domain_holds_every_wave(self):
        rows = self.rows('rpexact --left 3,10,500 --right 1,20,2 --x0 7')
        self.assertEqual(column(rows, 'p')[::len(rows) - 1], [500, 2])


main()
