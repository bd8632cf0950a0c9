cmake_folder = get_option('prefix') / get_option('libdir') / 'cmake/rpkit'
cmake_values = {
  'VERSION': meson.project_version(),
  'CMAKE_FOLDER': cmake_folder,
  'INCLUDE_FOLDER': get_option('prefix') / get_option('includedir'),
  'SHARED_LIBRARY': fs.name(shared_rpkit.full_path()),
}
foreach name : ['rpkitConfig.cmake', 'rpkitConfigVersion.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    configuration: cmake_values,
    format: 'cmake@',
    install_dir: get_option('libdir') / 'cmake/rpkit',
    install_tag: 'devel',
  )
endforeach
