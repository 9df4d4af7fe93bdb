"""Published plants and worked examples."""
