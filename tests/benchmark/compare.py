#!/usr/bin/python3
"""Times `rpverify compare` against numpy.loadtxt and VTK's reader: compare.py RPVERIFY.

Each time is the least of five, on the clock. That of rpverify is the whole process; those of NumPy
and VTK are the reading alone. A plotfile is held against rpverify on the same data as a .vti.
The memory is the process's peak over the number of cells.
"""
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import vtk
from vtk.util.numpy_support import numpy_to_vtk

sys.path.append(str(Path(__file__).resolve().parents[1] / 'support'))
from native_files import plotfile, write_all  # noqa: E402

REPEATS = 5
RPVERIFY = Path(sys.argv[1]).resolve()

# A child's peak memory starts from its parent's, so a small process stands between.
MEASURE = """import os, resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, capture_output=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024)"""


def sod(x, noise):
    """Sod's rho, u and p with a smooth error, and `noise` from cell to cell."""
    coarse = subprocess.run([RPVERIFY.with_name('rpexact'), 'sod', '--cells=500', '--format=csv'],
                            check=True, capture_output=True, text=True).stdout
    exact = np.loadtxt(coarse.splitlines(), delimiter=',', skiprows=1).T
    generator = np.random.default_rng(1)
    return [np.interp(x, exact[0], field) + 1e-3 * np.sin(9 * x)
            + noise * generator.standard_normal(x.shape) for field in exact[1:]]


def write_csv(path, rows, style):
    x = (np.arange(rows) + 0.5) / rows
    np.savetxt(path, np.column_stack([x, *sod(x, 0)]), style, ',', header='x,rho,u,p', comments='')


def write_vti(path, cells, noise):
    length = cells // 10**4
    rho, u, p = sod(np.tile((np.arange(length) + 0.5) / length, 10**4), noise)
    image = vtk.vtkImageData()
    image.SetDimensions(length + 1, 101, 101)
    image.SetSpacing([1 / length] * 3)
    for name, values in [('rho', rho), ('U', np.column_stack([u, 0 * u, 0 * u])), ('p', p)]:
        array = numpy_to_vtk(values, deep=True)
        array.SetName(name)
        image.GetCellData().AddArray(array)
    writer = vtk.vtkXMLImageDataWriter()
    writer.SetInputData(image)
    writer.SetFileName(str(path))
    writer.Write()


def write_plotfile(path, cells, noise):
    """In boxes of 40 x 50 x 50 cells, with the same data as a .vti beside it."""
    write_vti(path.with_suffix('.vti'), cells, noise)
    length = cells // 10**4
    rho, u, p = (field.reshape(100, 100, length)
                 for field in sod(np.tile((np.arange(length) + 0.5) / length, 10**4), noise))
    boxes = [((i, j, k), (i + 39, j + 49, k + 49))
             for k in (0, 50) for j in (0, 50) for i in range(0, length, 40)]

    def values(level, low, high):
        part = tuple(slice(a, b + 1) for a, b in zip(low, high))[::-1]
        return [field[part].tobytes() for field in (rho, u, 0 * u, 0 * u, p)]

    write_all(path, plotfile([((length, 100, 100), boxes)], values,
                             ['density', *(k + '_velocity' for k in 'xyz'), 'pressure']))


def read_csv(path):
    np.loadtxt(path, delimiter=',', skiprows=1)


def read_vti(path):
    reader = vtk.vtkXMLImageDataReader()
    reader.SetFileName(str(path))
    reader.Update()


def seconds_of(read, path):
    if not read:
        return compare(path.with_suffix('.vti'))[0]
    start = time.perf_counter()
    read(path)
    return time.perf_counter() - start


def compare(path):
    command = [sys.executable, '-c', MEASURE, RPVERIFY, 'compare', '--problem=sod', path]
    return tuple(map(float, subprocess.check_output(command).split()))


def main():
    print('| file | cells | rpverify, s | reader alone | its time, s | ratio | bytes a cell '
          '| time over that of a tenth of the cells |')
    print('|---|--:|--:|---|--:|--:|--:|--:|')
    csv = write_csv, read_csv, '`numpy.loadtxt`', 10**6
    vti = write_vti, read_vti, 'VTK', 4 * 10**6
    amrex = write_plotfile, None, '`rpverify`, as `.vti`', 4 * 10**6
    for name, (write, read, reader, cells), option in [
            ('CSV, 19 digits', csv, '%.18e'), ('CSV, 7 digits', csv, '%.6e'),
            ('`.vti`, zlib, noisy', vti, 1e-4), ('`.vti`, zlib, uniform across', vti, 0),
            ('plotfile, noisy', amrex, 1e-4), ('plotfile, uniform across', amrex, 0)]:
        with TemporaryDirectory() as folder:
            small, large = Path(folder, 'small'), Path(folder, 'large')
            write(small, cells // 10, option)
            write(large, cells, option)
            trials = [(compare(small)[0], *compare(large), seconds_of(read, large))
                      for _ in range(REPEATS)]
        tenth, own, memory, theirs = np.min(trials, axis=0)
        print(f'| {name} | {cells:,} | {own:.2f} | {reader} | {theirs:.2f} | {own / theirs:.2f} '
              f'| {memory / cells:.0f} | {own / tenth:.1f} |', flush=True)


main()
