"""The default output of large codes: folders, XDMF, lists and gzip.

Each holds a standing contact whose density is 0.01 too high, so that is the L1 error.
"""
import gzip
import json
import shutil

from harness import ProgramTest, main
from native_files import foam_case, indices, plotfile, write_all
from tubes import CONTACT, middles, uniform, words

TABLE = 'x rho\n0.25 2.01\n0.75 1.01\n'


def density(x):
    return 2.01 if x < 0.5 else 1.01


class Native(ProgramTest):
    def measure(self, names, error=0.01, **expected):
        row = self.rows(f'{CONTACT} {names}')[-1]
        self.assertAlmostEqual(float(row['l1_rho']), error, places=6)
        for key, value in expected.items():
            self.assertAlmostEqual(float(row[key]), value, places=6, msg=key)

    def assert_each_cut_is_named(self, folder, files):
        for name, data in files.items():
            write_all(self.folder / folder, {name: data[:-(len(data) // 8 + 8)]})
            self.assert_refused(f'{CONTACT} {folder}', name)
            (self.folder / folder / name).unlink()
            if name != 'Header':
                self.assert_refused(f'{CONTACT} {folder}', name, 'missing')
            write_all(self.folder / folder, {name: data})


class Plotfiles(Native):
    def plot(self, name, dimension=2, ratios=(2, 2, 2), cells=8, **options):
        """The finer level covers the middle half of x, and half of y. What it covers holds 99."""
        coarse = (cells, 2, 2)[:dimension]
        fine = tuple(n * ratio for n, ratio in zip(coarse, ratios))
        zero, ends = (0,) * (dimension - 1), [n - 1 for n in coarse[1:]]
        half = [ratios[1] - 1, fine[-1] - 1][:dimension - 1]
        levels = [(coarse, [((i, *zero), (i + cells // 2 - 1, *ends)) for i in (cells // 2, 0)]),
                  (fine, [((k * fine[0] // 4, *zero), ((k + 1) * fine[0] // 4 - 1, *half))
                          for k in (2, 1)])]
        ghosts = options.get('ghosts', 0)

        def values(level, low, high):
            def counts(index):
                is_own = all(a + ghosts <= i <= b - ghosts for a, i, b in zip(low, index, high))
                is_covered = cells // 4 <= index[0] < 3 * cells // 4 and index[1:2] != (1,)
                return is_own and (level == 1 or not is_covered)

            rho = [density((index[0] + 0.5) / levels[level][0][0]) if counts(index) else 99
                   for index in indices(low, high)]
            return [[7] * len(rho), rho]

        files = plotfile(levels, values, ('a tracer', 'density'), **options)
        write_all(self.folder / name, files)
        return files

    def test_every_layout_gives_the_cells_that_no_finer_level_covers(self):
        for dimension, ratios, options, cells in [
                (1, (4, 1), {}, 20), (2, (2, 2), {'real': '>d'}, 28),
                (2, (3, 1), {'real': '<f', 'version': 2}, 24),
                (2, (2, 2), {'real': '>f', 'version': 3, 'ghosts': 1}, 28),
                (3, (2, 2, 2), {'ghosts': 2}, 88)]:
            with self.subTest((dimension, ratios, options)):
                self.plot('plt', dimension, ratios, **options)
                self.measure('plt --axis x', cells=cells, time=0.2)

    def test_plotfiles_make_a_series_and_may_be_listed(self):
        self.plot('a', 1)
        self.plot('b', 1, cells=16)
        self.assertEqual([row['h'] for row in self.rows(f'{CONTACT} b/ a/Header')],
                         ['0.0625', '0.03125'])
        self.write('all.series', json.dumps({'file-series-version': '1.0', 'files': [
            {'name': 'b', 'time': 2}, {'name': 'a', 'time': 1}]}))
        self.measure('all.series', h=1 / 32, time=2)
        self.measure('all.series --time 1', h=1 / 16)
        self.assert_refused(f'{CONTACT} all.series --output a/Header', 'also an input')

    def test_refusals(self):
        self.assert_each_cut_is_named('plt', self.plot('plt'))
        self.write('plt/job_info', 'kept')
        self.assert_refused(f'{CONTACT} plt --output plt/job_info', 'also an input')
        self.assert_refused(f'{CONTACT} plt/Level_0/Cell_D_00000', 'whole folder')
        self.plot('plt', system=1)
        self.assert_refused(f'{CONTACT} plt', 'Cartesian')


class OpenFoam(Native):
    def case(self, folder, faces=(0, 0.125, 0.5, 1), **options):
        fields = {'rho': list(map(density, middles(faces))), 'U': (0.5, 0, 0), 'p': 1.25,
                  'rho_0': 9, 'V': 9}
        files = foam_case(faces, fields, **options)
        write_all(self.folder / folder, files)
        return files

    def test_every_encoding(self):
        for arch in None, 'LSB;label=32;scalar=64', 'MSB;label=64;scalar=32':
            files = self.case('a', arch=arch)
            write_all(self.folder / 'z', {name + '.gz': gzip.compress(data)
                                          for name, data in files.items()})
            self.write('a/a.foam', '')
            for name in 'a', 'a/1/', 'a/a.foam', 'z':
                with self.subTest((arch, name)):
                    self.measure(name, l1_u=0.5, l1_p=0.25, h=0.125, time=1)

    def test_cells_are_weighed_by_their_volumes_on_the_mesh_of_their_time(self):
        write_all(self.folder / 'a', foam_case([0, 0.125, 0.5, 1], {'rho': [3, 2, 1]}, '10'))
        self.case('a', time='9')
        self.measure('a', 0.125, time=10)
        moved = foam_case([0, 0.25, 0.5, 1], {})['constant/polyMesh/points']
        write_all(self.folder / 'a/9.5', {'polyMesh/points': moved})
        self.measure('a', 0.25)
        self.measure('a --time 9', h=0.125)
        self.assert_refused(f'{CONTACT} a --output a/9/rho', 'also an input')

    def test_processors_are_blocks_and_none_may_be_missing(self):
        for number, neighbour in enumerate([1, 2, 1]):
            self.case(f'a/processor{number}', uniform(4)[number:number + 2 + (number == 2)],
                      neighbour=neighbour)
        self.case('a', time='0')
        self.measure('a', cells=4, time=1)
        self.measure('a/processor0/1 a/processor1/1 a/processor2/1 --max-error 1', cells=4)
        self.assert_refused(f'{CONTACT} a/processor0/1 a/processor1/1 --max-error 1', 'missing')
        shutil.rmtree(self.folder / 'a/processor2')
        self.assert_refused(f'{CONTACT} a', 'processor2 is missing')
        (self.folder / 'a/processors3/2').mkdir(parents=True)
        self.assert_refused(f'{CONTACT} a', 'reconstructPar')

    def test_refusals(self):
        for arch in None, 'LSB;label=32;scalar=64':
            files = self.case('a', arch=arch)
            self.assert_each_cut_is_named('a', {name: data for name, data in files.items()
                                                if 'polyMesh' in name and 'boundary' not in name})
            write_all(self.folder / 'a', {'1/rho': files['1/rho'][:-9]})
            self.assert_refused(f'{CONTACT} a', '1/rho', 'cut off')
        write_all(self.folder / 'a', {'1/rho': foam_case([0, 1], {'rho': [1]})['1/rho']})
        self.assert_refused(f'{CONTACT} a', '1 values, but the mesh has 3')
        self.assert_refused(f'{CONTACT} a/1/rho', 'time folder')


def item(values, attributes=''):
    return f'<DataItem {attributes}>{words([values])}</DataItem>'


def grid(mesh, rho=item([2.01, 1.01]), more=''):
    return f'<Grid>{mesh}<Attribute Name="rho" Center="Cell">{rho}</Attribute>{more}</Grid>'


def lattice_mesh(low=0, cells=2):
    return (f'<Topology TopologyType="3DCoRectMesh" Dimensions="2 2 {cells + 1}"/><Geometry '
            f'GeometryType="ORIGIN_DXDYDZ">{item([7, 8, low])}{item([3, 2, 0.5])}</Geometry>')


class Xdmf(Native):
    def document(self, body, doctype='[]'):
        self.write('a.xmf', f'<?xml version="1.0"?><!DOCTYPE Xdmf SYSTEM "Xdmf.dtd" {doctype}>'
                   f'<Xdmf Version="2.0"><Domain>{body}</Domain></Xdmf>')

    def test_meshes(self):
        x, y = [0, 0.5, 1] * 2, [0] * 3 + [1] * 3
        points = f'<Geometry Type="XY">{item(sum(zip(x, y), ()))}</Geometry>'
        for mesh in [lattice_mesh(),
                     f'<Topology Type="2DRectMesh" Dimensions="2 3"/><Geometry Type="VXVY">'
                     f'{item(x[:3])}{item([0, 1])}</Geometry>',
                     f'<Topology Type="2DSMesh" NumberOfElements="2 3"/><Geometry Type="X_Y">'
                     f'{item(x)}{item(y)}</Geometry>',
                     f'<Topology Type="Quadrilateral" BaseOffset="1">'
                     f'{item([1, 2, 5, 4, 2, 3, 6, 5])}</Topology>{points}',
                     f'<Topology Type="Mixed">{item([5, 0, 1, 4, 3, 3, 4, 1, 2, 5, 4])}</Topology>'
                     f'{points}']:
            with self.subTest(mesh):
                self.document(grid(mesh))
                self.measure('a.xmf', h=0.5)

    def test_slabs_raw_files_and_joined_vectors(self):
        (self.folder / 'raw').write_bytes(b'head' + bytes([9, 9, 9, 9, 9, 3, 9, 1]))
        raw = '<DataItem Format="Binary" DataType="UChar" Seek="4" Dimensions="2 4">raw</DataItem>'
        joined = ('<Attribute Name="U" AttributeType="Vector" Center="Cell">'
                  '<DataItem Dimensions="2 2" ItemType="Function" Function="JOIN($1, $0)">'
                  f'{item([9, 9])}{item([1, 0])}</DataItem></Attribute>')
        self.document(grid(lattice_mesh(), f'<DataItem ItemType="HyperSlab" Dimensions="2">'
                           f'{item([1, 1, 1, 2, 1, 2])}{raw}</DataItem>', joined))
        self.measure('a.xmf', 0.5, l1_u=0.5)
        self.assert_refused(f'{CONTACT} a.xmf --output raw', 'also an input')
        (self.folder / 'raw').unlink()
        self.assert_refused(f'{CONTACT} a.xmf', 'raw is missing')

    def test_collections_in_time_and_space(self):
        def blocks(error):
            return ('<Grid GridType="Collection">' + grid(lattice_mesh(0, 1), item([2 + error]))
                    + grid(lattice_mesh(0.5, 1), item([1 + error])) + '</Grid>')

        for times in f'TimeType="List">{item([1, 3])}', f'TimeType="HyperSlab">{item([1, 2, 2])}':
            self.document(f'<Grid GridType="Collection" CollectionType="Temporal"><Time {times}'
                          f'</Time>{blocks(0.5)}{blocks(0.01)}</Grid>')
            self.measure('a.xmf', cells=2, time=3)
            self.measure('a.xmf --time 1', 0.5)

    def test_references_and_refusals(self):
        shared = ('<Topology Reference="XML">/Xdmf/Domain/Topology[1]</Topology>'
                  '<xi:include xpointer="element(/1/1/2)"/>')
        self.document(lattice_mesh() + grid(shared) + grid(shared).replace('"rho"', '"p"'))
        self.measure('a.xmf', l1_p=0.51)
        self.document(grid('<Topology Reference="//Topology"/>'))
        self.assert_refused(f'{CONTACT} a.xmf', 'circle')
        self.document(grid(lattice_mesh(), item([1, 2, 3])))
        self.assert_refused(f'{CONTACT} a.xmf', "'rho'", '3 values')
        self.document(grid(lattice_mesh()), '[<!ENTITY a "b">]')
        self.assert_refused(f'{CONTACT} a.xmf', 'entities')


class Gzip(Native):
    def test_members_follow_each_other_and_the_name_counts_without_its_ending(self):
        rows = TABLE.partition('\n')[2].encode()
        packed = gzip.compress(rows[:7]) + gzip.compress(rows[7:])
        (self.folder / 'line_rho.xy.gz').write_bytes(packed)
        self.measure('line_rho.xy.gz')

    def test_refusals(self):
        packed = gzip.compress(TABLE.encode())
        for data, cause in [(packed[:-6], 'cut off'), (packed[:-8] + bytes(8), 'damaged'),
                            (gzip.compress(packed), 'packed twice'),
                            (gzip.compress(bytes(1 << 20)) * 2000, 'more than 256 MiB')]:
            (self.folder / 'a').write_bytes(data)
            self.assert_refused(f'{CONTACT} a', cause)


main()
