fill_man_page = find_program('../../scripts/fill_man_page.py')

# The flags come from --help, which a cross build may not be able to run.
man_pages = []
foreach program : meson.can_run_host_binaries() ? [rpexact, rpverify] : []
  man_pages += custom_target(
    input: program.name() + '.1.in',
    output: program.name() + '.1',
    command: [fill_man_page, program, '@INPUT@', '@OUTPUT@'],
    install: true,
    install_dir: get_option('mandir') / 'man1',
  )
endforeach

foreach name : ['rpexact', 'rpverify']
  install_data(
    'completion.bash',
    rename: name,
    install_dir: get_option('datadir') / 'bash-completion/completions',
  )
endforeach
