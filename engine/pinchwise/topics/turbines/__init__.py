"""Steam and gas turbines on the grand composite curve."""
