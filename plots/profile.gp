# One field along x. The coarsest run lies over the others, and the exact line over all.
if (runs == 0) {
    plot data("source") with lines linestyle SOURCE, data("exact") with lines linestyle EXACT
} else {
    plot data("source") with lines linestyle SOURCE, \
         for [i = runs:1:-1] part("run", i) with points linestyle run(i) \
             pointsize word(sizes, i) * marker_size(i) linewidth 1.3 * word(sizes, i), \
         data("exact") with lines linestyle EXACT
}
