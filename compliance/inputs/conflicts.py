"""Values that are each sound, but cannot describe one wall together."""

from collections.abc import Iterator
from functools import partial, reduce
from itertools import combinations

import numpy as np

from compliance.engine.evaluating.evaluation import Inputs
from compliance.engine.gaps import NOT_GIVEN, Array, Mask, both, either
from compliance.engine.words import code
from compliance.inputs.bearing_conflicts import lintel_faults, load_faults, unloaded
from compliance.model.fields import entries
from compliance.model.kinds import FORM_UNITS
from compliance.model.outline import top_at, with_defaults
from compliance.model.wall import LISTS, TOUCHING

Conflict = tuple[str, str, Mask]
"""A key, what is wrong with it, and for which walls."""

_AXES = (("x", "width", "length"), ("y", "height", "height"))
TWINS = (
    ("actions.permanent", "loads.overburden"),
    ("actions.permanent", "loads.compression"),
    ("actions.imposed", "loads.compression"),
    ("actions.wind", "loads.wind"),
    ("actions.wind_shear", "loads.shear"),
    ("actions.wind_shear", "loads.moment_in_plane"),
    ("actions.seismic_shear", "loads.moment_in_plane"),
)
"""Pairs of a characteristic action and the load that the standards work out from it."""
MOMENT_TWINS = (
    ("loads.moment_top", "loads.eccentricity_top"),
    ("loads.moment_bottom", "loads.eccentricity_bottom"),
    ("loads.moment_in_plane", "geometry.shear_span"),
)


def conflicts(inputs: Inputs) -> list[Conflict]:
    """Return the conflicts that any wall has. An absent value conflicts with nothing."""
    return [conflict for conflict in _conflicts(inputs) if conflict[2].any()]


def whole_wall_faults(inputs: Inputs) -> list[Conflict]:
    """Return the required keys that walls lack, and then their conflicts."""
    return _omissions(inputs) + conflicts(inputs)


def _omissions(inputs: Inputs) -> list[Conflict]:
    tables: dict[str, tuple[str, ...]] = {
        "geometry": ("length", "height", "thickness"),
        "outer_leaf": ("thickness",),
    }
    for table, model in LISTS.items():
        required = tuple(name for name, entry in entries(model).items() if entry.required)
        tables |= dict.fromkeys(entry_names(inputs, table), required)
    found = []
    for table, names in tables.items():
        parts = [~np.isnan(inputs[id]) for id in inputs if id.startswith(f"{table}.")]
        present = reduce(either, parts, np.array([table == "geometry"]))
        for key in (f"{table}.{name}" for name in names):
            found.append(
                (key, "is required; give it", both(present, np.isnan(inputs.get(key, NOT_GIVEN))))
            )
    return [omission for omission in found if omission[2].any()] + unloaded_bearings(inputs)


def unloaded_bearings(inputs: Inputs) -> list[Conflict]:
    """Return the bearings that have neither a design load nor a characteristic one."""
    found = unloaded(partial(_gives, inputs), entry_names(inputs, "bearings"))
    return [omission for omission in found if omission[2].any()]


def entry_names(inputs: Inputs, table: str) -> list[str]:
    """Return the names of a list's entries in order: `openings.1`, `openings.2` and so on."""
    numbers = {id.split(".")[1] for id in inputs if id.startswith(f"{table}.")}
    return [f"{table}.{number}" for number in sorted(map(int, filter(str.isdecimal, numbers)))]


def _gives(inputs: Inputs, key: str) -> Mask:
    ids = (key, *(f"{key}.{form}" for form in FORM_UNITS))
    return reduce(either, (~np.isnan(inputs.get(id, NOT_GIVEN)) for id in ids))


def _conflicts(inputs: Inputs) -> Iterator[Conflict]:
    def get(id: str) -> Array:
        return inputs.get(id, NOT_GIVEN)

    free = [get(f"supports.{edge}") == code("free") for edge in ("left", "right", "top", "bottom")]
    message = "all four edges are free, so the wall cannot stand; support at least one"
    yield "supports", message, reduce(both, free)

    gives = partial(_gives, inputs)
    for action, load in TWINS:
        message = f"is given with {load}, which is worked out from it; keep one"
        yield action, message, both(gives(action), gives(load))

    for key in ("actions.further_permanent", "actions.uplift"):
        message = "needs actions.permanent, which may be 0 kN/m; give that too"
        yield key, message, both(gives(key), ~gives("actions.permanent"))

    for moment, twin in MOMENT_TWINS:
        message = f"is given with {twin}, which is worked out from it; keep one"
        yield moment, message, both(gives(moment), gives(twin))
    is_unloaded = ~reduce(either, (get(f"loads.compression.{form}") > 0 for form in FORM_UNITS))
    for moment in ("loads.moment_top", "loads.moment_bottom"):
        bends = reduce(either, (abs(get(f"{moment}.{form}")) > 0 for form in FORM_UNITS))
        message = "needs the loads.compression that acts with it, above 0; give that too"
        yield moment, message, both(bends, is_unloaded)

    # A parapet stands on the roof, and a stack or a screen may stand on that.
    too_high = get("site.wall_level") > 1.5 * get("site.building_height") + get("geometry.height")
    yield "site.wall_level", "is far above site.building_height; correct one of them", too_high

    for masonry, leaf in (("masonry", "geometry"), ("outer_leaf.masonry", "outer_leaf")):
        shell, joint = f"{masonry}.face_shell", f"{masonry}.joint"
        message = f"must be less than half of {leaf}.thickness; leave it out for solid units"
        yield shell, message, 2 * get(shell) >= get(f"{leaf}.thickness")
        for size in (f"{masonry}.unit_length", f"{masonry}.unit_height"):
            yield joint, f"must be less than {size}; check both units", get(joint) >= get(size)

    yield from _of_the_outline(inputs)
    is_short = get("geometry.loaded_length") < get("geometry.length") - TOUCHING
    yield (
        "geometry.loaded_length",
        "is less than the wall's own length, which it includes",
        is_short,
    )

    def extent(name: str, position: str, size: str) -> tuple[Array, Array]:
        return get(f"{name}.{position}"), get(f"{name}.{position}") + get(f"{name}.{size}")

    names = entry_names(inputs, "bearings")
    yield from load_faults(gives, names, entry_names(inputs, "openings"))
    yield from lintel_faults(get, names, entry_names(inputs, "openings"))
    for name in names:
        outside = extent(name, "x", "length")[1] > get("geometry.length") + TOUCHING
        yield f"{name}.length", "x + length is past the wall's length; move or shorten it", outside
        too_high = get(f"{name}.level") > get("geometry.height") + TOUCHING
        yield f"{name}.level", "is above the wall's top; lower it, or leave it out", too_high
    for first, second in combinations(names, 2):
        one, other = extent(first, "x", "length"), extent(second, "x", "length")
        shared = np.minimum(one[1], other[1]) - np.maximum(one[0], other[0])
        yield second, f"overlaps {first}; move one, or describe them as one", shared > TOUCHING

    too_high = get("loads.line_load_level") > get("geometry.height") + TOUCHING
    yield "loads.line_load_level", "is above the wall's top; correct it", too_high

    names = entry_names(inputs, "posts")
    for name in names:
        x = get(f"{name}.x")
        yield (
            f"{name}.x",
            "must be inside the wall; for a post at its end, hold that side",
            x > get("geometry.length") - TOUCHING,
        )
        for opening in entry_names(inputs, "openings"):
            left, right = extent(opening, "x", "width")
            message = f"passes through {opening}; move it to a side, or split the opening there"
            yield f"{name}.x", message, (x > left + TOUCHING) & (x < right - TOUCHING)
    for first, second in combinations(names, 2):
        yield (
            second,
            f"stands where {first} does; move one",
            abs(get(f"{first}.x") - get(f"{second}.x")) <= TOUCHING,
        )

    yield from _of_stiffeners(inputs)

    names = entry_names(inputs, "openings")
    for name in names:
        for position, size, limit in _AXES:
            message = f"{position} + {size} is past the wall's {limit}; move or shrink the opening"
            outside = extent(name, position, size)[1] > get(f"geometry.{limit}") + TOUCHING
            yield f"{name}.{size}", message, outside
    for first, second in combinations(names, 2):
        overlaps = []
        for position, size, _ in _AXES:
            one, other = extent(first, position, size), extent(second, position, size)
            overlaps.append(np.minimum(one[1], other[1]) - np.maximum(one[0], other[0]) > TOUCHING)
        message = f"overlaps {first}; move one, or describe them as one opening"
        yield second, message, overlaps[0] & overlaps[1]


def _of_the_outline(inputs: Inputs) -> Iterator[Conflict]:
    keys = [f"geometry.{each}" for each in ("eaves_left", "eaves_right", "apex")]
    if not any(key in inputs for key in keys):
        return
    length, height, *given = (
        inputs.get(key, NOT_GIVEN) for key in ("geometry.length", "geometry.height", *keys)
    )
    left, right, apex = outline = with_defaults(length, height, *given)
    for key, eaves in zip(keys, (left, right), strict=False):
        message = "is above geometry.height, which is that of the highest point; correct one"
        yield key, message, eaves > height + TOUCHING
    yield keys[2], "is past the wall's length; correct it", apex > length + TOUCHING
    is_at_low_end = ((apex <= 0) & (left < height)) | ((apex >= length) & (right < height))
    yield keys[2], "is at an end that lacks the full height; leave out that end's", is_at_low_end
    message = "makes no slope; give geometry.eaves_left or eaves_right, the heights at the ends"
    yield keys[2], message, ~np.isnan(given[2]) & np.isnan(given[0]) & np.isnan(given[1])
    for name in entry_names(inputs, "openings"):
        x, y, width, tall = (
            inputs.get(f"{name}.{each}", NOT_GIVEN) for each in ("x", "y", "width", "height")
        )
        lowest = np.minimum(*(top_at(each, length, height, *outline) for each in (x, x + width)))
        is_cut = (y + tall > lowest + TOUCHING) & (lowest < height)
        yield f"{name}.height", "passes through the sloping top; lower or move the opening", is_cut
    for name in entry_names(inputs, "bearings"):
        x, size, level = (
            inputs.get(f"{name}.{each}", NOT_GIVEN) for each in ("x", "length", "level")
        )
        is_above = level > top_at(x + size / 2, length, height, *outline) + TOUCHING
        message = "is above the sloping top; lower it, or leave it out to bear on that"
        yield f"{name}.level", message, is_above & (level <= height)


def _of_stiffeners(inputs: Inputs) -> Iterator[Conflict]:
    def get(id: str) -> Array:
        return inputs.get(id, NOT_GIVEN)

    def sides(name: str) -> tuple[Array, Array]:
        x, width = get(f"{name}.x"), get(f"{name}.width")
        if name.startswith("openings"):
            return x, x + width
        return (x, x) if name.startswith("posts") else (x - width / 2, x + width / 2)

    names = entry_names(inputs, "stiffeners")
    others = [*entry_names(inputs, "openings"), *entry_names(inputs, "posts")]
    for index, name in enumerate(names):
        left, right = sides(name)
        is_outside = (left < -TOUCHING) | (right > get("geometry.length") + TOUCHING)
        yield f"{name}.x", "puts it past the wall's end; x is to its centre", is_outside
        is_thin = get(f"{name}.thickness") <= get("geometry.thickness")
        yield f"{name}.thickness", "must be more than the wall's, which it includes", is_thin
        for other in (*names[:index], *others):
            start, end = sides(other)
            meets = (start < right - TOUCHING) & (end > left + TOUCHING)
            yield f"{name}.x", f"puts it across {other}; move one", meets
