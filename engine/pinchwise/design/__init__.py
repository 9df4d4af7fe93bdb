"""The design of a new network: the pinch design method, evolution and least annual cost."""
