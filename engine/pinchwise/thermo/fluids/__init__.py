"""The heat and the density of fluids that a case names. Only `coolprop.py` imports CoolProp."""
