"""What furnaces and boilers lose, and what less or warmer air would save."""
