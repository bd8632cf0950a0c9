"""Writes AMReX plotfiles and OpenFOAM cases, from their formats' descriptions.

Each function gives the bytes of every file by its name. As a script, this writes seeds to fuzz:
native_files.py amrex|openfoam FOLDER
"""
import itertools
import struct
import sys
from pathlib import Path


def indices(low, high):
    """The cells of a box, with the first index running fastest."""
    ranges = [range(a, b + 1) for a, b in zip(low, high)]
    return [index[::-1] for index in itertools.product(*ranges[::-1])]


def plotfile(levels, values, names=('density',), real='<d', version=1, ghosts=0, system=0):
    """Each level is the cells of its domain, and its boxes. The domain is 1 long each way.

    `values(level, low, high)` gives each variable of a box as a list, or as bytes.
    """
    def box(low, high):
        return '(' + ' '.join(f'({",".join(map(str, part))})'
                              for part in (low, high, [0] * len(low))) + ')'

    size, dimension = struct.calcsize(real), len(levels[0][0])
    order = range(1, size + 1) if real[0] == '>' else range(size, 0, -1)
    bits = '64 11 52 0 1 12 0 1023' if size == 8 else '32 8 23 0 1 9 0 127'
    kind = f'((8, ({bits})),({size}, ({" ".join(map(str, order))})))'
    files = {}
    header = ['HyperCLaw-V1.1', len(names), *names, dimension, 0.2, len(levels) - 1,
              '0 ' * dimension, '1 ' * dimension,
              ' '.join(str(b[0][0] // a[0][0]) for a, b in zip(levels, levels[1:])),
              ' '.join(box([0] * dimension, [n - 1 for n in cells]) for cells, _ in levels),
              '7 ' * len(levels), *(' '.join(repr(1 / n) for n in cells) for cells, _ in levels),
              system, 0]
    for level, (cells, boxes) in enumerate(levels):
        header += [f'{level} {len(boxes)} 0.2', 7,
                   *(f'{a / n} {(b + 1) / n}' for low, high in boxes
                     for a, b, n in zip(low, high, cells)), f'Level_{level}/Cell']
        data, places = bytearray(), []
        for low, high in boxes:
            places.append(f'FabOnDisk: Cell_D_00000 {len(data)}')
            low, high = [a - ghosts for a in low], [b + ghosts for b in high]
            data += f'FAB {kind}{box(low, high)} {len(names)}\n'.encode() * (version == 1)
            for variable in values(level, low, high):
                data += (variable if isinstance(variable, bytes)
                         else struct.pack(f'{real[0]}{len(variable)}{real[1]}', *variable))
        listing = [version, 1, len(names), ghosts, f'({len(boxes)} 0',
                   *itertools.starmap(box, boxes), ')', len(boxes), *places, '',
                   kind * (version > 1), '']
        files[f'Level_{level}/Cell_H'] = '\n'.join(map(str, listing)).encode()
        files[f'Level_{level}/Cell_D_00000'] = bytes(data)
    return {'Header': '\n'.join(map(str, header + [''])).encode(), **files}


def foam_case(faces_x, fields, time='1', arch=None, neighbour=None):
    """A row of cells, whose side is 1. `arch` is for binary files: "LSB;label=32;scalar=64".

    A field is a list, or else uniform. `neighbour` is the number of a processor beside this one.
    """
    def listed(items, is_label=False):
        flat = [part for item in items for part in (item if isinstance(item, tuple) else [item])]
        if not arch:
            return f'{len(items)}\n(\n{" ".join(map(spelled, items))}\n)\n'.encode()
        code = ('iq' if is_label else 'fd')[f'{"label" if is_label else "scalar"}=64' in arch]
        packed = struct.pack(f'{">" if "MSB" in arch else "<"}{len(flat)}{code}', *flat)
        return f'{len(items)}\n('.encode() + packed + b')\n' if items else b'0\n'

    def spelled(item):
        return f'({" ".join(map(repr, item))})' if isinstance(item, tuple) else repr(item)

    def file(kind, body):
        form = f'binary; arch "{arch}"' if arch else 'ascii'
        return (f'/* a\n banner */\nFoamFile\n{{\n format {form};\n class {kind};\n}}\n// * * //\n'
                .encode() + body)

    count = len(faces_x) - 1
    points = [(x, y, z) for x in faces_x for y, z in [(0, 0), (1, 0), (1, 1), (0, 1)]]
    across = [[4 * i + k for k in range(4)] for i in [*range(1, count), 0, count]]
    faces = across + [[4 * i + k, 4 * i + (k + 1) % 4, 4 * i + 4 + (k + 1) % 4, 4 * i + 4 + k]
                      for i in range(count) for k in range(4)]
    owner = [*range(count - 1), 0, count - 1, *(i for i in range(count) for _ in range(4))]
    mesh = {'points': file('vectorField', listed(points)),
            'faces': file('faceCompactList', listed(range(0, 4 * len(faces) + 1, 4), True)
                          + listed(sum(faces, []), True)) if arch else
            file('faceList', b'%d(%s)' % (len(faces), b''.join(map(listed, faces)))),
            'owner': file('labelList', listed(owner, True)),
            'neighbour': file('labelList', listed(range(1, count), True)),
            'boundary': file('polyBoundaryMesh', b'1(a { neighbProcNo %d; })' % neighbour
                             if neighbour is not None else b'0()')}
    files = {f'constant/polyMesh/{name}': data for name, data in mesh.items()}
    for name, values in fields.items():
        is_list = isinstance(values, list)
        kind = 'vector' if isinstance(values[0] if is_list else values, tuple) else 'scalar'
        body = (f'nonuniform List<{kind}> '.encode() + listed(values) if is_list
                else f'uniform {spelled(values)}'.encode())
        files[f'{time}/{name}'] = file(
            f'vol{kind.title()}Field', b'dimensions [0 0 0 0 0 0 0];\ninternalField %s;\n' % body)
    return {**files, f'{time}/uniform/time': file('dictionary', f'value {time};'.encode())}


def write_all(folder, files):
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def seeds(kind):
    if kind == 'openfoam':
        fields = {'rho': [2, 1], 'U': [(1, 0, 0)] * 2, 'p': 1}
        return [foam_case([0, 0.5, 1], fields, arch=arch) for arch in (None, 'LSB;label=32')]
    levels = [((4, 1), [((0, 0), (3, 0))]), ((8, 2), [((2, 0), (3, 1)), ((4, 0), (5, 1))])]
    return [plotfile(levels, lambda level, low, high: [[2 + i for i, _ in indices(low, high)]],
                     real='<f', version=version, ghosts=version - 1) for version in (1, 2)]


if __name__ == '__main__':
    for number, seed in enumerate(seeds(sys.argv[1])):
        Path(sys.argv[2], f'seed{number}').write_bytes(b'@@'.join(seed.values()))
