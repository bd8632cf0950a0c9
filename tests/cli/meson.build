foreach name : ['compare', 'manual', 'paper', 'refusals', 'sampling', 'study', 'waves']
  test(
    'cli/' + name,
    find_program('python3'),
    args: ['-B', files('test_@0@.py'.format(name))],
    depends: [rpexact, rpverify, shared_rpkit, plugins, man_pages],
    env: {'RPKIT_BUILD_DIR': meson.project_build_root()},
    protocol: 'tap',
    suite: 'cli',
    timeout: 300,
  )
endforeach
