"""The choice of steam heaters, and the evaporator whose vapour heats them."""
