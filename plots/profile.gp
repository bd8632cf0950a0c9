# One field along x. The exact line comes last, so that no marker hides it.
if (runs == 0) {
    plot data("source") with lines linestyle SOURCE, data("exact") with lines linestyle EXACT
} else {
    plot data("source") with lines linestyle SOURCE, \
         for [i = 1:runs] part("run", i) with points linestyle run(i), \
         data("exact") with lines linestyle EXACT
}
