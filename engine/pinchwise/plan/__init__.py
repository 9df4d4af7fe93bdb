"""One plan of a proposal and measures, each priced on the plant as the earlier ones leave it."""
