"""Changes to an existing network: what they could be worth, and which pay best."""
