install_subdir('rpkit', install_dir: get_option('includedir'), install_tag: 'devel')
