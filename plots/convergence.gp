# The errors of one field against the cell width, over lines of known slope.
plot part("slope", 1) with lines linestyle FLAT_SLOPE, \
     part("slope", 2) with lines linestyle STEEP_SLOPE, \
     for [i = 1:runs] part("run", i) with linespoints linestyle run(i)
