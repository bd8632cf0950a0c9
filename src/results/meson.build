# rpexact reads positions too.
front_sources += files('positions.c', 'naming/spellings.c')

# The rest is for rpverify alone.
results_sources = files(
  'dataset/bare_arrays.c',
  'dataset/cell_shape.c',
  'dataset/dataset.c',
  'dataset/mesh.c',
  'dataset/point_cloud.c',
  'dataset/result_file.c',
  'dataset/number_list.c',
  'dataset/stated_facts.c',
  'formats/amrex.c',
  'formats/arrays/json.c',
  'formats/arrays/npy_array.c',
  'formats/decoding/byte_stream.c',
  'formats/decoding/number_array.c',
  'formats/decoding/pieces.c',
  'formats/decoding/result_input.c',
  'formats/formats.c',
  'formats/openfoam/foam_case.c',
  'formats/openfoam/foam_file.c',
  'formats/openfoam/poly_mesh.c',
  'formats/text/clawpack.c',
  'formats/text/table_rows.c',
  'formats/text/tecplot.c',
  'formats/text/tecplot_records.c',
  'formats/text/variable_rows.c',
  'formats/vtk/vtk_legacy.c',
  'naming/array_assembly.c',
  'naming/array_groups.c',
  'naming/array_layout.c',
  'naming/block_naming.c',
  'naming/column_checks.c',
  'naming/column_choice.c',
  'naming/column_guess.c',
  'naming/column_map.c',
  'naming/column_meanings.c',
  'naming/implied_grid.c',
  'naming/snapshots.c',
  'reading.c',
  'reduction/derive.c',
  'reduction/description.c',
  'reduction/jump_sides.c',
  'reduction/reduced_run.c',
  'reduction/refined_tables.c',
  'reduction/resolution.c',
  'reduction/run_grouping.c',
  'reduction/sample_profile.c',
  'reduction/samples.c',
  'reduction/stations.c',
  'reduction/tube_axis.c',
)

# Each feature, with its names in pkg-config and the sources that need it. The serial HDF5 starts
# much faster than one that is linked with MPI.
format_libraries = {
  'hdf5': [['hdf5-serial', 'hdf5'], files(
    'formats/decoding/hdf5_file.c',
    'formats/decoding/hdf5_listing.c',
    'formats/arrays/hdf5_arrays.c',
    'formats/vtk/vtk_hdf.c',
    'formats/athena.c',
    'formats/gadget.c',
  )],
  'expat': [['expat'], files(
    'formats/vtk/xml_array.c',
    'formats/decoding/xml_tree.c',
    'formats/vtk/vtk_xml.c',
    'formats/xdmf/xdmf.c',
    'formats/xdmf/xdmf_items.c',
    'formats/xdmf/xdmf_links.c',
    'formats/xdmf/xdmf_mesh.c',
  )],
  'libdeflate': [['libdeflate'], []],
  'netcdf': [['netcdf'], files(
    'formats/netcdf/classic_header.c',
    'formats/netcdf/exodus.c',
    'formats/netcdf/netcdf.c',
    'formats/netcdf/netcdf_file.c',
  )],
  'zlib': [['zlib'], []],
  'lz4': [['liblz4'], []],
  'libzip': [['libzip'], files('formats/arrays/npz.c')],
}
results_dependencies = []
results_arguments = []
foreach feature, parts : format_libraries
  found = dependency(parts[0], method: 'pkg-config', include_type: 'system',
                     required: get_option(feature).disabled() ? get_option(feature) : false)
  if feature == 'hdf5' and not found.found() and not get_option(feature).disabled()
    # conda-forge's HDF5 has no file for pkg-config.
    found = cc.find_library('hdf5', has_headers: ['hdf5.h'], required: false)
  endif
  if not found.found() and get_option(feature).enabled()
    error('The feature @0@ needs a library that pkg-config does not find.'.format(feature))
  endif
  if found.found()
    results_dependencies += found
    results_sources += parts[1]
  endif
  results_arguments += '-DHAVE_@0@=@1@'.format(feature.to_upper(), found.found().to_int())
  summary(feature, found.found(), section: 'Formats of rpverify compare', bool_yn: true)
endforeach
