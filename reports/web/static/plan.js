// Draws the plan of one storey. The server reads the lengths, and gives each wall its colour.

import { byId } from "./dom.js";
import { isUs, shown } from "./lengths.js";
import { nameOf, partsOn, storeyNames } from "./parts.js";
import { Follower } from "./tasks.js";
import { asked, onChange, place, values } from "./work.js";

const [WIDTH, HEIGHT, MARGIN] = [600, 440, 26];
const UNCHECKED = "#9aa3af";
const svg = byId("plan");
let geometry = new Map();
let geometryIsOf;
let marks = {};
let frame;

const placed = () => JSON.stringify(Object.entries(values()).filter(([key]) => /\.(start|end|openings)\./.test(key)));
export const isCurrent = () => geometryIsOf === placed();
export const geometryOf = (key) => geometry.get(key);
export const everyPart = () => [...geometry.values()];
export const shownStorey = () => (storeyNames(values()).includes(place().storey) ? place().storey : storeyNames(values())[0]);
export const selectedPart = () => partsOn(values(), shownStorey()).find((key) => key === place().part);
export const perMetre = () => frame.scale;

const at = ([x, y]) => [frame.left + x * frame.scale, frame.bottom - y * frame.scale];

export function pointAt({ clientX, clientY }) {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse());
  return [(x - frame.left) / frame.scale, (frame.bottom - y) / frame.scale];
}

// Takes each wall's colour and text, by its name and storey. With none, the walls are grey.
export function colour(byName) {
  marks = byName;
  draw();
}

// Takes a part's new place on trust until the server has read it, so that keys can follow quickly.
export function assume(part) {
  geometry.set(part.key, part);
  geometryIsOf = placed();
  draw();
}

function shape(tag, attributes, ...children) {
  const made = document.createElementNS(svg.namespaceURI, tag);
  for (const pair of Object.entries(attributes)) made.setAttribute(...pair);
  made.append(...children);
  return made;
}

function line(start, end, attributes = {}) {
  const [[x1, y1], [x2, y2]] = [at(start), at(end)];
  return shape("line", { x1, y1, x2, y2, ...attributes });
}

function rectangle(start, end, attributes = {}) {
  const [[x1, y1], [x2, y2]] = [at(start), at(end)];
  return shape("rect", { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1), ...attributes });
}

// All the storeys share one frame, which leaves room to draw beside what is there.
function fit() {
  const points = everyPart().flatMap(({ start, end }) => [start, end]);
  const spare = points.length ? 2 : 1;
  const [[left, right], [low, high]] = [0, 1].map((axis) => {
    const own = points.length ? points.map((each) => each[axis]) : [0, [14, 10][axis]];
    return [Math.floor(Math.min(...own)) - spare, Math.ceil(Math.max(...own)) + spare];
  });
  const scale = Math.min((WIDTH - MARGIN) / (right - left), (HEIGHT - MARGIN) / (high - low));
  const centre = [(WIDTH + MARGIN) / 2, (HEIGHT - MARGIN) / 2];
  frame = { scale, left: centre[0] - (scale * (left + right)) / 2, bottom: centre[1] + (scale * (low + high)) / 2 };
}

function* grid() {
  const unit = isUs() ? 0.3048 : 1;
  const pitch = [1, 2, 5, 10, 20, 50, 100].find((each) => each * unit * frame.scale > 24) ?? 10 ** Math.ceil(Math.log10(24 / unit / frame.scale));
  const size = pitch * unit * frame.scale;
  for (let index = Math.ceil((MARGIN - frame.left) / size), x; (x = frame.left + index * size) < WIDTH; index++) {
    yield shape("line", { x1: x, x2: x, y1: 0, y2: HEIGHT - MARGIN });
    yield shape("text", { x, y: HEIGHT - 13, "text-anchor": "middle" }, String(index * pitch));
  }
  for (let index = Math.ceil((frame.bottom - HEIGHT + MARGIN) / size), y; (y = frame.bottom - index * size) > 6; index++) {
    yield shape("line", { x1: MARGIN, x2: WIDTH, y1: y, y2: y });
    yield shape("text", { x: MARGIN - 4, y: y + 4, "text-anchor": "end" }, String(index * pitch));
  }
  yield shape("text", { x: WIDTH, y: HEIGHT - 1, "text-anchor": "end" }, `x runs across and y up, in ${isUs() ? "ft" : "m"}`);
}

// A name stands in the middle of the longest stretch that no other part runs into.
function label({ start, end }, text) {
  const axis = Number(start[0] === end[0]);
  const [low, high] = [start[axis], end[axis]].sort((a, b) => a - b);
  const across = partsOn(values(), shownStorey()).map(geometryOf).filter((each) => each && each.start[axis] === each.end[axis]);
  const cuts = [low, high, ...across.map((each) => each.start[axis]).filter((each) => low < each && each < high)].sort((a, b) => a - b);
  const [from, to] = cuts.slice(1).map((each, index) => [cuts[index], each]).sort((a, b) => b[1] - b[0] - (a[1] - a[0]))[0];
  const [x, y] = at(start.with(axis, (from + to) / 2));
  const turned = axis ? { transform: `rotate(-90 ${x} ${y})` } : {};
  return shape("text", { x, y: y - 9, "text-anchor": "middle", ...turned }, text);
}

function* floorShapes({ key, start, end }) {
  yield rectangle(start, end);
  const [x, y] = at([0, 1].map((axis) => Math.min(start[axis], end[axis]) + 0.74 * Math.abs(end[axis] - start[axis])));
  yield shape("path", { d: "M-16 0H16M-10-4L-16 0M10 4L16 0", transform: `translate(${x} ${y}) rotate(${values()[`${key}.spans`] === "x" ? 0 : 90})` });
  yield shape("text", { x, y: y + 28, "text-anchor": "middle" }, nameOf(values(), key));
}

function* lineShapes(part, text, stroke) {
  const { start, end, openings } = part;
  const along = (distance) => [0, 1].map((axis) => start[axis] + ((end[axis] - start[axis]) * distance) / (Math.hypot(end[0] - start[0], end[1] - start[1]) || 1));
  yield line(start, end, { class: "grip" });
  yield line(start, end, { class: "body", stroke });
  yield* openings.map(([x, width]) => line(along(x), along(x + width), { class: "hole" }));
  yield label(part, text);
}

function partShape(part) {
  const { key } = part;
  const [kind, name] = [key.split(".")[0], nameOf(values(), key)];
  const mark = kind === "walls" ? marks[`${name}, ${shownStorey()}`] : undefined;
  const text = `${name} ${mark?.text ?? ""}`.trim();
  const shapes = kind === "floors" ? floorShapes(part) : lineShapes(part, text, mark?.colour ?? UNCHECKED);
  const about = { "data-key": key, tabindex: 0, role: "button", "aria-label": `${text} (${kind.slice(0, -1)})`, "aria-pressed": key === selectedPart() };
  return shape("g", { class: `part ${kind}`, ...about }, ...shapes);
}

// `sketch` is a part that is being drawn or moved.
export function draw(sketch) {
  if (place().view !== "building") return;
  if (!sketch) fit();
  const focused = svg.contains(document.activeElement) && document.activeElement.dataset.key;
  const on = (storey) => partsOn(values(), storey).map(geometryOf).filter(Boolean);
  const beneath = on(storeyNames(values())[storeyNames(values()).indexOf(shownStorey()) - 1]).filter(({ key }) => !key.startsWith("floors."));
  const selected = geometryOf(selectedPart());
  svg.replaceChildren(
    shape("g", { class: "grid" }, ...grid()),
    ...beneath.map(({ start, end }) => line(start, end, { class: "beneath" })),
    ...on(shownStorey()).map(partShape),
    ...(selected ? ["start", "end"].map((end) => shape("circle", { class: "end", "data-end": end, cx: at(selected[end])[0], cy: at(selected[end])[1], r: 6 })) : []),
    ...(sketch ? sketchShapes(sketch) : []),
  );
  if (focused) svg.querySelector(`[data-key="${focused}"]`)?.focus();
}

function sketchShapes({ start, end }) {
  const sizes = [0, 1].map((axis) => Math.abs(end[axis] - start[axis])).filter((each) => each > 1e-9);
  const outline = sizes.length > 1 ? rectangle : line;
  return [outline(start, end, { class: "sketch" }), shape("text", { class: "size", x: at(end)[0] + 10, y: at(end)[1] - 10 }, sizes.map(shown).join(" by "))];
}

const follower = new Follower({
  title: "Drawing the plan",
  pause: 0,
  async work(task) {
    const text = placed();
    // If the server cannot answer, the check says so.
    const { parts } = await task.run("/building/plan", asked()).catch(() => ({}));
    if (!parts) return;
    [geometry, geometryIsOf] = [new Map(parts.map((each) => [each.key, each])), text];
    draw();
  },
});

onChange(() => {
  follower.follow(place().view === "building" ? placed() : null);
  if (isCurrent()) draw();
});
