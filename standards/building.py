"""What every standard may read of a building. The ids of these values start with `building.`."""

from compliance.plugins.building_model import BuildingModel
from standards.actions import en1998_building
from standards.mechanics.building import masses, scopes, sharing, takedown
from standards.mechanics.building.layout import lay_out

BUILDING_MODEL = BuildingModel(
    lay_out=lay_out,
    rules=[*takedown.RULES, *masses.RULES, sharing.UNLESS_GIVEN, *en1998_building.PERIOD],
    blocks={
        **dict.fromkeys((scopes.FLOOR_LOADS, scopes.TAKEDOWN, scopes.FOUNDATIONS), True),
        **dict.fromkeys((scopes.STIFFNESS, scopes.WIND, scopes.EARTHQUAKE), False),
    },
)
