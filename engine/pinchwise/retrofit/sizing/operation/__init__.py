"""How a subnetwork runs: its duties and flows, and the approaches and areas that they need."""
