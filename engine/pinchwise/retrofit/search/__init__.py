"""Which networks to size: the moves that rules license, and the order of trials."""
