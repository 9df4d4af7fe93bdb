"""Changes other than to the network: how they are priced, and how they are listed."""
