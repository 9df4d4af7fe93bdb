"""Makes a new network cheaper, by taking units out and by annealing."""
