# The wave curves in the u-p plane, and the states of the solution on them.
plot data("jump") with lines linestyle JUMP, \
     data("left") with lines linestyle LEFT_CURVE, \
     data("right") with lines linestyle RIGHT_CURVE, \
     data("outflow") with lines linestyle OUTFLOW, \
     data("image") with lines linestyle IMAGE, \
     data("limits") with points linestyle LIMIT, \
     data("states") with points linestyle STATE
