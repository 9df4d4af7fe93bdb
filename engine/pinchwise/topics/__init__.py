"""One package for each subject that an audit can do without. None imports another."""
