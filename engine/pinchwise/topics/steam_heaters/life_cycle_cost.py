"""The life-cycle cost of a steam heater, built from one model's units in series."""

from msgspec import Struct

from pinchwise.topics.steam_heaters.heat_transfer import Channel, effectiveness
from pinchwise.topics.steam_heaters.plant import HeaterModel
from pinchwise.topics.steam_heaters.record import HeaterCandidate


class HeaterService(Struct, frozen=True, kw_only=True):
    """What a heater is for. Prices are per kW and year.

    `top_up_price` is what each kW costs more if the heater leaves it to hotter steam.
    """

    name: str
    rate: float
    supply: float
    target: float
    steam: float
    latent_heat: float
    has_top_up: bool
    top_up_price: float
    loss_price: float
    electricity: float
    pump_efficiency: float
    annuity: float

    @property
    def most_duty(self) -> float:
        return self.rate * (min(self.target, self.steam) - self.supply)


class CompletedModel(Struct, frozen=True, kw_only=True):
    """A model with every value filled in. `loss_share` serves where no heat loss is stated."""

    model: HeaterModel
    channel: Channel
    u: float
    clean_u: float
    unit_cost: float
    loss_share: float


def candidate(
    service: HeaterService, build: CompletedModel, series: int, u: float
) -> HeaterCandidate:
    """The steam is throttled once the liquid reaches its target. Installed units cost nothing."""
    model, area = build.model, series * build.model.area
    reach = effectiveness(u * area, service.rate)
    duty = min(reach * service.rate * (service.steam - service.supply), service.most_duty)
    drop = build.channel.pressure_drop(area)
    power = build.channel.liquid.pump_power(drop, service.pump_efficiency)
    loss = build.loss_share * duty if model.heat_loss is None else series * model.heat_loss
    capital = max(series - model.installed, 0) * build.unit_cost
    running = (
        service.top_up_price * (service.most_duty - duty)
        + service.electricity * power
        + service.loss_price * loss
        + series * (model.upkeep or 0.0)
    )
    return HeaterCandidate(
        heater=service.name,
        model=model.name,
        type=model.type,
        series=series,
        installed=series == model.installed,
        area=area,
        velocity=build.channel.velocity,
        u=u,
        effectiveness=reach,
        outlet=service.supply + duty / service.rate,
        duty=duty,
        vapour=duty / service.latent_heat,
        pressure_drop=drop,
        pump_power=power,
        heat_loss=loss,
        meets_target=service.has_top_up or duty == service.most_duty,
        capital=capital,
        running_cost=running,
        life_cycle_cost=capital + service.annuity * running,
    )
