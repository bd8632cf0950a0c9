#!/usr/bin/python3
"""Opens a verdict's page in Chromium, wide and narrow: browser.py [FOLDER FOR SCREENSHOTS]"""
import os
import shutil
import sys
import unittest

from judging import VerdictTest, planted
from selenium import webdriver
from selenium.webdriver.chrome.service import Service

SCREENSHOTS = sys.argv.pop() if len(sys.argv) > 1 else None
FLAGS = ('headless disable-gpu disable-quic no-first-run disable-background-networking '
         'disable-component-update disable-sync hide-scrollbars').split()


class Page(VerdictTest):
    def test_it_fits_and_shows_every_figure_without_a_network(self):
        hostile = '<script>document.title = "run"</script>' + 'x' * 300
        self.run_suite('--levels 3 --format html --output page.html', 'sh', '-c',
                       'echo "$0" >&2; exec "$@"', hostile, *planted('upwind-side'), statuses=[1])

        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which('chromium')
        for flag in FLAGS + ['no-sandbox'] * (os.geteuid() == 0):
            options.add_argument('--' + flag)
        browser = webdriver.Chrome(service=Service(shutil.which('chromedriver')), options=options)
        self.addCleanup(browser.quit)

        for width in 1280, 360:
            browser.execute_cdp_cmd('Emulation.setDeviceMetricsOverride', {
                'width': width, 'height': 2400, 'deviceScaleFactor': 1, 'mobile': False})
            browser.get((self.folder / 'page.html').as_uri())
            seen = browser.execute_script('''return {
                width: document.documentElement.scrollWidth, text: document.body.innerText,
                fetched: performance.getEntriesByType('resource').length,
                images: [...document.images].map(image => image.naturalWidth && image.width)}''')
            self.assertEqual((browser.title, seen['width'], seen['fetched']),
                             ('rpverify: fail', width, 0))
            self.assertIn(hostile, seen['text'])
            self.assertGreaterEqual(len(seen['images']), 16)
            self.assertGreater(min(seen['images']), 280)
            self.assertEqual(browser.get_log('browser'), [])
            if SCREENSHOTS:
                browser.save_screenshot(os.path.join(SCREENSHOTS, f'{width}.png'))


if __name__ == '__main__':
    unittest.main()
