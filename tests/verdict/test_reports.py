"""A program's output and names stay text in every report."""
import shutil
import subprocess
from html.parser import HTMLParser
from xml.etree import ElementTree

from harness import main
from judging import EXACT, VerdictTest, planted

NAME = '<img src=x>&"|`*_.ini'
SAID = '</pre><script>alert(1)</script> ]]> ``` | *x*'


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.text = [], ''
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data


class Reports(VerdictTest):
    def report(self, form):
        self.write(NAME, 'left = 1, 0, 1\nright = 0.5, 0, 0.5\ntime = 0.1\n')
        script = (f'[ $0 = 400 ] && exec {EXACT} {{problem}}; '
                  'printf "\\033[2J\\377\\0\\n$1" >&2; exit 1')
        return subprocess.run(
            self.launch(f'--levels 3 --format {form}') + [NAME, '--', 'sh', '-c', script, '{cells}',
                                                          SAID],
            cwd=self.folder, env=self.environment, capture_output=True, encoding='utf-8').stdout

    def test_text(self):
        text = self.report('text')
        self.assertIn(SAID, text)
        self.assertNotIn('\033', text)

    def test_markdown(self):
        text = self.report('markdown')
        self.assertIn('\n    ' + SAID, text)
        self.assertIn('| \\<img src=x\\>\\&"\\|\\`\\*\\_.ini | **fail**', text)

    def test_junit(self):
        suite = ElementTree.fromstring(self.report('junit')).find('testsuite')
        failures = [case for case in suite if case.find('failure') is not None]
        self.assertEqual((suite.get('tests'), suite.get('failures')),
                         (str(len(suite)), str(len(failures))))
        self.assertEqual([(case.get('classname'), case.get('name')) for case in failures],
                         [(NAME, 'runs')])
        self.assertIn(SAID, failures[0].find('failure').text)

    def test_html(self):
        page = Page(self.report('html'))
        self.assertIn(SAID, page.text)
        self.assertIn(NAME, page.text)
        self.assertNotIn('script', [tag for tag, _ in page.tags])
        links = [value for _, attributes in page.tags for key, value in attributes.items()
                 if key in ('src', 'href')]
        self.assertEqual([link[:9] for link in links if not link.startswith('#')],
                         ['data:,', 'data:imag', 'data:imag'])

    def test_html_without_gnuplot_says_so(self):
        self.environment['PATH'] = str(self.folder)
        self.assertIsNone(shutil.which('gnuplot', path=self.environment['PATH']))
        page = self.run_suite('sod --levels 3 --format html', *planted('none'), statuses=[0]).stdout
        self.assertIn('No figure: cannot start gnuplot', page)

    def test_the_command_repeats_the_run(self):
        report = self.judge('sod --levels 3', *planted('last-row'))
        command = next(check['command'] for check in report['checks'] if check['outcome'] == 'fail')
        self.assertEqual(len(subprocess.check_output(command, shell=True).splitlines()), 401)


if __name__ == '__main__':
    main()
