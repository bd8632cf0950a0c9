unit_tests += ['plot/diagrams', 'plot/fields', 'plot/file_type', 'plot/gnuplot', 'plot/size']
