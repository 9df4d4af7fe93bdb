"""The one way into CoolProp, which takes seconds to import and so is loaded at its first use."""

from pinchwise.model.constants import KELVIN
from pinchwise.thermo.fluids.curves import FluidError

PASCAL_PER_BAR = 1e5
REMEDY = "Correct that, or give its 'specific_heat'."


def look_up(what: str, fluid: str, *state: str | float) -> float:
    """Return a property in SI units."""
    from CoolProp.CoolProp import PropsSI

    try:
        return float(PropsSI(what, *state, fluid))  # type: ignore[call-overload]
    except ValueError as error:
        cause = str(error).partition(" : ")[0].strip().rstrip(".")
        raise FluidError(f"CoolProp has no such state ({cause}). {REMEDY}") from None


def check_range(name: str, temperature: float, lowest: float, highest: float) -> None:
    if not lowest - 1e-6 <= temperature <= highest + 1e-6:
        known = f"{name} is known from {lowest:.4g} to {highest:.4g} °C"
        raise FluidError(f"{known}, and not at {temperature:g} °C. {REMEDY}")


def range_of(fluid: str) -> tuple[float, float]:
    return look_up("Tmin", fluid) - KELVIN, look_up("Tmax", fluid) - KELVIN
