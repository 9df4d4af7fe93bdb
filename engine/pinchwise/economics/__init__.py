"""Money: discounting, cost laws, running costs and the limits on an investment."""
