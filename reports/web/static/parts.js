// Changes to a building's storeys, walls, floors, beams and types. Each returns the new values.

import { entriesOf, namesIn, numbersIn, prefixed, under, withEntries, withEntry, without } from "./keys.js";
import { written } from "./lengths.js";

export const KINDS = ["floors", "walls", "beams"];
const STOREY_NAMES = ["Ground", "First", "Second", "Third", "Fourth"];
const EMPTY_TYPE = { "masonry.unit": "" };

export const emptyBuilding = () => ({ "storeys.1.name": "Ground", ...prefixed(EMPTY_TYPE, "types.outer.") });
export const storeyNames = (values) => entriesOf(values, "storeys").map((each) => each.name ?? "");
const storeysIn = (entry) => ("storey" in entry ? [entry.storey] : Object.values(under(entry, "storeys.")));
export const storeysOf = (values, key) => storeysIn(under(values, `${key}.`));

export function partsOn(values, storey) {
  const keys = KINDS.flatMap((kind) => numbersIn(values, kind).map((number) => `${kind}.${number}`));
  return keys.filter((key) => storeysOf(values, key).includes(storey));
}

export const nameOf = (values, key) => values[`${key}.name`] || key[0].toUpperCase() + key.slice(1).replace("s.", " ");
export const lastOf = (values, kind) => `${kind}.${numbersIn(values, kind).length}`;

function freeName(taken, stem, first = stem) {
  let name = first;
  for (let number = 2; taken.includes(name); number++) name = `${stem} ${number}`;
  return name;
}

export function ends(start, end) {
  const pairs = Object.entries({ start, end }).flatMap(([name, [x, y]]) => [[`${name}.x`, x], [`${name}.y`, y]]);
  return Object.fromEntries(pairs.map(([key, size]) => [key, written(size)]));
}

function inStoreys(entry, storeys) {
  if ("storey" in entry) return { ...entry, storey: storeys[0] };
  return { ...without(entry, "storeys."), ...Object.fromEntries(storeys.map((each, index) => [`storeys.${index + 1}`, each])) };
}

export const withStoreys = (values, key, storeys) =>
  ({ ...without(values, `${key}.`), ...prefixed(inStoreys(under(values, `${key}.`), storeys), `${key}.`) });

export function withPart(values, kind, storey, start, end, { name, type } = {}) {
  const stem = name ?? kind[0].toUpperCase() + kind.slice(1, -1);
  const taken = partsOn(values, storey).map((key) => nameOf(values, key));
  const own = {
    walls: { type: type ?? namesIn(values, "types")[0] ?? "", "storeys.1": storey },
    // Joists usually take the shorter way.
    floors: { storey, spans: Math.abs(end[0] - start[0]) < Math.abs(end[1] - start[1]) ? "x" : "y" },
    beams: { storey },
  };
  return withEntry(values, kind, { name: freeName(taken, stem, name ?? `${stem} 1`), ...own[kind], ...ends(start, end) });
}

export function withBox(values, storey, one, other, type) {
  const [[left, right], [front, back]] = [0, 1].map((axis) => [one[axis], other[axis]].sort((a, b) => a - b));
  const walls = {
    Front: [[left, front], [right, front]],
    Back: [[left, back], [right, back]],
    Left: [[left, front], [left, back]],
    Right: [[right, front], [right, back]],
  };
  const walled = Object.entries(walls).reduce((sofar, [name, line]) => withPart(sofar, "walls", storey, ...line, { name, type }), values);
  return withPart(walled, "floors", storey, [left, front], [right, back]);
}

// Adds a storey on top, with copies of these parts.
export function withStorey(values, keys = [], { name, height = "", more = {} } = {}) {
  const taken = storeyNames(values);
  const own = freeName(taken, name ?? STOREY_NAMES[taken.length] ?? "Storey");
  const copy = (sofar, key) => withEntry(sofar, key.split(".")[0], { ...inStoreys(under(values, `${key}.`), [own]), ...more });
  return keys.reduce(copy, withEntry(values, "storeys", { name: own, height }));
}

// Adds a roof space, with a triangle of wall on each of these.
export function withGables(values, keys) {
  const solid = keys.reduce((sofar, key) => ["openings", "posts", "bearings", "stiffeners", "supports"].reduce((rest, list) => without(rest, `${key}.${list}.`), sofar), values);
  const more = { "geometry.eaves_left": "0 m", "geometry.eaves_right": "0 m", "supports.top": "simple" };
  const added = withStorey(solid, keys, { name: "Attic", more });
  return { ...added, ...values };
}

function eachStoreyAs(values, change) {
  return KINDS.reduce((sofar, kind) => {
    const entries = entriesOf(sofar, kind).map((entry) => [entry, change(storeysIn(entry))]);
    return withEntries(sofar, kind, entries.filter(([, storeys]) => storeys.length).map((each) => inStoreys(...each)));
  }, values);
}

export function withStoreyNamed(values, old, name) {
  const renamed = eachStoreyAs(values, (storeys) => storeys.map((each) => (each === old ? name : each)));
  return { ...renamed, [`storeys.${storeyNames(values).indexOf(old) + 1}.name`]: name };
}

export function withoutStorey(values, name) {
  const rest = eachStoreyAs(values, (storeys) => storeys.filter((each) => each !== name));
  return withEntries(rest, "storeys", entriesOf(rest, "storeys").filter((each) => each.name !== name));
}

// Gives one storey its own copy of a wall that is in several. The copy comes last.
export function withWallSplit(values, key, storey) {
  const others = withStoreys(values, key, storeysOf(values, key).filter((each) => each !== storey));
  return withEntry(others, "walls", inStoreys(under(values, `${key}.`), [storey]));
}

export function withType(values) {
  const name = freeName(namesIn(values, "types").map((each) => each.replaceAll("_", " ")), "inner").replace(" ", "_");
  return { ...values, ...prefixed(EMPTY_TYPE, `types.${name}.`) };
}

export function withTypeNamed(values, old, name) {
  const renamed = Object.entries(values).map(([key, text]) => {
    if (key.startsWith(`types.${old}.`)) return [`types.${name}.${key.slice(`types.${old}.`.length)}`, text];
    return [key, /^walls\.\d+\.type$/.test(key) && text === old ? name : text];
  });
  return Object.fromEntries(renamed);
}
