// Drawing and moving parts on the plan, by pointer or by keyboard.

import { byId, isRepeat } from "./dom.js";
import { ARROWS } from "./drawing.js";
import { numbersIn, withoutEntry } from "./keys.js";
import { isUs, written } from "./lengths.js";
import { go } from "./navigation.js";
import { ends, lastOf, withBox, withPart } from "./parts.js";
import { assume, draw, everyPart, geometryOf, isCurrent, perMetre, pointAt, selectedPart, shownStorey } from "./plan.js";
import { edit, moveTo, place, values } from "./work.js";

const PULL_PX = 8;
const svg = byId("plan");
const step = () => (isUs() ? 0.1524 : 0.1);
const distance = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1]);
const tool = () => byId("tools").querySelector(":checked").value;
const select = (part) => moveTo({ ...place(), part, tab: part ? "plan" : place().tab });
const open = (wall) => wall.startsWith("walls.") && go({ ...place(), view: "wall", wall, part: wall, storey: shownStorey() });
let drag = null;

// A point goes to the line of any other part that is near, or else to a grid line, or else to a step.
function snapped(point, except) {
  const others = everyPart().filter(({ key }) => key !== except).flatMap(({ start, end }) => [start, end]);
  return point.map((size, axis) => {
    const near = others.map((each) => each[axis]).filter((each) => Math.abs(each - size) * perMetre() < PULL_PX);
    const to = (pitch) => Math.round(size / pitch) * pitch;
    const whole = to(isUs() ? 0.3048 : 1);
    return near.sort((a, b) => Math.abs(a - size) - Math.abs(b - size))[0] ?? (Math.abs(whole - size) * perMetre() < PULL_PX ? whole : to(step()));
  });
}

// Walls and beams run along x or y.
function squared(fixed, point) {
  return Math.abs(point[0] - fixed[0]) >= Math.abs(point[1] - fixed[1]) ? [point[0], fixed[1]] : [fixed[0], point[1]];
}

function shifted(part, by) {
  const [start, end] = [part.start, part.end].map((point) => point.map((size, axis) => size + by[axis]));
  return { ...part, start, end };
}

function sketchAt(point) {
  const { from, part, end, kind } = drag;
  if (!part) {
    const [start, here] = [snapped(from), snapped(point)];
    return { start, end: kind === "box" || kind === "floors" ? here : squared(start, here) };
  }
  if (end) {
    const here = snapped(point, part.key);
    return { ...part, [end]: part.key.startsWith("floors.") ? here : squared(part[end === "end" ? "start" : "end"], here) };
  }
  const start = snapped(part.start.map((size, axis) => size + point[axis] - from[axis]), part.key);
  return shifted(part, start.map((size, axis) => size - part.start[axis]));
}

// Openings are measured from a wall's start, and stay where they are when that end is dragged.
function withOpeningsKept(part) {
  const { start, end } = geometryOf(part.key);
  const longer = distance(part.start, part.end) - distance(start, end);
  const isStretched = distance(end, part.end) < 1e-9 && `${part.key}.openings.1.x` in values();
  if (!isStretched || part.openings.length !== numbersIn(values(), `${part.key}.openings`).length) return part;
  return { ...part, openings: part.openings.map(([x, width]) => [x + longer, width]), haveMoved: true };
}

function move(moved, typing) {
  const { haveMoved, ...part } = withOpeningsKept(moved);
  const openings = haveMoved ? part.openings.map(([x], index) => [`${part.key}.openings.${index + 1}.x`, written(x)]) : [];
  const placed = Object.entries(ends(part.start, part.end)).map(([key, text]) => [`${part.key}.${key}`, text]);
  edit({ ...values(), ...Object.fromEntries([...placed, ...openings]) }, { typing });
  assume(part);
}

function add(kind, { start, end }) {
  const sides = [0, 1].filter((axis) => Math.abs(end[axis] - start[axis]) > 1e-9).length;
  if (sides < (kind === "box" || kind === "floors" ? 2 : 1)) return draw();
  const type = values()[`${selectedPart()}.type`];
  // A wall's openings are measured from its start, which is thus always its end nearer the origin.
  const line = start[0] + start[1] <= end[0] + end[1] ? [start, end] : [end, start];
  const changed = kind === "box" ? withBox(values(), shownStorey(), start, end, type) : withPart(values(), kind, shownStorey(), ...line, { type });
  if (kind === "box") byId("tools").querySelector("input").checked = true;
  edit(changed, { to: { ...place(), tab: "plan", part: lastOf(changed, kind === "box" ? "floors" : kind) } });
}

svg.addEventListener("pointerdown", (event) => {
  if (!isCurrent() || event.button) return;
  const { key, end } = event.target.closest(".part, .end")?.dataset ?? {};
  drag = { from: pointAt(event), kind: tool(), key, end };
  if (tool() === "select") drag.part = geometryOf(end ? selectedPart() : key);
  svg.setPointerCapture(event.pointerId);
});

svg.addEventListener("pointermove", (event) => {
  if (!drag || (drag.kind === "select" && !drag.part)) return;
  const point = pointAt(event);
  const hasMoved = drag.sketch || distance(point, drag.from) * perMetre() > PULL_PX / 2;
  if (hasMoved) draw((drag.sketch = sketchAt(point)));
});

svg.addEventListener("pointerup", (event) => {
  if (!drag) return;
  const { sketch, part, kind, key, end } = drag;
  drag = null;
  if (sketch) return part ? (select(part.key), move(sketch)) : add(kind, sketch);
  if (key && isRepeat(event)) return open(key);
  if (!end) select(key);
});

svg.addEventListener("pointercancel", () => ((drag = null), draw()));

svg.addEventListener("keydown", (event) => {
  const { key } = event.target.dataset;
  if (!key || !isCurrent()) return;
  if (event.key in ARROWS) move(shifted(geometryOf(key), ARROWS[event.key].map((sign) => sign * step())), key);
  else if (event.key === "Enter" && key.startsWith("walls.")) open(key);
  else if (event.key === "Enter" || event.key === " ") select(key);
  else if (event.key === "Delete") edit(withoutEntry(values(), key), { to: { ...place(), part: undefined } });
  else return;
  event.preventDefault();
});
