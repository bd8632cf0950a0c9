# rpexact reads positions too.
front_sources += files('positions.c', 'quantity.c')

# The rest is for rpverify alone.
results_sources = files(
  'cell_shape.c',
  'cell_types.c',
  'column_checks.c',
  'column_choice.c',
  'column_guess.c',
  'column_map.c',
  'column_meanings.c',
  'dataset.c',
  'decoding/array_assembly.c',
  'decoding/array_groups.c',
  'decoding/array_layout.c',
  'decoding/bare_arrays.c',
  'decoding/byte_stream.c',
  'decoding/npy_array.c',
  'decoding/number_array.c',
  'decoding/result_input.c',
  'decoding/table_rows.c',
  'decoding/vtk_arrays.c',
  'derive.c',
  'description.c',
  'formats/clawpack.c',
  'formats/formats.c',
  'formats/json.c',
  'formats/marks.c',
  'formats/npy.c',
  'formats/tecplot.c',
  'formats/text_table.c',
  'formats/variable_rows.c',
  'formats/vtk_legacy.c',
  'mesh.c',
  'reduction.c',
  'regions.c',
  'result_file.c',
  'run_grouping.c',
  'sample_profile.c',
  'samples.c',
  'snapshots.c',
  'sorting.c',
  'stated_facts.c',
  'stations.c',
  'tube_axis.c',
)

# Each feature, with its names in pkg-config and the sources that need it. The serial HDF5 starts
# much faster than one that is linked with MPI.
format_libraries = {
  'hdf5': [['hdf5-serial', 'hdf5'], files(
    'decoding/hdf5_file.c',
    'formats/athena.c',
    'formats/gadget.c',
    'formats/plain_hdf5.c',
  )],
  'expat': [['expat'], files(
    'decoding/xml_array.c',
    'decoding/xml_tree.c',
    'formats/vtk_list.c',
    'formats/vtk_xml.c',
  )],
  'libdeflate': [['libdeflate'], []],
  'lz4': [['liblz4'], []],
  'libzip': [['libzip'], files('formats/npz.c')],
}
results_dependencies = []
results_arguments = []
foreach feature, parts : format_libraries
  found = dependency(parts[0], method: 'pkg-config', include_type: 'system', required: get_option(feature))
  if found.found()
    results_dependencies += found
    results_sources += parts[1]
    results_arguments += '-DHAVE_' + feature.to_upper()
  endif
  summary(feature, found.found(), section: 'Formats of rpverify compare', bool_yn: true)
endforeach
