"""The pinch design method, which gives a network of maximum energy recovery."""
