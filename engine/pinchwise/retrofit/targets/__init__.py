"""What a retrofit could be worth before any search, and how well area is used."""
