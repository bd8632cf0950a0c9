core_sources += files(
  'active_range.c',
  'cell_store.c',
  'evolve.c',
  'face_flux.c',
  'options.c',
  'shared_step.c',
  'source_exact.c',
  'source_face.c',
  'source_kt.c',
  'source_solver.c',
  'source_splitting.c',
  'stepper.c',
)
