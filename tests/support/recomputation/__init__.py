"""Works out the `recomputed` figures of the case base from its files, with no product code."""
