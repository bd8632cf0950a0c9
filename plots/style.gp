# The style that all figures share. A line width of 1 is 0.5 pt; dashes count in line widths.
set key off noautotitle
set border linewidth 1 front
set tics front scale 0.6, 0.3
set xtics offset 0, in_terminal ? 0 : 0.25
set ytics offset in_terminal ? 0 : 0.4, 0
if (in_terminal) { set tics nomirror scale 0 }
set clip two

# The character with which a terminal draws a line style.
pen(style) = style == 1 ? ":" : "*#$%@&="[(style - 2) % 7 + 1:(style - 2) % 7 + 1]

# The data of the current panel.
data(name) = sprintf("$%s_%d", name, panel)
part(name, i) = data(name . i)

# Okabe and Ito's colours, which colour-blind readers can tell apart.
BLUE = "#0072B2"; VERMILION = "#D55E00"; GREEN = "#009E73"
PURPLE = "#CC79A7"; ORANGE = "#E69F00"; SKY = "#56B4E9"; GREY = "#707070"

# Numerical solutions differ in marker and dashes too, for greyscale. `styles` has a number for each.
array COLOURS[7] = [BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, GREY]
array MARKERS[12] = [6, 4, 8, 2, 12, 10, 1, 7, 5, 9, 13, 11]
array MARKER_SIZES[12] = [0.55, 0.5, 0.65, 0.55, 0.65, 0.65, 0.65, 0.45, 0.4, 0.55, 0.55, 0.55]
array DASHES[5] = ["solid", "(6, 3)", "(1, 2.5)", "(7, 3, 1, 3)", "(3, 3)"]
run(i) = 100 + word(styles, i)
do for [i = 0:23] {
    eval "set style line 101 + i linewidth 1.3 * run_scale linecolor rgb COLOURS[i % 7 + 1]" \
        . " pointtype MARKERS[i % 12 + 1] dashtype " . DASHES[i % 5 + 1] \
        . " pointsize run_scale * marker_scale * MARKER_SIZES[i % 12 + 1]"
}

# Profiles, errors and convergence
SOURCE = 1;       set style line SOURCE lc rgb GREY lw 1 dt (4, 4)
EXACT = 2;        set style line EXACT lc rgb "black" lw 1.5
WALL = 3;         set style line WALL lc rgb GREY lw 7
BED = 4;          set style line BED lc rgb "#6B5335" lw 1.5
GROUND = "#D9C7A9"; WATER = "#DCEEFA"
SLOPE = 8;        set style line SLOPE lc rgb GREY lw 0.8

# Waves
SHOCK = 11;       set style line SHOCK lc rgb VERMILION lw 3.2
FAN = 12;         set style line FAN lc rgb BLUE lw 1
CONTACT = 13;     set style line CONTACT lc rgb GREEN lw 2 dt (4, 3)
STATIONARY = 14;  set style line STATIONARY lc rgb "black" lw 2.4 dt (6, 2.5, 0.5, 2.5)
LEADER = 15;      set style line LEADER lc rgb GREY lw 0.8
COMPRESSION = 16; set style line COMPRESSION lc rgb PURPLE lw 1.4 dt (2, 1.5)
FAN_TINT = "#DCEEFA"

# Wave curves
LEFT_CURVE = 21;  set style line LEFT_CURVE lc rgb BLUE lw 2
RIGHT_CURVE = 22; set style line RIGHT_CURVE lc rgb VERMILION lw 2
IMAGE = 23;       set style line IMAGE lc rgb GREEN lw 4
OUTFLOW = 24;     set style line OUTFLOW lc rgb PURPLE lw 2
INNER = 20;       set style line INNER lc rgb ORANGE lw 3
BY_SHOCK = 29;    set style line BY_SHOCK lc rgb "black" lw 2
BY_FAN = 30;      set style line BY_FAN lc rgb "black" lw 2 dt (4, 3)
JUMP = 25;        set style line JUMP lc rgb "black" lw 1.4 dt (0.5, 2.5)
LIMIT = 26;       set style line LIMIT lc rgb "black" lw 1 pt 4 ps 0.95 * marker_scale
LIMIT_IMAGE = 27; set style line LIMIT_IMAGE lc rgb "black" lw 1 pt 12 ps 1.3 * marker_scale
STATE = 28;       set style line STATE lc rgb "black" lw 1 pt 7 ps 0.5 * marker_scale

# The v-p plane
LEFT_ISENTROPE = 41;  set style line LEFT_ISENTROPE lc rgb BLUE lw 1.2
LEFT_HUGONIOT = 42;   set style line LEFT_HUGONIOT lc rgb BLUE lw 1.8 dt (4, 3)
RIGHT_ISENTROPE = 43; set style line RIGHT_ISENTROPE lc rgb VERMILION lw 1.2
RIGHT_HUGONIOT = 44;  set style line RIGHT_HUGONIOT lc rgb VERMILION lw 1.8 dt (1, 2.5)
RAYLEIGH = 45;        set style line RAYLEIGH lc rgb "black" lw 1.2
FAN_PATH = 46;        set style line FAN_PATH lc rgb "#B5DDCF" lw 8

# The map. Rightward flow is blue and leftward flow orange, and each shade is darker than the last.
BORDER = 31;      set style line BORDER lc rgb "black" lw 0.8
OWN_POINT = 32;   set style line OWN_POINT lc rgb "black" lw 1 pt 7 ps 0.65 * marker_scale
HALO = 33;        set style line HALO lc rgb "white" lw 1 pt 7 ps 1.0 * marker_scale
UNSOLVED = "#FFFFFF"; RIGHT_SUBSONIC = "#DCEEFA"; RIGHT_FAST = "#A5D4F2"
LEFT_SUBSONIC = "#EAA63E"; LEFT_CHOKED = "#D4772A"; LEFT_SUPERSONIC = "#9C4500"
RIGHT_INNER = "#6FB3DE"; LEFT_INNER = "#F6D79B"
AMBIVALENT = "#4A2B5C"; EMPTY = "#606060"
