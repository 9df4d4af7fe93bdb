"""The search for changes to a network, over the moves that rules license."""
