if not is_wheel
  subdir('cmake')
  subdir('fortran')
endif
if get_option('programs')
  subdir('python/rpkit')
endif
