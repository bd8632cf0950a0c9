# The wave curves in the u-p or u-h plane, and the states of the solution on them. Fans are dashed.
plot data("jump") with lines linestyle JUMP, \
     data("left") with lines linestyle LEFT_CURVE, \
     data("left_fans") with lines linestyle LEFT_CURVE dashtype (4, 3), \
     data("right") with lines linestyle RIGHT_CURVE, \
     data("right_fans") with lines linestyle RIGHT_CURVE dashtype (4, 3), \
     data("outflow") with lines linestyle OUTFLOW, \
     data("outflow_fans") with lines linestyle OUTFLOW dashtype (4, 3), \
     data("inner") with lines linestyle INNER, \
     data("image") with lines linestyle IMAGE, \
     data("limit") with points linestyle LIMIT, \
     data("limit_image") with points linestyle LIMIT_IMAGE, \
     data("states") with points linestyle STATE
