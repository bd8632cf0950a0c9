#!/usr/bin/env python3
"""Use rpkit as an installed package: python3 tests/install/test_install.py

The library is built alone from a copy of the sources, and installed to a temporary prefix; then
the copy and its build are deleted. The programs are installed from build/, which must exist.
"""
import csv
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

from building import (CC, EXAMPLES, ROOT, SHARED, SOD_STAR_STATE, STATIC, WARNINGS, InEmptyFolder,
                      copy_sources, shell, temporary_folder)


def preset(name):
    lines = (ROOT / f'reference/presets/{name}.ini').read_text().replace(' ', '').splitlines()
    return dict(line.split('=') for line in lines if not line.startswith('#'))


class InstalledLibrary(InEmptyFolder):
    @classmethod
    def setUpClass(cls):
        cls.prefix = temporary_folder(cls.addClassCleanup)
        with TemporaryDirectory() as work:
            copy_sources(Path(work, 'source'))
            # Here pkg-config knows of no package but GSL, and there is no C++ compiler.
            shell('mkdir packages && cp "$(pkg-config --path gsl)" packages', work)
            shell(f'meson setup build source --prefix={cls.prefix} --libdir=lib -Dprograms=false'
                  ' && meson install -C build', work, PKG_CONFIG_LIBDIR=f'{work}/packages',
                  PKG_CONFIG_PATH='', CMAKE='false', CXX='false')
        cls.variables = {'PKG_CONFIG_PATH': f'{cls.prefix}/lib/pkgconfig',
                         'LD_LIBRARY_PATH': f'{cls.prefix}/lib'}

    def for_each_linkage(self, build, check, linkages=(SHARED, STATIC)):
        for linkage in linkages:
            with self.subTest(linkage):
                check(self.shell(f'{build} {linkage} -lm -o program && ./program'))

    def test_only_the_declared_symbols_are_exported(self):
        self.shell(f'"$HERE/check_exports" {self.prefix}/lib')

    def test_programs_depend_on_the_soname(self):
        needs = self.shell(f'{CC} "$EXAMPLES/sod.c" {SHARED} && readelf --dynamic a.out')
        self.assertIn('[librpkit.so.1]', needs)

    def test_each_header_stands_alone_in_c_and_cpp(self):
        for header in (ROOT / 'include/rpkit').iterdir():
            for compiler in 'cc -x c -std=c99', 'c++ -x c++ -std=c++11':
                self.shell(f'echo "#include <rpkit/{header.name}>" |'
                           f' {compiler} {WARNINGS} -fsyntax-only $(pkg-config --cflags rpkit) -')

    def test_sod_in_c(self):
        self.for_each_linkage(f'{CC} "$EXAMPLES/sod.c"', self.assert_sod)

    def test_sod_in_cpp(self):
        self.for_each_linkage(f'c++ {WARNINGS} "$HERE/from_cpp.cpp"', self.assert_sod)

    def test_sod_in_fortran(self):
        for files in ('"$EXAMPLES/sod.f90" $(pkg-config --cflags --libs rpkit-fortran)',
                      f'{self.prefix}/include/rpkit/rpkit.f90 "$EXAMPLES/sod.f90" {SHARED}'):
            self.assert_sod(self.shell(f'gfortran -std=f2018 {WARNINGS} {files} && ./a.out'))

    def test_released_programs_that_declare_the_structs_themselves(self):
        # A wholly static libgfortran crashes at exit in any program that links pthread_create.
        archive = '$(pkg-config --libs-only-L rpkit) -l:librpkit.a $(pkg-config --libs gsl)'
        self.for_each_linkage(f'gfortran -std=f2018 {WARNINGS} {ROOT}/tests/abi/released_sod.f90',
                              self.assert_sod, (SHARED, archive))
        self.assert_sod(self.shell(f'python3 {ROOT}/tests/abi/released_sod.py'))

    def test_cmake_finds_a_prefix_that_has_moved(self):
        moved = self.folder / 'another place'
        self.prefix.rename(moved)
        self.addCleanup(moved.rename, self.prefix)
        self.shell(f'cmake -S "$EXAMPLES/cmake" -B build -DCMAKE_PREFIX_PATH="{moved}" &&'
                   ' cmake --build build')
        for program in 'sod', 'sod_static', 'sod_fortran':
            self.assert_sod(self.shell(f'build/{program}'))

        for version, found in ('1', True), ('1.0...<1.1', False), ('99', False):
            (self.folder / 'CMakeLists.txt').write_text(
                'cmake_minimum_required(VERSION 3.19)\nproject(user NONE)\n'
                f'find_package(rpkit {version})\nmessage(STATUS "found=${{rpkit_FOUND}}")\n')
            self.assertIn(f'found={found:d}',
                          self.shell(f'rm -rf try; cmake -B try -DCMAKE_PREFIX_PATH="{moved}"'))

    def test_a_fortran_library_that_links_it_can_be_exported(self):
        start = 'cmake_minimum_required(VERSION 3.16)\nproject(user Fortran)\nfind_package(rpkit)\n'
        for name, text in {
            'middle/CMakeLists.txt': start + (
                'add_library(middle STATIC middle.f90)\n'
                'target_link_libraries(middle PUBLIC rpkit::fortran)\n'
                'install(TARGETS middle EXPORT middle DESTINATION lib)\n'
                'install(EXPORT middle DESTINATION lib)\n'),
            'middle/middle.f90': 'subroutine middle\nuse rpkit\nend subroutine\n',
            'top/CMakeLists.txt': start + (
                f'include({self.folder}/lib/middle.cmake)\nadd_executable(sod {EXAMPLES}/sod.f90)\n'
                'target_link_libraries(sod middle)\n'),
        }.items():
            (self.folder / name).parent.mkdir(exist_ok=True)
            (self.folder / name).write_text(text)

        for part in 'middle', 'top':
            self.shell(f'cmake -S {part} -B {part}/build -DCMAKE_PREFIX_PATH={self.prefix} &&'
                       f' cmake --build {part}/build && cmake --install {part}/build --prefix .')
        self.assert_sod(self.shell('top/build/sod'))

    def test_finite_volume_code_converges(self):
        self.for_each_linkage(f'{CC} "$EXAMPLES/finite_volume.c"',
                              lambda output: self.assertTrue(0.5 <= float(output.split()[-1]) <= 1))

    def test_finite_volume_code_fails_with_a_fault_in_it(self):
        source = (EXAMPLES / 'finite_volume.c').read_text()
        (self.folder / 'faulty.c').write_text(source.replace('-= dt', '-= 2 * dt'))
        self.shell(f'{CC} faulty.c {SHARED} -lm')
        self.assertIn('the order is too low', self.shell('! ./a.out 2>&1'))

    def test_threads_agree(self):
        self.for_each_linkage(f'{CC} -pthread "$HERE/threads.c"',
                              lambda output: self.assertIn('threads agree', output))

    def test_plugin_converges_on_the_papers_tests(self):
        self.shell(f'{CC} "$HERE/plugin_host.c" "$EXAMPLES/plugin.c" {SHARED}')
        for number in range(2, 9):
            with self.subTest(test=number):
                order = self.shell('./a.out {left} {right} {source}'.format_map(
                    preset(f'test{number}')))
                self.assertGreater(float(order), 0.75)


class Subproject(InEmptyFolder):
    def test_shared_and_static(self):
        copy_sources(self.folder / 'subprojects/rpkit')
        self.shell('cp "$HERE/subproject/meson.build" "$EXAMPLES/sod.c" . &&'
                   ' meson setup build --force-fallback-for=rpkit')
        for kind in 'shared', 'static':
            with self.subTest(kind):
                self.shell(f'meson configure build -Drpkit:default_library={kind}')
                self.shell('ninja -C build sod')
                self.assert_sod(self.shell('build/sod'))
                self.assertEqual('librpkit.so' in self.shell('readelf --dynamic build/sod'),
                                 kind == 'shared')


class SmallSolver(InEmptyFolder):
    def test_reaches_sods_star_state_and_keeps_its_mass(self):
        output = self.shell(f'{CC} "$EXAMPLES/small_solver.c" -lm && ./a.out 1001')
        header, *rows = csv.reader(output.splitlines())
        self.assertEqual((header, len(rows)), (['x', 'rho', 'u', 'p'], 1001))
        for got, published in zip(rows[770], (0.77, *SOD_STAR_STATE), strict=True):
            self.assertAlmostEqual(float(got), published, delta=1e-3)
        self.assertAlmostEqual(sum(float(row[1]) for row in rows) / 1001, 0.5625, places=12)


class InstalledPrograms(InEmptyFolder):
    @classmethod
    def setUpClass(cls):
        destination = temporary_folder(cls.addClassCleanup)
        shell(f'meson install -C build --destdir {destination}', ROOT)
        programs = next(destination.rglob('bin'))
        cls.variables = {'RPEXACT': f'{programs}/rpexact', 'RPVERIFY': f'{programs}/rpverify',
                         'INCLUDE': str(next(destination.rglob('include')))}

    def test_rpexact_has_its_presets(self):
        output = self.shell('$RPEXACT sod --cells 2 --format csv')
        self.assert_sod(' '.join(output.splitlines()[-1].split(',')[1:]))

    def test_each_has_a_man_page_and_completion(self):
        for name in 'rpexact', 'rpverify':
            self.assertIn('\\-\\-plot', self.shell(f'cat $INCLUDE/../share/man/man1/{name}.1'))
            self.assertIn('_rpkit', self.shell(
                f'bash -c ". $INCLUDE/../share/bash-completion/completions/{name}; complete"'))

    def test_rpverify_has_its_figure_templates(self):
        self.shell('$RPVERIFY test4 --levels 2 --plot t.pdf')
        self.assertIn('solver', self.shell('pdftotext t.pdf -'))

    def test_rpverify_loads_the_plugin(self):
        self.shell(f'{CC} -shared -fPIC -I$INCLUDE "$EXAMPLES/plugin.c" -o plugin.so')
        output = self.shell('$RPVERIFY test4 --scheme exact --plugin ./plugin.so --levels 1'
                            ' --format csv')
        errors = {row['scheme']: row['l1_rho'] for row in csv.DictReader(output.splitlines())}
        # The example is Godunov's scheme too, so the errors must be the same.
        self.assertEqual(errors['example'], errors['exact'])


if __name__ == '__main__':
    unittest.main(verbosity=2)
