# The style that all figures share. A line width of 1 is 0.5 pt.
unset key
set border linewidth 1 front
set tics front scale 0.6, 0.3
set xtics offset 0, in_terminal ? 0 : 0.25
set ytics offset in_terminal ? 0 : 0.4, 0
if (in_terminal) { set tics nomirror scale 0 }
set clip two

# The data of the current panel.
data(name) = sprintf("$%s_%d", name, panel)
part(name, i) = data(name . i)

# Okabe and Ito's colours, which colour-blind readers can tell apart.
BLUE = "#0072B2"; VERMILION = "#D55E00"; GREEN = "#009E73"
PURPLE = "#CC79A7"; ORANGE = "#E69F00"; SKY = "#56B4E9"; GREY = "#707070"

# Numerical solutions differ in marker and dashes too, for greyscale.
array COLOURS[7] = [BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, GREY]
array MARKERS[12] = [6, 4, 8, 2, 12, 10, 1, 7, 5, 9, 13, 11]
array MARKER_SIZES[12] = [0.55, 0.5, 0.65, 0.55, 0.65, 0.65, 0.65, 0.45, 0.4, 0.55, 0.55, 0.55]
array DASHES[5] = ["solid", "(7, 4)", "(1, 3)", "(8, 3, 1, 3)", "(3, 3)"]
run(i) = 100 + i
do for [i = 0:23] {
    eval "set style line run(i + 1) linewidth 1.3 linecolor rgb COLOURS[i % 7 + 1]" \
        . " pointtype MARKERS[i % 12 + 1] pointsize marker_scale * MARKER_SIZES[i % 12 + 1]" \
        . " dashtype " . DASHES[i % 5 + 1]
}

EXACT = 1;  set style line EXACT linecolor rgb "black" linewidth 1.5
SOURCE = 2; set style line SOURCE linecolor rgb GREY linewidth 1 dashtype (4, 4)
