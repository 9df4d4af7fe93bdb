"""Turns named fluids, flows by volume and vents into the mass flows and heats of a plain case."""
