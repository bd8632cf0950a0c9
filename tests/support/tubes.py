"""Shock tubes as text files, for the tests of compare."""
import itertools
import math

SOD = 'rpverify compare --problem sod'
CONTACT = 'rpverify compare --left 2,0,1 --right 1,0,1 --x0 0.5'


def smeared(x, h):
    """Something like Sod's rho, u and p, which sharpens with h."""
    step = math.tanh((x - 0.6) / (4 * h))
    return 0.5625 - 0.4375 * step, 0.5 * (1 - step * step), 0.55 - 0.45 * step


def uniform(cells, low=0, high=1):
    return [low + (high - low) * i / cells for i in range(cells + 1)]


def middles(faces):
    return [(a + b) / 2 for a, b in zip(faces, faces[1:])] or faces


def lattice(axes):
    return [point[::-1] for point in itertools.product(*axes[::-1])]


def words(rows):
    return ''.join(' '.join(map(repr, row)) + '\n' for row in rows)


def legacy(faces, fields, place=lambda point: point, time=0.2, ghost=None):
    """A structured grid. `fields` gives rho, the velocity and p at a cell's unmoved centre."""
    points, centres = lattice(faces), lattice([middles(along) for along in faces])
    states = [fields(centre) for centre in centres]
    text = (f'# vtk DataFile Version 2.0\nat time = {time}\nASCII\nDATASET STRUCTURED_GRID\n'
            f'DIMENSIONS {words([map(len, faces)])}POINTS {len(points)} double\n'
            f'{words(map(place, points))}CELL_DATA {len(centres)}\n'
            f'SCALARS rho double\nLOOKUP_TABLE default\n{words(state[:1] for state in states)}'
            f'VECTORS U double\n{words(state[1] for state in states)}'
            f'SCALARS p double 1\n{words(state[2:] for state in states)}')
    marks = words([ghost(centre)] for centre in centres) if ghost else ''
    return text + 'SCALARS vtkGhostType unsigned_char\n' * bool(ghost) + marks


def along(axis, h):
    def fields(centre):
        rho, u, p = smeared(centre[axis], h)
        return rho, [u if k == axis else 0.25 for k in range(3)], p
    return fields


def contact(offset):
    return lambda centre: ((2 if centre[0] < 0.5 else 1) + offset(centre), [0, 0, 0], 1)


def turned(degrees):
    c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return lambda point: (c * point[0] - s * point[1], s * point[0] + c * point[1], point[2])
