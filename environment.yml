# All that `pip install --no-build-isolation .` needs, without root. See docs/python.md.
name: rpkit
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python >=3.9
  - numpy
  - pip
  - meson-python
  - ninja
  - pkg-config
  - c-compiler
  - cxx-compiler
  - gsl
  - jansson
  - libiconv
  # The formats of results. Without one, rpverify refuses its files by name.
  - expat
  - hdf5
  - libdeflate
  - libnetcdf
  - libzip
  - lz4-c
  - zlib
  # Optional: figures, and real fluids.
  - gnuplot
  - coolprop
  - cantera
