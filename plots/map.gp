# The regions of the structures. A terminal shows their borders alone.
if (in_terminal) {
    plot data("borders") with lines linestyle BORDER, data("problem") with points linestyle OWN_POINT
} else {
    plot for [i = 1:words(shades)] part("region", i) every :::0::0 with filledcurves closed \
             fillstyle solid noborder linecolor rgb value(word(shades, i)), \
         data("borders") with lines linestyle BORDER, \
         data("problem") with points linestyle HALO, \
         data("problem") with points linestyle OWN_POINT
}
