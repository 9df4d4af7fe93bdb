"""Where things go in a figure. How they look is in the SVG templates."""
