# The error of one field along x, with a few markers that tell the lines apart.
plot data("source") with lines linestyle SOURCE, \
     for [i = 1:runs] part("run", i) with lines linestyle run(i), \
     for [i = 1:runs] part("marks", i) with points linestyle run(i)
