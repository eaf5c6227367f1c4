// What the form is editing: a wall alone, or a building, one of its wall types or one of its walls.

import { namesIn, under } from "./keys.js";
import { place, values } from "./work.js";

export const typeKey = (name) => name.trim().toLowerCase().replace(/[\s-]+/g, "_").replaceAll(".", "·");
export const typeTitle = (key) => key.replaceAll("_", " ");

export function chosenType() {
  const names = namesIn(values(), "types");
  return names.includes(place().type) ? place().type : names[0];
}

// Returns the scope's name, what starts each of its keys, and the values that it falls back on.
export function scope() {
  const { view, tab, wall } = place();
  if (view === "wall" && wall) {
    const type = values()[`${wall}.type`];
    return { name: "placed", prefix: `${wall}.`, type, inherited: type ? under(values(), `types.${type}.`) : {} };
  }
  if (view === "wall") return { name: "wall", prefix: "", inherited: {} };
  if (view === "building" && tab === "site") return { name: "building", prefix: "", inherited: {} };
  if (view === "building" && tab === "types" && chosenType()) return { name: "type", prefix: `types.${chosenType()}.`, inherited: {} };
  return { name: "", prefix: "", inherited: {} };
}

// The path of a route for the wall on screen, which may be one of the building's.
export function ofTheWall(path) {
  const { wall, storey } = place();
  return wall ? `${path}?wall=${encodeURIComponent(`${values()[`${wall}.name`]}, ${storey}`)}` : path;
}
