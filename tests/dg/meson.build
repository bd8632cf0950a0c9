unit_tests += [
  'dg/cell_store',
  'dg/convergence',
  'dg/duct',
  'dg/evolve',
  'dg/face_flux',
  'dg/limiter',
  'dg/shared_step',
  'dg/source_fluxes',
  'dg/well_balanced',
]

program_tests += ['dg/walls']
