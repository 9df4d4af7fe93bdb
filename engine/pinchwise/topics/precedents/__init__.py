"""Plants of the case base that are like the audited one, and what was done there."""
