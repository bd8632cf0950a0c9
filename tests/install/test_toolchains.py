#!/usr/bin/env python3
"""Build rpkit with other people's flags and tools: python3 tests/install/test_toolchains.py"""
import os
import re
import shutil
import unittest
from pathlib import Path

from building import ROOT, InEmptyFolder, shell

GSL = '$(pkg-config --libs gsl) -pthread'
BINUTILS = re.compile(r'(.*-linux-gnu-)?(ar|as|ld|ld\.bfd|ld\.gold|gold|nm|objcopy|ranlib|strip'
                      r'|readelf|gcc-ar|gcc-ranlib)(-\d+)?')
ARM_PACKAGES = 'libgsl-dev libgsl27 libgslcblas0 libjansson-dev libjansson4' \
    ' libcmocka-dev libcmocka0'
ARM_MACHINE = """
[binaries]
c = 'aarch64-linux-gnu-gcc'
ar = 'aarch64-linux-gnu-ar'
objcopy = 'aarch64-linux-gnu-objcopy'
pkgconfig = 'pkg-config'
exe_wrapper = ['qemu-aarch64', '-L', '/usr/aarch64-linux-gnu', '-E', 'LD_LIBRARY_PATH={libraries}']
[properties]
sys_root = '{root}'
pkg_config_libdir = '{libraries}/pkgconfig'
[host_machine]
system = 'linux'
cpu_family = 'aarch64'
cpu = 'aarch64'
endian = 'little'
"""


class Flags(InEmptyFolder):
    def check_library(self, compiler, flags, setup=''):
        self.shell(f'{setup} CC={compiler} CFLAGS="{flags}" meson setup build {ROOT}'
                   ' -Dprograms=false --buildtype=plain && ninja -C build')
        self.shell('"$HERE/check_exports" build')
        for library in 'build/librpkit.a', '-Lbuild -lrpkit -Wl,-rpath,build':
            self.assert_sod(self.shell(
                f'{compiler} {flags} -I{ROOT}/include "$EXAMPLES/sod.c" {library} {GSL}'
                ' && ./a.out'))

        # Loading the library must not flush its host's subnormals.
        self.assertEqual(self.shell(
            'python3 -c "import ctypes, sys; ctypes.CDLL(\'build/librpkit.so\');'
            ' print(sys.float_info.min / 4 * 4 == sys.float_info.min)"'), 'True\n')

    def test_fast_math(self):
        self.check_library('gcc', '-Ofast -march=native -ffast-math -ffp-contract=fast')

    def test_a_distributions_lto(self):
        self.check_library('gcc', '-O2 -flto=auto -ffat-lto-objects')

    def test_clang_with_thin_lto_and_without_binutils(self):
        tools = self.folder / 'bin'
        tools.mkdir()
        for tool in Path('/usr/bin').iterdir():
            if not BINUTILS.fullmatch(tool.name):
                (tools / tool.name).symlink_to(tool)
        self.check_library('clang', '-Ofast -flto=thin -fuse-ld=lld',
                           f'export PATH={tools} CC_LD=lld;')
        log = (self.folder / 'build/build.ninja').read_text()
        self.assertIn('llvm-objcopy', log)
        self.assertIn('llvm-ar', log)

    def test_the_sources_refuse_other_arithmetic(self):
        for compiler in 'gcc', 'clang':
            for flag in ('-Ofast', '-ffinite-math-only', '-funsafe-math-optimizations',
                         '-freciprocal-math', '-fno-signed-zeros'):
                with self.subTest(f'{compiler} {flag}'):
                    self.assertIn('rpkit needs IEEE arithmetic', self.shell(
                        f'! {compiler} {flag} -fsyntax-only -I{ROOT}/include -I{ROOT}/src'
                        f' {ROOT}/src/exact/media/gas/star.c 2>&1'))


def unpack_arm_libraries():
    """Into a folder of their own, with lists of their own, so that the system stays as it is."""
    folder = ROOT / 'build-ci/arm-libraries'
    if not (folder / 'root').exists():
        (folder / 'lists/partial').mkdir(parents=True, exist_ok=True)
        apt = ('apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64'
               f' -o Dir::State::Lists={folder}/lists -o Dir::Cache={folder}/cache'
               ' -o Dir::State::status=/dev/null -o APT::Sandbox::User=$(id -un)')
        shell(f'{apt} update; {apt} download {ARM_PACKAGES} &&'
              ' for deb in *.deb; do dpkg-deb --extract $deb unpacked; done && mv unpacked root',
              folder)
    return folder / 'root'


@unittest.skipUnless(os.uname().machine == 'x86_64' and shutil.which('apt-get'), 'needs Debian')
class Aarch64(InEmptyFolder):
    def test_with_posix_alone(self):
        root = unpack_arm_libraries()
        libraries = root / 'usr/lib/aarch64-linux-gnu'
        (self.folder / 'arm.ini').write_text(ARM_MACHINE.format(root=root, libraries=libraries))
        self.shell(f'meson setup build {ROOT} --cross-file arm.ini -Dwerror=true -Doptimization=1'
                   f' -Dauto_features=disabled -Dtests=enabled -Dc_link_args=-L{libraries}'
                   f' -Dc_args="-I{root}/usr/include -UHAVE_O_TMPFILE -UHAVE_SCHED_GETAFFINITY"'
                   ' && meson compile -C build rpexact rpverify'
                   ' rpkit:static_library rpkit:shared_library')
        self.shell('NM=aarch64-linux-gnu-nm "$HERE/check_exports" build')
        self.shell('meson test -C build --no-suite cli api/float_mode exact/reference'
                   ' exact/star_array dg/evolve text/output_file')

        run = f'qemu-aarch64 -L /usr/aarch64-linux-gnu -E LD_LIBRARY_PATH={libraries} build'
        rows = self.shell(f'{run}/rpexact sod --cells 2 --output out && cat out')
        self.assert_sod(' '.join(rows.split()[-3:]))
        self.shell(f'{run}/rpverify test4 --scheme solver --levels 2 --min-order 0.9')


if __name__ == '__main__':
    unittest.main(verbosity=2)
