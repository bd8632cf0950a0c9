#!/usr/bin/python3
"""Writes the tests' result files with VTK 9, meshio, h5py, netCDF4 and NumPy.

make_files.py            the few that are kept in files/
make_files.py FOLDER     each of VTK's and meshio's encodings of each kind of mesh

test_formats.py checks the files in $RPKIT_RESULT_FILES, or else those in files/. Each tube-* holds
the values of tube.csv, and each mesh-KIND-* the cells that mesh-KIND.csv lists.
"""
import itertools
import json
import os
import sys
from pathlib import Path

import h5py
import meshio
import netCDF4
import numpy as np
import vtk
from vtk.util import numpy_support

FOLDER = Path(sys.argv[1] if len(sys.argv) > 1 else Path(__file__).with_name('files')).resolve()
EVERY = len(sys.argv) > 1
TIME = 0.125

# All numbers are exact in single precision, and in the six digits of a legacy file.
FACES = [np.linspace(0, 1, 9), np.array([0, 0.125, 0.25]), np.array([0, 0.25, 0.5])]
SHAPE = (2, 2, 8)
CENTRES = [(faces[1:] + faces[:-1]) / 2 for faces in FACES]
Z, Y, X = np.meshgrid(*CENTRES[::-1], indexing='ij')
NOISE = np.random.default_rng(1).integers(0, 4, (4, *SHAPE)) / 32
RHO, P = np.where(X < 0.5, 1, 0.25) + NOISE[0], np.where(X < 0.625, 0.75, 0.125) + NOISE[1]
U = np.stack([X / 2 + NOISE[2], NOISE[3], -NOISE[2]], axis=-1)
FIELDS = {'rho': RHO.ravel(), 'U': U.reshape(-1, 3), 'p': P.ravel()}
POINTS = np.stack(np.meshgrid(*FACES[::-1], indexing='ij')[::-1], axis=-1).reshape(-1, 3)
PARTICLES = np.stack([X, Y, Z], axis=-1).reshape(-1, 3)


def to_vtk(values, name=None):
    array = numpy_support.numpy_to_vtk(np.ascontiguousarray(values), deep=True)
    array.SetName(name)
    return array


def points_of(coordinates):
    points = vtk.vtkPoints()
    points.SetData(to_vtk(coordinates))
    return points


def filled(grid, fields=FIELDS, at_points=False, real=np.float64):
    data = grid.GetPointData() if at_points else grid.GetCellData()
    label = vtk.vtkStringArray()
    label.SetName('made by')
    label.InsertNextValue('a test')
    grid.GetFieldData().AddArray(label)
    grid.GetFieldData().AddArray(to_vtk([TIME], 'TimeValue'))
    for name, values in fields.items():
        array = to_vtk(values.astype(real), name)
        if name == 'U':
            array.SetComponentName(1, 'across')
        array.GetRange(-1)  # which VTK then writes as metadata
        {'rho': data.SetScalars, 'U': data.SetVectors}.get(name, data.AddArray)(array)
    data.AddArray(to_vtk(np.arange(len(fields['rho']), dtype=np.int16), 'cell id'))
    return grid


def filtered(kind, grid):
    step = kind()
    step.AddInputData(grid)
    step.Update()
    return step.GetOutput()


def lattices(real):
    image, lines, curved = vtk.vtkImageData(), vtk.vtkRectilinearGrid(), vtk.vtkStructuredGrid()
    image.SetExtent(2, 10, 0, 2, 0, 2)
    image.SetOrigin(-0.25, 0, 0)
    image.SetSpacing(0.125, 0.125, 0.25)
    lines.SetDimensions(9, 3, 3)
    curved.SetDimensions(9, 3, 3)
    lines.SetXCoordinates(to_vtk(FACES[0].astype(real)))
    lines.SetYCoordinates(to_vtk(FACES[1].astype(real)))
    lines.SetZCoordinates(to_vtk(FACES[2].astype(real)))
    curved.SetPoints(points_of(POINTS.astype(real)))
    cloud = vtk.vtkPolyData()
    cloud.SetPoints(points_of(PARTICLES.astype(real)))
    grids = {name: filled(grid, real=real)
             for name, grid in [('vti', image), ('vtr', lines), ('vts', curved)]}
    return {**grids, 'vtu': filtered(vtk.vtkAppendFilter, curved),
            'vtp': filled(cloud, at_points=True, real=real)}


def write_xml(path, grid, mode='raw', compressor='ZLib', order='Little', header=32):
    writer = vtk.vtkXMLDataObjectWriter.NewWriter(grid.GetDataObjectType())
    writer.SetDataMode({'ascii': 0, 'binary': 1}.get(mode, 2))
    writer.SetEncodeAppendedData(mode == 'base64')
    getattr(writer, f'SetCompressorTypeTo{compressor}')()
    getattr(writer, f'SetByteOrderTo{order}Endian')()
    writer.SetHeaderType(header)
    writer.SetBlockSize(200)
    write(writer, path, grid)


def write_legacy(path, grid, binary, version):
    writer = vtk.vtkDataSetWriter()
    if grid.IsA('vtkUnstructuredGrid') or grid.IsA('vtkPolyData'):
        writer = getattr(vtk, grid.GetClassName() + 'Writer')()
    writer.SetFileVersion(version)
    writer.SetFileType(2 if binary else 1)
    write(writer, path, grid)


def write(writer, path, grid):
    writer.SetFileName(str(FOLDER / path))
    writer.SetInputData(grid)
    assert writer.Write()


def write_encodings(stem, ending, grid, pick):
    """Unless every encoding is wanted, the one of this number."""
    xml = [('ascii', 'None', 'Little', 32), *itertools.product(
        ['binary', 'base64', 'raw'], ['None', 'ZLib', 'LZ4'], ['Little', 'Big'], [32, 64])]
    for options in xml if EVERY else [xml[pick * 13 % len(xml)]]:
        write_xml(f'{stem}-{"-".join(map(str, options)).lower()}.{ending}', grid, *options)
    legacy = list(itertools.product([False, True], [42, 51]))
    for binary, version in legacy if EVERY else [legacy[pick % 4]]:
        write_legacy(f'{stem}-{ending}-{"binary" if binary else "ascii"}-{version}.vtk', grid,
                     binary, version)


def write_tubes():
    np.savetxt(FOLDER / 'tube.csv', np.column_stack([PARTICLES, *FIELDS.values()]), '%.17g', ',',
               header=f'# time = {TIME}\nx,y,z,rho,u,v,w,p', comments='')
    for real in [np.float32, np.float64] if EVERY else [np.float32]:
        for pick, (ending, grid) in enumerate(lattices(real).items()):
            write_encodings(f'tube-{real.__name__}', ending, grid, pick + 1)

    hexahedra = lattices(np.float64)['vtu'].GetCells().GetConnectivityArray()
    mesh = meshio.Mesh(POINTS, {'hexahedron': numpy_support.vtk_to_numpy(hexahedra).reshape(-1, 8)},
                       cell_data={name: [values] for name, values in FIELDS.items()})
    meshio.write(FOLDER / 'tube-meshio-zlib.vtu', mesh)
    if EVERY:
        meshio.write(FOLDER / 'tube-meshio-ascii.vtu', mesh, binary=False)
        meshio.write(FOLDER / 'tube-meshio-plain.vtu', mesh, compression=None)
        meshio.write(FOLDER / 'tube-meshio-64.vtu', mesh, header_type='UInt64')
        for binary, version in itertools.product([False, True], ['vtk42', 'vtk']):
            meshio.write(FOLDER / f'tube-meshio-{binary}-{version}.vtk', mesh, version,
                         binary=binary)
        for ending, grid in lattices(np.float64).items():
            if ending in ('vti', 'vtr', 'vts'):
                writer = getattr(vtk, f'vtkXMLP{grid.GetClassName()[3:]}Writer')()
                writer.SetUseSubdirectory(True)
                write(writer, f'tube-pieces-{ending}.p{ending}', grid)


def polyhedra_of(grid):
    result = vtk.vtkUnstructuredGrid()
    result.SetPoints(grid.GetPoints())
    for index in range(grid.GetNumberOfCells()):
        cell, stream = grid.GetCell(index), vtk.vtkIdList()
        if index % 3 == 0:
            result.InsertNextCell(cell.GetCellType(), cell.GetPointIds())
            continue
        stream.InsertNextId(cell.GetNumberOfFaces())
        for face in range(cell.GetNumberOfFaces()):
            ids = cell.GetFace(face).GetPointIds()
            for number in [ids.GetNumberOfIds(), *map(ids.GetId, range(ids.GetNumberOfIds()))]:
                stream.InsertNextId(number)
        result.InsertNextCell(vtk.VTK_POLYHEDRON, stream)
    return result


def simplices_of(cell, dimension):
    ids, points = vtk.vtkIdList(), vtk.vtkPoints()
    points.SetDataTypeToDouble()
    cell.Triangulate(0, ids, points)
    corners = numpy_support.vtk_to_numpy(points.GetData()).reshape(-1, dimension + 1, 3)
    edges = corners[:, 1:] - corners[:, :1]
    return np.sqrt(np.abs(np.linalg.det(edges @ edges.transpose(0, 2, 1)))), corners.mean(axis=1)


def write_mesh(kind, grid, pick):
    """Lists each cell's centroid and size, from VTK's own division into simplices."""
    rows = []
    for index in range(grid.GetNumberOfCells()):
        cell = grid.GetCell(index)
        sizes, centres = simplices_of(cell, cell.GetCellDimension())
        x = sizes @ centres[:, 0] / sizes.sum()
        rows.append([x, sizes.sum(), (1 if x < 0.5 else 0.25) + index % 5 / 16])
    np.savetxt(FOLDER / f'mesh-{kind}.csv', rows, '%.17g', ',', header='x,size,rho', comments='')
    grid.GetCellData().Initialize()
    filled(grid, {'rho': np.array(rows)[:, 2]})
    write_encodings(f'mesh-{kind}', 'vtp' if grid.IsA('vtkPolyData') else 'vtu', grid, pick)


def cells_of(kind, length):
    """A bar of cells from 0 to 1, whose cross-section widens so that the faces stay flat."""
    source = vtk.vtkCellTypeSource()
    source.SetCellType(getattr(vtk, 'VTK_' + kind.upper()))
    source.SetBlocksDimensions(length, 1, 1)
    source.SetOutputPrecision(vtk.vtkAlgorithm.DOUBLE_PRECISION)
    source.Update()
    grid = source.GetOutput()
    grid.GetPointData().Initialize()
    points = numpy_support.vtk_to_numpy(grid.GetPoints().GetData()).copy()
    if not any(word in kind for word in ('quadratic', 'lagrange')):
        points /= 3 - points[:, :1] / length * 2  # projective
    grid.SetPoints(points_of(points / [points[:, 0].max(), 8, 8]))
    return grid


def write_meshes():
    kinds = ['tetra', 'wedge', 'pyramid', 'triangle']
    more = ['hexahedron', 'pentagonal_prism', 'hexagonal_prism', 'quad', 'line', 'quadratic_tetra',
            'quadratic_hexahedron', 'quadratic_wedge', 'quadratic_triangle', 'lagrange_hexahedron',
            'lagrange_quadrilateral']
    for pick, kind in enumerate(kinds + more * EVERY):
        write_mesh(kind, cells_of(kind, 4 if EVERY else 2), pick + 6)
    write_mesh('polyhedron', polyhedra_of(cells_of('hexahedron', 4)), 11)
    surface = filtered(vtk.vtkGeometryFilter, cells_of('quad', 4))
    write_mesh('polygon', surface, 12)
    write_mesh('strip', filtered(vtk.vtkStripper, filtered(vtk.vtkTriangleFilter, surface)), 13)


def write_athena(path, **attributes):
    """Two blocks along x, of conserved variables."""
    momentum = RHO[..., None] * U
    energy = P / 0.4 + (momentum * U).sum(axis=-1) / 2
    variables = np.stack([RHO, energy, *np.moveaxis(momentum, -1, 0)])
    with h5py.File(FOLDER / path, 'w', libver='latest') as file:
        file.attrs.update({
            'Time': TIME, 'Coordinates': np.bytes_('cartesian'), 'NumVariables': [5],
            'DatasetNames': np.array(['cons'], 'S21'),
            'VariableNames': np.array(['dens', 'Etot', 'mom1', 'mom2', 'mom3'], 'S21'),
            **attributes})
        file['cons'] = np.stack([variables[..., 4:], variables[..., :4]], axis=1)
        file['x1f'] = [FACES[0][4:], FACES[0][:5]]
        file['x2f'], file['x3f'] = [FACES[1]] * 2, [FACES[2]] * 2


def write_hdf5():
    write_athena('tube.athdf')
    write_athena('refused-Cartesian.athdf', Coordinates='cylindrical')
    with h5py.File(FOLDER / 'tube-gadget.hdf5', 'w', libver='latest') as file:
        file.create_group('Header').attrs['Time'] = TIME
        for name, values in [('Coordinates', PARTICLES), ('Velocities', FIELDS['U']),
                             ('Density', RHO.ravel()), ('InternalEnergy', (P / RHO / 0.4).ravel())]:
            file['PartType0/' + name] = values
    with h5py.File(FOLDER / 'tube-grids.h5', 'w', userblock_size=8192, libver='latest') as file:
        file.create_group('flow').attrs['time'] = TIME
        for name, values in [('x', X), ('y', Y), ('z', Z), ('Density', RHO), ('Pressure', P),
                             ('velocity', np.moveaxis(U, -1, 0))]:
            file.create_dataset('flow/' + name, data=values, dtype='>f4', compression='gzip')
    with h5py.File(FOLDER / 'tube-worded.h5', 'w', libver='latest') as file:
        file.attrs['time'] = str(TIME)
        file.update({'x': X, 'y': Y, 'z': Z, 'rho': RHO, 'p': P, 'velocity': U})

    def refused(word):
        file = h5py.File(FOLDER / f'refused-{word}.h5', 'w', libver='latest')
        file['x'] = CENTRES[0]
        return file

    with refused('external') as file:
        file['rho'] = h5py.ExternalLink('tube-grids.h5', 'flow/Density')
    with refused('another') as file:
        file.create_dataset('rho', (8,), 'f8', external=[('tube.csv', 0, 64)])
    with refused('written') as file:
        del file['x']
        file.create_dataset('rho', (10**8,), 'f8', chunks=True)
    with refused('columns') as file:
        file['a/rho'] = file['b/rho'] = RHO[0, 0]
    with refused('q5') as file:
        file['q5'] = RHO[0, 0]
    for word, name in [('CGNS', 'CGNSLibraryVersion'), ('Silo', '.silo'), ('Enzo', 'Grid00000001')]:
        with refused(word) as file:
            file['rho'], file[name] = RHO[0, 0], 1


def write_arrays():
    table = np.column_stack([PARTICLES, *FIELDS.values()])
    records = np.rec.fromarrays(table.T, [(name, '>f4') for name in 'x y z rho u v w p'.split()])
    np.save(FOLDER / 'tube-records.npy', records)
    np.save(FOLDER / 'table.npy', np.asfortranarray(table.astype('>f4')))
    np.save(FOLDER / 'refused-objects.npy', np.array([{}, 1], object))

    # Two times of [t, x, y, z], between faces. The two across the tube need different lengths.
    def history(values):
        return np.asfortranarray(np.stack([0 * values, values]).transpose(0, 3, 2, 1))

    def halved(values):
        return np.repeat(values, 2, axis=0)

    np.savez_compressed(
        FOLDER / 'tube-history.npz', t=[0.0625, TIME], x=FACES[0], z=np.linspace(0, 0.5, 5),
        y=np.linspace(0, 0.25, 7), solver='made up', gamma=1.4,
        **{name: history(np.repeat(halved(values), 3, axis=1))
           for name, values in [('rho', RHO), ('p', P), ('vx', U[..., 0])]})
    (FOLDER / 'tube-nested.json').write_text(json.dumps({
        'time': TIME, 'left': {'rho': 1}, 'x': X.tolist(), 'y': Y.tolist(), 'z': Z.tolist(),
        'fields': {'rho': RHO.tolist(), 'velocity': U.tolist(), 'p': P.tolist()}}) + '\n')


def write_records():
    velocity = ('velocity', 'f4', (3,))
    records = np.zeros(RHO.size, [('position', 'f2', (3,)), velocity,
                                  ('gas', [('rho', np.longdouble), ('p', '>f8')]), ('id', 'S3')])
    records['position'], records['velocity'] = PARTICLES, FIELDS['U']
    records['gas']['rho'], records['gas']['p'] = RHO.ravel(), P.ravel()
    np.savez(FOLDER / 'tube-vectors.npz', cells=records, t=TIME, T=np.array([{}, 1], object),
             w=np.ones(5), odd=np.zeros(2, [('a', [('b', 'f4')], (2,))]))
    with h5py.File(FOLDER / 'tube-compound.h5', 'w', libver='latest') as file:
        file.create_dataset('cells', data=records).attrs['time'] = TIME
        file['T'] = h5py.ExternalLink('absent.h5', 'T')


def write_histories():
    """Room for 40 steps, of which the second is the last that was written."""
    with h5py.File(FOLDER / 'tube-unfinished.h5', 'w', libver='latest') as file:
        file['mesh/q'], file['x'] = PARTICLES, h5py.SoftLink('/mesh/q')
        file.create_dataset('t', (40,), 'f8', chunks=(2,))[:2] = 0, TIME
        for name, values in FIELDS.items():
            steps = file.create_dataset(name, (40, *values.shape), 'f4', chunks=(1, *values.shape))
            steps[0], steps[1] = 1, values

    grid, writer = lattices(np.float32)['vti'], vtk.vtkXMLImageDataWriter()
    grid.GetFieldData().Initialize()
    density = grid.GetCellData().GetArray('rho')
    writer.SetFileName(str(FOLDER / 'tube-steps.vti'))
    writer.SetInputData(grid)
    writer.SetNumberOfTimeSteps(2)
    writer.Start()
    for time in 0, TIME:
        numpy_support.vtk_to_numpy(density)[:] = RHO.ravel() + (time == 0)
        density.Modified()
        writer.WriteNextTime(time)
    writer.Stop()


def write_pitfalls():
    write_athena('tube-ghosts.athdf', RootGridX1=[0, 1, 1.0])
    with h5py.File(FOLDER / 'tube-ghosts.athdf', 'r+') as file:
        cons = np.pad(file.pop('cons')[()], [(0, 0)] * 4 + [(2, 2)], constant_values=9)
        faces = file.pop('x1f')[:, :1] + np.arange(-2, 7) / 8
        file.update({'cons': cons, 'x1f': faces})
    with h5py.File(FOLDER / 'refused-LZF.h5', 'w', libver='latest') as file:
        file['x'] = np.arange(400)
        file.create_dataset('rho', data=np.ones(400), compression='lzf')
    with h5py.File(FOLDER / 'share.0.hdf5', 'w', libver='latest') as file:
        file.create_group('Header').attrs['NumFilesPerSnapshot'] = 2
        file.update({'PartType0/Coordinates': PARTICLES, 'PartType0/Density': RHO.ravel()})


def hexahedra():
    cells = lattices(np.float64)['vtu'].GetCells().GetConnectivityArray()
    return numpy_support.vtk_to_numpy(cells).reshape(-1, 8).copy()


def write_xdmf():
    os.chdir(FOLDER)
    with meshio.xdmf.TimeSeriesWriter('heavy-series.xdmf') as writer:
        writer.write_points_cells(POINTS.astype('f4'), {'hexahedron': hexahedra().astype('i4')})
        writer.write_data(0, cell_data={'rho': [0 * RHO.ravel()]})
        writer.write_data(TIME, cell_data={name: [values] for name, values in FIELDS.items()})
    os.replace('heavy-series.xdmf', 'tube-series.xdmf')


def write_vtk_hdf():
    """Two steps. The unstructured grid is static, and has two parts that each list all points."""
    def start(name, kind):
        file = h5py.File(FOLDER / f'tube-{name}.vtkhdf', 'w', libver='latest')
        root = file.create_group('VTKHDF')
        root.attrs.update({'Version': [2, 0], 'Type': np.bytes_(kind)})
        root.create_group('Steps').attrs['NSteps'] = 2
        root['Steps/Values'] = 0, TIME
        return file, root

    file, root = start('image', 'ImageData')
    root.attrs.update({'WholeExtent': [2, 10, 0, 2, 0, 2], 'Origin': [-0.25, 0, 0],
                       'Spacing': [0.125, 0.125, 0.25]})
    for name, values in ('rho', RHO), ('U', U), ('p', P):
        root['CellData/' + name] = np.stack([0 * values, values]).astype('f4')
    file.close()

    file, root = start('parts', 'UnstructuredGrid')
    root.update({'NumberOfPoints': [len(POINTS)] * 2, 'NumberOfCells': [12, 20],
                 'NumberOfConnectivityIds': [96, 160], 'Types': np.full(32, 12, 'u1'),
                 'Points': np.vstack([POINTS] * 2).astype('f4'),
                 'Connectivity': hexahedra().ravel().astype('i2'),
                 'Offsets': np.r_[0:97:8, 0:161:8], 'Steps/NumberOfParts': [2, 2],
                 'Steps/PartOffsets': [0, 0], 'Steps/PointOffsets': [0, 0],
                 'Steps/CellOffsets': [[0], [0]], 'Steps/ConnectivityIdOffsets': [[0], [0]]})
    for name, values in FIELDS.items():
        root['CellData/' + name] = np.concatenate([0 * values, values]).astype('f4')
        root['Steps/CellDataOffsets/' + name] = 0, 32
    file.close()


def write_exodus():
    """Two blocks of hexahedra, and one of shells without variables, on nodes that have moved."""
    def add_names(name, names):
        file.createDimension('num_' + name, len(names))
        variable = file.createVariable('name_' + name, 'S1', ('num_' + name, 'len_name'))
        variable[:] = netCDF4.stringtochar(np.array(names, 'S33'))

    values = {'density': RHO, 'pressure': P, **{'vel_' + k: U[..., i] for i, k in enumerate('xyz')}}
    with netCDF4.Dataset(FOLDER / 'tube-blocks.exo', 'w', format='NETCDF3_64BIT_OFFSET') as file:
        for name, length in [('num_dim', 3), ('num_nodes', len(POINTS)), ('num_el_blk', 3),
                             ('len_name', 33), ('time_step', None)]:
            file.createDimension(name, length)
        file.createVariable('time_whole', 'f8', 'time_step')[:] = 0, TIME
        file.createVariable('coord', 'f4', ('num_dim', 'num_nodes'))[:] = (POINTS - [0.5, 0, 0]).T
        add_names('nod_var', ['DISPLX'])
        add_names('elem_var', list(values))
        file.createVariable('vals_nod_var1', 'f4', ('time_step', 'num_nodes'))[1] = 0.5
        for block, rows, nodes in (1, slice(12), 8), (2, slice(2), 4), (3, slice(12, 32), 8):
            connect = hexahedra()[rows, :nodes] + 1
            sides = f'num_el_in_blk{block}', f'num_nod_per_el{block}'
            for side, length in zip(sides, connect.shape):
                file.createDimension(side, length)
            file.createVariable(f'connect{block}', 'i4', sides)[:] = connect
            file[f'connect{block}'].elem_type = 'HEX8' if nodes == 8 else 'SHELL4'
            for number, field in enumerate(values.values() if nodes == 8 else [], 1):
                name = f'vals_elem_var{number}eb{block}'
                file.createVariable(name, 'f4', ('time_step', sides[0]))[1] = field.ravel()[rows]


def write_netcdf():
    """y, z and the time have equal lengths, which only the dimensions' names tell apart."""
    for name, kind in ('classic.nc', 'NETCDF3_CLASSIC'), ('enhanced.nc4', 'NETCDF4'):
        with netCDF4.Dataset(FOLDER / f'tube-{name}', 'w', format=kind) as file:
            for axis, places in zip(['time', *'xyz'], [[0, TIME], *CENTRES]):
                file.createDimension(axis, len(places))
                file.createVariable(axis, 'f8', axis)[:] = places
            for field, values in ('rho', RHO), ('p', P), ('u', U[..., 0]):
                variable = file.createVariable(field, 'i2', ('time', *'zyx'))
                variable.scale_factor, variable.add_offset = 1 / 32, 1.0
                variable[:] = np.stack([values + 1, values])


def write_stated_grids():
    momentum = RHO[..., None] * U
    energy = P / 0.4 + (momentum * U).sum(axis=-1) / 2
    for rank in 0, 1:
        with h5py.File(FOLDER / f'cholla.h5.{rank}', 'w', libver='latest') as file:
            file.attrs.update({'t': [TIME], 'bounds': [0, 0, 0], 'dx': [0.125, 0.125, 0.25],
                               'dims': [8, 2, 2], 'dims_local': [4, 2, 2],
                               'offset': [4 * rank, 0, 0], 'nprocs': [2, 1, 1]})
            for name, values in [('density', RHO), ('Energy', energy), ('GasEnergy', P / 0.4), *(
                    ('momentum_' + k, momentum[..., i]) for i, k in enumerate('xyz'))]:
                file[name] = values.T[4 * rank:4 * rank + 4]
    with h5py.File(FOLDER / 'tube-pyro2.h5', 'w', libver='latest') as file:
        file.attrs['time'] = TIME
        file.create_group('grid').attrs.update(
            {'nx': 8, 'ny': 4, 'xmin': 0, 'xmax': 1, 'ymin': 0, 'ymax': 9})
        for name, values in ('density', RHO), ('x-momentum', momentum[..., 0]), ('pressure', P):
            file[f'state/{name}/data'] = values.reshape(4, 8).T


FOLDER.mkdir(exist_ok=True)
write_tubes()
write_meshes()
write_hdf5()
write_arrays()
write_records()
write_histories()
write_pitfalls()
write_xdmf()
write_vtk_hdf()
write_exodus()
write_netcdf()
write_stated_grids()
