"""`pinchwise fluids`."""

import argparse

from pinchwise.cli.options import Commands, add_json, print_json

_NEEDS = {
    "water": "a pressure, if it boils or condenses",
    "solution": "its strength, as in 30 %",
    "petroleum": "its specific_gravity",
    "air": "its humidity, if it has any",
    "flue gas": "its furnace, or its oxygen",
    "pure": "a pressure, if it boils or condenses",
    "": "its specific_heat and density",
}


def register(commands: Commands) -> None:
    parser = commands.add_parser("fluids", help="list the fluids that are known by name")
    add_json(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    from pinchwise.readers.fluid_names import known_fluids

    fluids = [
        {
            "name": f.name,
            "other_names": f.other_names,
            "medium": f.medium,
            "needs": _NEEDS.get(f.model),
        }
        for f in known_fluids()
    ]
    if options.json:
        print_json({"fluids": fluids})
        return
    for fluid in known_fluids():
        others = f" Also: {', '.join(fluid.other_names)}." if fluid.other_names else ""
        needs = f" Give {_NEEDS[fluid.model]}." if fluid.model in _NEEDS else ""
        print(f"{fluid.name:18} {fluid.medium.capitalize()}.{needs}{others}")
