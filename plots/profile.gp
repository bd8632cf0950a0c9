# One field along x. The coarsest run lies over the others, and the exact line over all.
# Water lies on its bed, of which a terminal shows the line alone.
layers = ''
if (shows_bed && !in_terminal) {
    layers = 'data("water") with filledcurves closed fs solid noborder lc rgb WATER, ' \
           . 'data("ground") with filledcurves closed fs solid noborder lc rgb GROUND, '
}
layers = layers . 'data("source") with lines linestyle SOURCE, '
if (shows_bed) { layers = layers . 'data("bed") with lines linestyle BED, ' }
if (runs > 0) { layers = layers . 'for [i = runs:1:-1] part("run", i) with points ls run(i), ' }
eval 'plot ' . layers . 'data("exact") with lines linestyle EXACT'
