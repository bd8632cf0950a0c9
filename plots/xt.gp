# The waves in the x-t plane. The source is drawn only where no stationary wave stands on it.
plot data("tints") using 1:(in_terminal ? NaN : $2) with filledcurves closed \
         fillstyle solid noborder linecolor rgb FAN_TINT, \
     data("source") using 1:(bare_source ? $2 : NaN) with lines linestyle SOURCE, \
     data("fans") with lines linestyle FAN, \
     data("compressions") with lines linestyle COMPRESSION, \
     data("wall") with lines linestyle WALL, \
     data("contacts") with lines linestyle CONTACT, \
     data("shocks") with lines linestyle SHOCK, \
     data("stationary") with lines linestyle STATIONARY
