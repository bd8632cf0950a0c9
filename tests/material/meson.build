material_support = static_library(
  'material_support',
  files('../support/random_materials.c'),
  include_directories: [private_includes, include_directories('..')],
  dependencies: core_dependencies,
)
executable(
  'soak-materials',
  '../long/soak_materials.c',
  include_directories: include_directories('..'),
  dependencies: internal_dep,
  link_with: material_support,
)
