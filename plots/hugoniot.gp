# Each side's isentrope and Hugoniot in the v-p plane, with the fans and shocks of the solution.
plot data("fans") with lines linestyle FAN_PATH, \
     data("left_isentrope") with lines linestyle LEFT_ISENTROPE, \
     data("right_isentrope") with lines linestyle RIGHT_ISENTROPE, \
     data("left_hugoniot") with lines linestyle LEFT_HUGONIOT, \
     data("right_hugoniot") with lines linestyle RIGHT_HUGONIOT, \
     data("rayleigh") with lines linestyle RAYLEIGH, \
     data("states") with points linestyle STATE
