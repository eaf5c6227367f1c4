// Editing on the wall's drawing. The server draws it; this moves its handles, and reports each change.

import { all, byId } from "./dom.js";
import { isUs, written } from "./lengths.js";
import { scope } from "./scope.js";
import { edit, onChange, values } from "./work.js";

const NEXT_SUPPORT = { free: "simple", simple: "partial", partial: "fixed", fixed: "free" };
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const SIZES = ["x", "y", "width", "height"];
const DRAWN = /(^|\.)(geometry|supports|openings|posts|stiffeners|bearings)\./;

const numbers = (element, names) => names.map((name) => Number(element.dataset[name]));
const wall = () => byId("wall");
const step = () => (isUs() ? 0.0508 : 0.05);
const drawnValues = () => JSON.stringify(Object.entries(values()).filter(([key]) => DRAWN.test(key)));
let drawn;
let drag = null;
let whenDropped = null;

// Keeps a size within its limits, and takes it to one that is less than a step away.
function within(size, low, high) {
  if (size > high - step() * 0.99) return high;
  return size < low + step() * 0.99 ? low : size;
}

// Calls `replace` to put a new drawing in, but not from under the pointer.
export function redraw(replace) {
  if (drag) return void (whenDropped = () => redraw(replace));
  const focused = wall()?.contains(document.activeElement) && document.activeElement.id;
  replace();
  drawn = drawnValues();
  // The cross walls and beams that a building adds are moved on its plan.
  for (const each of all("#wall .handle")) if (!(`${scope().prefix}${each.dataset.key}.x` in values())) each.remove();
  place();
  if (focused) byId(focused)?.focus();
}

function place() {
  const [scale, wallHeight] = numbers(wall(), ["scale", "height"]);
  for (const each of all(".slides", wall())) each.setAttribute("transform", `translate(${each.dataset.x * scale})`);
  for (const opening of all(".opening", wall())) {
    const [x, y, width, height] = numbers(opening, SIZES).map((size) => size * scale);
    const top = wallHeight * scale - y - height;
    const shapes = { rect: { x, y: top, width, height }, circle: { cx: x + width, cy: top } };
    for (const [shape, attributes] of Object.entries(shapes)) {
      for (const pair of Object.entries(attributes)) opening.querySelector(shape).setAttribute(...pair);
    }
  }
}

function shift(item, [x, y, width, height], [right, up], resizes) {
  const [length, wallHeight] = numbers(wall(), ["length", "height"]);
  const margin = item.matches(".slides") && !width ? step() : 0;
  const moved = resizes && item.matches(".opening")
    ? { ...(right && { width: within(width + right, step(), length - x) }), ...(up && { height: within(height + up, step(), wallHeight - y) }) }
    : { ...(right && { x: within(x + right, margin, length - width - margin) }), ...(up && height && { y: within(y + up, 0, wallHeight - height) }) };
  Object.assign(item.dataset, { x, y, width, height }, moved);
  place();
  return moved;
}

function report(changes, typing) {
  edit({ ...values(), ...Object.fromEntries(changes.map(([key, text]) => [scope().prefix + key, text])) }, { typing });
  drawn = drawnValues();
  wall().classList.remove("is-outdated");
}

function reportMove(item, moved) {
  const changes = Object.entries(moved).map(([name, size]) => [`${item.dataset.key}.${name}`, written(size)]);
  if (changes.length) report(changes, item.id);
  return changes.length > 0;
}

function turn(edge) {
  edge.dataset.word = NEXT_SUPPORT[edge.dataset.word] ?? "simple";
  report([[`supports.${edge.dataset.edge}`, edge.dataset.word]]);
}

// A drawing that the form has moved on from would edit the wrong part, so it takes no edits.
const isCurrent = () => wall() && !wall().matches(".is-outdated");
onChange(() => wall()?.classList.toggle("is-outdated", drawn !== drawnValues()));

const area = byId("verdicts");
area.addEventListener("click", ({ target }) => isCurrent() && target.closest(".edge") && turn(target.closest(".edge")));
area.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (!isCurrent()) return;
  if (target.matches(".edge") && (key === "Enter" || key === " ")) {
    turn(target);
  } else if (target.matches(".handle") && key in ARROWS) {
    reportMove(target, shift(target, numbers(target, SIZES), ARROWS[key].map((sign) => sign * step()), event.shiftKey));
  } else return;
  event.preventDefault();
});
area.addEventListener("pointerdown", (event) => {
  const item = event.target.closest(".handle");
  if (!item || !isCurrent()) return;
  item.setPointerCapture(event.pointerId);
  drag = { item, start: event, sizes: numbers(item, SIZES), resizes: event.target.matches("circle"), moved: {} };
});
area.addEventListener("pointermove", (event) => {
  if (!drag) return;
  const perMetre = wall().getScreenCTM().a * wall().dataset.scale;
  const pixels = [event.clientX - drag.start.clientX, drag.start.clientY - event.clientY];
  drag.moved = shift(drag.item, drag.sizes, pixels.map((each) => Math.round(each / perMetre / step()) * step()), drag.resizes);
});
for (const end of ["pointerup", "pointercancel"]) {
  area.addEventListener(end, () => {
    const [finished, waiting] = [drag, whenDropped];
    drag = whenDropped = null;
    if (finished && !reportMove(finished.item, finished.moved)) waiting?.();
  });
}
