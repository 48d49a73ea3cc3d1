"""Whether endemic states exist, how many there are, and what holds at them."""
