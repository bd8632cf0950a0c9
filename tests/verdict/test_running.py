"""Placeholders, templates, plans, and programs that misbehave."""
import os
import signal
import subprocess
import time

from harness import main, parse_csv
from judging import EXACT, VerdictTest, message, planted

SOD = 'sod --levels 3'


def is_alive(number):
    try:
        os.kill(number, 0)
        with open(f'/proc/{number}/stat') as facts:
            return facts.read().rpartition(')')[2].split()[0] != 'Z'
    except (ProcessLookupError, FileNotFoundError):
        return False


class Passing(VerdictTest):
    def test_placeholders_have_their_values(self):
        self.run_suite(
            'standard/lax-monatomic --cells 50 --levels 3 --keep runs --cfl 0.5 --gas-constant 2',
            'sh', '-c', 'echo "$@" > said', '-', *(
                '{cells} {nodes} {h} {x_min} {x_max} {x0} {time} {gamma} {e_l} {T_r} {cp} {cv} '
                '{k2} {steps} {dt} {max_speed} n={cells}x{name} ${cells} {print} {x} {{cells}} '
                '{here} {dir} {problem} {initial}').split())
        said = self.read('runs/lax-monatomic-100/said').split()
        gamma = 5 / 3
        for got, want in zip(said, [100, 101, 0.01, 0, 1, 0.5, 0.11, gamma,
                                    3.528 / 0.445 / (gamma - 1), 0.571 / 0.5 / 2, 5, 3, 0]):
            self.assertAlmostEqual(float(got), want, 13)

        steps, dt, speed = int(said[13]), float(said[14]), float(said[15])
        self.assertAlmostEqual(steps * dt, 0.11, 15)
        self.assertTrue(speed * dt / 0.01 <= 0.5 < speed * 0.11 / (steps - 1) / 0.01)
        self.assertGreater(speed, 0.698 + (gamma * 3.528 / 0.445) ** 0.5)

        here = self.folder.resolve()
        self.assertEqual(said[16:23], ['n=100xlax-monatomic', '${cells}', '{print}', '{x}', '{100}',
                                       str(here), str(here / 'runs/lax-monatomic-100')])
        self.assertEqual(len(self.rows('rpexact', said[23])), 100)
        initial = parse_csv(self.read(said[24]))
        self.assertEqual([row['rho'] for row in initial], ['0.445'] * 50 + ['0.5'] * 50)

    def test_what_is_not_passed_is_skipped(self):
        def skipped(*words):
            report = self.judge('--cells 10 --levels 3', 'true', *words)
            return {item['problem']: item['reason'] for item in report['skipped']}

        self.assertEqual(len(skipped('{cells}', '{name}')), 10)
        self.assertEqual(skipped('{initial}', '{time}'),
                         {'lax-monatomic': 'the program is not given {gamma}'})
        self.assertEqual(skipped('{h} {steps} {dt} {cv} {p_l} {T_l} {u_l} {p_r} {e_r} {u_r}'), {})
        self.assertEqual(set(skipped('{cells} {rho_l} {p_l} {rho_r} {p_r}')) & {'sod-mirror',
                                                                                'parting'},
                         {'parting'})

    def test_a_template_is_filled_in_and_keeps_its_other_files(self):
        binary = b'\0\xff{cells}'
        (self.folder / 'case/deep').mkdir(parents=True)
        (self.folder / 'case/deep/mesh').write_bytes(binary)
        (self.folder / 'case/link').symlink_to(self.folder / 'outside')
        self.write('outside', 'mine')
        self.write('case/go',
                   f'#!/bin/sh\necho > link\n{EXACT} sod --cells ${{N:-{{cells}}}} > a.txt\n')
        (self.folder / 'case/go').chmod(0o750)
        self.write('note', 'caf\xe9 {time} {gama} { a; }', 'latin-1')

        for _ in range(2):
            result = self.run_suite(SOD + ' --template case --template note --results *.txt '
                                    '--keep case/runs', '{dir}/go', statuses=[0])
        kept = self.folder / 'case/runs/sod-200'
        self.assertIn('did you mean {gamma}', result.stderr)
        self.assertEqual((kept / 'deep/mesh').read_bytes(), binary)
        self.assertEqual((kept / 'note').read_bytes(), b'caf\xe9 0.2 {gama} { a; }')
        self.assertEqual((kept / 'go').stat().st_mode & 0o777, 0o750)
        self.assertEqual((self.read('outside'), (kept / 'runs').exists()), ('mine', False))
        self.assertIn('write {dir}/', self.refusal(SOD + ' --template case', './go'))

    def test_the_latest_snapshot_is_judged_if_it_is_at_the_time(self):
        script = 'for t in $1; do "$0" sod --cells {cells} --time $t > out$t.txt; done'
        flags = SOD + ' --results out*'
        self.assertEqual(self.judge(flags, 'sh', '-c', script, EXACT, '0 0.2 0.1')['verdict'],
                         'pass')
        self.assertIn('states the time 0.1,',
                      message(self.judge(flags, 'sh', '-c', script, EXACT, '0 0.1'), 'runs'))

    def test_a_result_of_the_density_alone_is_told_all_that_it_lacks(self):
        script = '"$0" sod --cells {cells} --format csv | cut -d, -f1,2'
        said = ' '.join(self.run_suite(SOD, 'sh', '-c', script, EXACT).stdout.split())
        self.assertIn('the result has no u and no p,', said)
        self.assertIn('Likely causes: a field that the program does not write', said)

    def test_a_plan_gets_the_verdict_of_a_run_wherever_it_is_moved(self):
        flags = 'sod hard/blast --levels 3'
        self.run_suite(flags + ' --plan plan', *planted('late'), statuses=[0])
        self.assertIn('holds a plan already',
                      self.refusal(flags + ' --plan plan', *planted('late')))
        self.assertIn('has not been run', message(self.judge('--collect plan'), 'runs'))

        lines = self.read('plan/commands.txt').splitlines()
        self.assertEqual(len(lines), 6)
        for line in lines:
            subprocess.run(['sh', '-c', line], cwd='/', check=True)
        (self.folder / 'plan').rename(self.folder / 'moved')
        collected, run = self.judge('--collect moved'), self.judge(flags, *planted('late'))
        self.assertEqual(collected['runs'], run['runs'])
        self.assertEqual(*([check['message'] for check in report['checks']]
                           for report in (collected, run)))

    def test_bad_usage_is_refused_before_any_run(self):
        (self.folder / 'runs/sod-400').mkdir(parents=True)
        for flags, command, words in [
            ('', [], 'after --'), ('', ['true', '{cell}'], 'did you mean {cells}'),
            ('', ['true'], 'not told the grid'),
            ('', ['./absent', '{cells}'], 'cannot run ./absent'),
            ('--levels 2', ['true'], '--levels'), ('--timeout 0', ['true'], '--timeout'),
            ('--suite hrad', ['true'], "'hard'"), ('sod --suite hard', ['true'], 'not both'),
            ('sod sod', ['true'], 'twice'), ('--format csv', ['true'], 'junit'),
            ('--template absent', ['true'], '--template'), ('--collect absent', [], 'plan.json'),
            ('shyue', ['true', '{cells}{gamma}'], 'no value for {gamma}'),
            ('--plan p --jobs 2', ['true'], 'does not go with'),
            ('--degree 1', ['true'], 'not apply'),
            (SOD + ' --keep runs', ['true', '{cells}'], 'is there already'),
        ]:
            with self.subTest(flags):
                self.assertIn(words, self.refusal(flags, *command))


class Misbehaving(VerdictTest):
    def failure(self, script, flags=''):
        report = self.judge(f'{SOD} {flags}', 'sh', '-c', script, '{cells}')
        self.assertEqual([check['rule'] for check in report['checks']], ['runs'])
        return report['checks'][0]

    def test_each_fault_is_named_with_the_end_of_the_log(self):
        for script, flags, words in [
            ('seq 1000 >&2; exit 3', '', 'status 3'), ('kill -SEGV $$', '', 'signal 11'),
            ('sleep 100', '--timeout 0.05', 'time limit'), ('true', '', 'printed nothing'),
            ('cat', '--results *.vtk', 'nothing that matches *.vtk'),
            ('mkfifo a.csv; ln -s /dev/zero b.csv', '--results *.csv', 'left no result'),
            ('printf "\\211HDF\\r\\n\\032\\n%0999d" 0 > a.h5', '--results a.h5', 'cannot be read'),
            ('echo hello', '', 'cannot be read'),
            ('echo x,rho; echo 0,1; echo 1,1', '', '2 positions'),
            (f'{EXACT} sod --format csv | sed "9s/,1,/,nan,/"', '', 'NaN'),
            (f'{EXACT} sod --domain 0,0.6', '', 'covers x = 0 to 0.6'),
        ]:
            with self.subTest(script):
                found = self.failure(script, flags)
                self.assertIn(words, found['message'])
                self.assertTrue(os.path.isdir(found['folder']))
        self.assertEqual(self.failure('seq 1000 >&2; exit 3')['log'], '996\n997\n998\n999\n1000')

    def test_a_flood_is_stopped_and_not_kept(self):
        report = self.judge(SOD, 'sh', '-c', f'[ $0 = 100 ] && exec yes; {EXACT} sod', '{cells}')
        self.assertIn('flooded', message(report, 'runs'))
        kept = list((self.folder / 'tmp').glob('*/*'))
        self.assertEqual([path.name for path in kept], ['sod-100'])
        self.assertLess(sum(path.stat().st_size for path in kept[0].iterdir()), 100000)

    def test_a_script_in_the_starting_folder_gets_a_hint_that_works(self):
        self.write('solver.sh', f'{EXACT} sod --cells $1')
        self.assertIn('write {here}/solver.sh',
                      message(self.judge(SOD, 'sh', 'solver.sh', '{cells}'), 'runs'))
        self.assertEqual(self.judge(SOD, 'sh', '{here}/solver.sh', '{cells}')['verdict'], 'pass')

    STRAYS = ('sleep 100 & echo $! >> {here}/strays; setsid sleep 100 & echo $! >> {here}/strays; '
              'mkdir -p a/b; ln -s {here} a/b/link; chmod 0 a/b a; ')

    def strays(self):
        return [int(line) for line in self.read('strays').split()]

    def test_no_process_or_folder_is_left(self):
        report = self.judge(SOD, 'sh', '-c', self.STRAYS + EXACT + ' sod --cells {cells}')
        self.assertEqual((report['verdict'], len(self.strays())), ('pass', 6))
        self.assertEqual((list(filter(is_alive, self.strays())), self.files('tmp')), ([], []))

    def test_nor_after_an_interruption_or_a_kill(self):
        def wait_for(condition):
            for _ in range(3000):
                if condition():
                    return
                time.sleep(0.01)
            self.fail('it never came to pass')

        for number in signal.SIGINT, signal.SIGTERM, signal.SIGKILL:
            self.write('strays', '')
            process = subprocess.Popen(
                self.launch('--jobs 2 --output report', 'sh', '-c', self.STRAYS + 'wait',
                            '{cells}'),
                cwd=self.folder, env=self.environment,
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
            wait_for(lambda: len(self.strays()) == 4)
            process.send_signal(number)
            self.assertEqual(process.wait(), -number)
            wait_for(lambda: not any(map(is_alive, self.strays())))
            self.assertNotIn('report', self.files())
            self.assertEqual(self.files('tmp') == [], number != signal.SIGKILL)


if __name__ == '__main__':
    main()
