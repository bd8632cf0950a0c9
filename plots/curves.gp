# The wave curves in the u-p plane, and the states of the solution on them.
plot data("jump") with lines linestyle JUMP, \
     data("left") with lines linestyle LEFT_CURVE, \
     data("right") with lines linestyle RIGHT_CURVE, \
     data("outflow") with lines linestyle OUTFLOW, \
     data("image") with lines linestyle IMAGE, \
     data("limit") with points linestyle LIMIT, \
     data("limit_image") with points linestyle LIMIT_IMAGE, \
     data("states") with points linestyle STATE
