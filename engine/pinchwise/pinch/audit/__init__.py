"""States the targets and the diagnosis of the existing network as facts."""
