# The waves in the x-t plane.
plot data("source") with lines linestyle SOURCE, \
     data("fans") with lines linestyle FAN, \
     data("contacts") with lines linestyle CONTACT, \
     data("shocks") with lines linestyle SHOCK, \
     data("stationary") with lines linestyle STATIONARY
