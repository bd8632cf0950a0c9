# The regions of the structures. An outline in a region's own shade hides the seams between its parts.
if (in_terminal) {
    plot data("borders") with lines linestyle BORDER, data("problem") with points linestyle OWN_POINT
} else {
    plot for [i = 1:words(shades)] part("region", i) every :::0::0 with filledcurves closed \
             fillstyle solid border linewidth 0.8 linecolor rgb value(word(shades, i)), \
         data("borders") with lines linestyle BORDER, \
         data("problem") with points linestyle HALO, \
         data("problem") with points linestyle OWN_POINT
}
