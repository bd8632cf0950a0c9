# The errors of one field against the cell width, over triangles of known slope.
plot for [i = 1:2] part("slope", i) with lines linestyle SLOPE, \
     for [i = 1:runs] part("run", i) with linespoints linestyle run(i)
