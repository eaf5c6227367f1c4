"""Whether a wall takes its wind from its site, and how it stands in that wind."""

from compliance.authoring import (
    DERIVED,
    Expr,
    Method,
    Rules,
    choose,
    given,
    greatest,
    known,
    kPa,
    when,
)
from standards.mechanics.blocks import WIND

_FREE_STANDING = ("free_standing", "free_standing_b", "free_standing_c", "free_standing_d")

rules = Rules("Mechanics", incidental=True, block=WIND)
_with_a_site = Rules("Mechanics", incidental=True, block=WIND, matters_if="site_describes_wind")
_exposure = Rules("Mechanics", incidental=True, block=WIND)


@rules.condition(source=DERIVED)
def site_describes_wind(
    site_peak_pressure: Expr,
    site_wind_speed: Expr,
    site_wind_area: Expr,
    site_terrain: Expr,
    site_altitude: Expr,
    site_distance_to_sea: Expr,
    site_distance_into_town: Expr,
    site_building_length: Expr,
    site_building_width: Expr,
    site_wind_zone: Expr,
) -> Expr:
    """The site's wind is described, wholly or in part"""
    strength = known(site_peak_pressure) | known(site_wind_speed) | known(site_wind_area)
    distances = known(site_distance_to_sea) | known(site_distance_into_town)
    building = known(site_building_length) | known(site_building_width) | given(site_wind_zone)
    return strength | known(site_terrain) | known(site_altitude) | distances | building


@_with_a_site.condition(source=DERIVED)
def has_site_wind(site_describes_wind: Expr, wind: Expr, action_wind: Expr) -> Expr:
    """The wind comes from the site, as no pressure is given"""
    # `given`, since a combination makes `wind` known.
    return site_describes_wind & ~given(wind) & ~known(action_wind)


@rules.condition(source=DERIVED)
def has_one_wind_direction(has_site_wind: Expr, site_wind_zone: Expr) -> Expr:
    """The zone is one that the wall leaves when the wind turns"""
    return has_site_wind & site_wind_zone.is_("B", "C", "D", "E")


@rules.clause(symbol="w_k", unit="kPa", source=DERIVED)
def unknown_site_wind(has_site_wind: Expr) -> Expr:
    """Wind from the site, under a standard that has no rule for it"""
    reason = "the standard takes no wind from [site]; give actions.wind or loads.wind"
    return (0 * kPa).within_scope(~has_site_wind, reason)


@_exposure.condition(source=DERIVED)
def looks_free_standing(
    top_held: Expr, left_held: Expr, right_held: Expr, wall_level: Expr, building_height: Expr
) -> Expr:
    """Wall has a free top, and has free ends too or stands on the roof"""
    is_on_roof = known(wall_level) & known(building_height) & (wall_level > building_height)
    top, left, right = (known(held) & ~held for held in (top_held, left_held, right_held))
    return top & ((left & right) | is_on_roof)


@_exposure.condition(source=DERIVED)
def is_free_standing(site_wind_zone: Expr, looks_free_standing: Expr, top_held: Expr) -> Expr:
    """Wind reaches both faces, as on a garden wall or a parapet"""
    is_left_open = site_wind_zone.is_("worst")
    assumed = looks_free_standing.note_if(
        looks_free_standing,
        "The wall is taken as free-standing, for its free top. That is cautious if it encloses a "
        'building: then give site.wind_zone = "A".',
    ).warn_if(
        ~looks_free_standing & known(top_held) & ~top_held,
        "The wall has a free top, and is taken to enclose a building. A garden wall or a parapet "
        'takes about twice that wind: give site.wind_zone = "free_standing", or else "A".',
    )
    as_told = site_wind_zone.is_(*_FREE_STANDING).warn_if(
        looks_free_standing & ~site_wind_zone.is_(*_FREE_STANDING, "internal"),
        "site.wind_zone is a zone of a building, but the wall looks free-standing. If it is, it "
        'takes about twice that wind: give "free_standing".',
    )
    return as_told.unless(is_left_open, assumed)


@_exposure.clause(symbol="z_w", unit="m", source=DERIVED)
def wall_top_level(wall_level: Expr, building_height: Expr, height: Expr) -> Expr:
    """Level of a free-standing wall's top"""
    on_the_roof = (building_height + height).with_note(
        "Without site.wall_level the wall is taken to stand on the roof, which is cautious if it "
        "stands lower."
    )
    on_the_ground = height.with_note(
        "The wall is taken to stand on the ground. That is too little wind for a parapet: give "
        "site.wall_level or site.building_height."
    )
    return greatest(wall_level + height / 2, height).or_else(on_the_roof.or_else(on_the_ground))


@_exposure.clause(symbol="z_e", unit="m", source=DERIVED)
def wind_height(
    is_free_standing: Expr,
    wall_top_level: Expr,
    building_height: Expr,
    wall_level: Expr,
    height: Expr,
) -> Expr:
    """Height at which the wind is taken"""
    top = (wall_level + height / 2).or_else(height)
    is_taller = known(building_height) & known(top) & (top > building_height)
    of_building = building_height.unless(is_taller, top)
    return of_building.unless(is_free_standing, wall_top_level)


@_exposure.clause(symbol="A_w", unit="m^2", source=DERIVED)
def wind_loaded_area(
    length: Expr,
    height: Expr,
    has_posts: Expr,
    post_count: Expr,
    is_gable: Expr,
    outline_area: Expr,
) -> Expr:
    """Loaded area: the wall, or its mean bay between posts"""
    face = (length * height).unless(is_gable, outline_area)
    return face.unless(has_posts, face / (post_count + 1))


def net_pressure(peak: Expr, is_free_standing: Expr, enclosing: Expr, free_standing: Expr) -> Expr:
    """Return a peak pressure times the net coefficient for the way that the wall stands."""
    return peak * choose(free_standing=when(is_free_standing, free_standing), enclosing=enclosing)


rules.include(_with_a_site)

EXPOSURE = Method(
    "exposure to wind",
    rules=[_exposure],
    provides=["is_free_standing", "wind_height", "wind_loaded_area"],
)
