"""Heat passed from hot to cold batch vessels."""
