"""One solution on three grids, stored in many ways. Each must get its order.

The density is that of a standing contact plus h ** ORDER, so the error is known at any position.
"""
import itertools
import random
import struct

from harness import ProgramTest, column, main
from tubes import CONTACT, lattice, middles, uniform, words

ORDER = 1.5
GRIDS = 12, 24, 48
WIDTH = 0.25


def single(value):
    return struct.unpack('f', struct.pack('f', value))[0]


def density(x, cells):
    return (2 if x < 0.5 + 1 / 1024 else 1) + cells ** -ORDER


def bricks(cells, dimension, across=None):
    """Each cell's corners, with x running fastest."""
    axes = [uniform(cells)] + [uniform(across or cells // 4, 0, WIDTH)] * (dimension - 1)
    spans = [list(zip(faces, faces[1:])) for faces in axes] + [[(0,)]] * (3 - dimension)
    return [lattice(list(brick)) for brick in lattice(spans)]


def simplices(cells, dimension, across=None):
    paths = [[0, *itertools.accumulate(1 << k for k in turn)]
             for turn in itertools.permutations(range(dimension))]
    return [[brick[i] for i in path]
            for brick in bricks(cells, dimension, across) for path in paths]


def shaken(elements, cells, generator, low=0, high=1):
    """Moves the inner points between two x. The planes of a 3D mesh move alike, as if extruded."""
    moves = {}

    def move(x, y, z):
        is_inner = low < x < high and 0 < y < WIDTH
        dx, dy = moves.setdefault((x, y), [generator.uniform(-0.2, 0.2) / cells for _ in 'xy'])
        return x + dx * (low < x < high), y + dy * is_inner, z

    return [[move(*point) for point in element] for element in elements]


def centre(element):
    return tuple(sum(along) / len(element) for along in zip(*element))


def mesh_text(elements, cells, on_cells, shares_nodes, real):
    corners = [point for element in elements for point in element]
    points = list(dict.fromkeys(corners)) if shares_nodes else corners
    number = {point: i for i, point in enumerate(points)}
    size = len(elements[0])
    lists = [[size] + [number[point] if shares_nodes else i * size + k
                       for k, point in enumerate(element)] for i, element in enumerate(elements)]
    is_flat = all(point[2] == 0 for point in points)
    kind = {2: 3, 3: 5, 4: 8 if is_flat else 10, 8: 11}[size]
    places = list(map(centre, elements)) if on_cells else points
    return (f'# vtk DataFile Version 2.0\n\nASCII\nDATASET UNSTRUCTURED_GRID\n'
            f'POINTS {len(points)} double\n{words(map(real, point) for point in points)}'
            f'CELLS {len(lists)} {len(lists) * (size + 1)}\n{words(lists)}'
            f'CELL_TYPES {len(lists)}\n{words([[kind] * len(lists)])}'
            f'{"CELL" if on_cells else "POINT"}_DATA {len(places)}\nSCALARS rho double\n'
            f'{words([density(place[0], cells)] for place in places)}')


def table_text(points, cells, real=float):
    return 'x y z rho\n' + words((*map(real, point), density(point[0], cells)) for point in points)


class Storage(ProgramTest):
    def assert_order(self, label, texts_of, slack, grids=GRIDS):
        """`texts_of` gives the blocks of a grid. The errors are known, so this tests h."""
        names = []
        for cells in grids:
            for block, text in enumerate(texts_of(cells)):
                names.append(f'n{cells}.{block}')
                self.write(names[-1], text)
        with self.subTest(label):
            rows = self.rows(CONTACT.replace('0.5', str(0.5 + 1 / 1024)), *names)
            self.assertEqual([row['file'] for row in rows], [f'n{cells}.0' for cells in grids])
            for cells, h, error in zip(grids, column(rows, 'h'), column(rows, 'l1_rho')):
                self.assertTrue(0.3 < h * cells < 1.5, h * cells)
                self.assertTrue(0.95 < error * cells ** ORDER < 1.3, error)
            self.assertAlmostEqual(float(rows[-1]['fitted_order_rho']), ORDER, delta=slack)

    def test_meshes(self):
        generator = random.Random(1)
        shapes = {'lines': lambda n: bricks(n, 1), 'squares': lambda n: bricks(n, 2),
                  'triangles': lambda n: simplices(n, 2),
                  'triangles, refined only along': lambda n: simplices(n, 2, 3),
                  'shaken triangles': lambda n: shaken(simplices(n, 2), n, generator),
                  'tetrahedra, refined only along': lambda n: simplices(n, 3, 2),
                  'shaken tetrahedra': lambda n: shaken(simplices(n, 3, 2), n, generator)}
        for (name, shape), on_cells, shares_nodes in itertools.product(
                shapes.items(), [True, False], [True, False]):
            real, count = generator.choice([float, single]), generator.choice([1, 2, 4])

            def blocks(cells):
                elements = shape(cells)
                elements.sort(key=centre)
                size = len(elements) // count
                return [mesh_text(elements[i * size:(i + 1) * size], cells, on_cells, shares_nodes,
                                  real) for i in range(count)]

            # The end points of a grid reach half a cell beyond it, and shaking adds noise.
            self.assert_order((name, on_cells, shares_nodes, real, count), blocks,
                              0.09 if 'shaken' in name or not on_cells else 1e-4)

    def test_particles_and_nodes_in_a_table(self):
        generator = random.Random(2)

        def cloud(cells, dimension):
            return [(generator.random(), *(generator.uniform(0, WIDTH * (k < dimension))
                                           for k in (1, 2)))
                    for _ in range(cells * (cells // 4) ** (dimension - 1))]

        def disturbed(cells, directions):
            return [[value + generator.uniform(-0.3, 0.3) / cells * (0.3 < point[0] < 0.8)
                     * (k < directions) for k, value in enumerate(point)]
                    for point in map(centre, bricks(cells, 3))]

        def nodes(elements):
            return [point for element in elements for point in element]

        for name, points in {
                'random in 2D': lambda n: cloud(n, 2), 'random in 3D': lambda n: cloud(n, 3),
                'disturbed along': lambda n: disturbed(n, 1),
                'disturbed every way': lambda n: disturbed(n, 3),
                'repeated nodes': lambda n: nodes(shaken(simplices(n, 2), n, generator)),
                'extruded': lambda n: [(x, y, z) for z in (0, 0.01) for x, y, _ in dict.fromkeys(
                    nodes(shaken(simplices(n, 2), n, generator)))]}.items():
            for real in float, single:
                self.assert_order((name, real), lambda n: [table_text(points(n), n, real)], 0.1)

    def test_faces_that_each_cell_rounds_for_itself(self):
        def rows(cells):
            half = single(0.5 / cells)
            return [(single(single(x) + side * half), 0, 0) for x in middles(uniform(cells))
                    for side in (-1, 0, 1)]

        self.assert_order('', lambda n: [table_text(rows(n), n)], 0.03, (30, 60, 120))


main()
