// Adds and removes a wall's openings, posts, stiffeners and bearings.

import { all, byId, isRepeat } from "./dom.js";
import { controlOf } from "./fields.js";
import { entriesOf, numbersIn, withEntries, withoutEntry } from "./keys.js";
import { written } from "./lengths.js";
import { on } from "./messages.js";
import { scope } from "./scope.js";
import { edit, values } from "./work.js";

const round = (size) => Math.round(size * 20) / 20;

// A new entry goes in the middle of the widest stretch of wall that has nothing in it.
function newEntry(list) {
  if (list === "verified") return { clause: "" };
  if (!byId("wall")) return { x: "" };
  const [length, height] = ["length", "height"].map((name) => Number(byId("wall").dataset[name]));
  const taken = all("#wall .handle").map(({ dataset }) => [Number(dataset.x), Number(dataset.width)]);
  let [reached, start, room] = [0, 0, 0];
  for (const [x, width] of [...taken.sort((a, b) => a[0] - b[0]), [length, 0]]) {
    if (x - reached > room) [start, room] = [reached, x - reached];
    reached = Math.max(reached, x + width);
  }
  const [middle, width] = [start + room / 2, round(Math.min(1, room / 2))];
  const sizes = {
    openings: { x: round(middle - width / 2), y: round(height / 3), width, height: round(height / 3) },
    posts: { x: round(middle) },
    stiffeners: { x: round(middle), width: 0.44, thickness: 0.44 },
    bearings: { x: round(middle - 0.1), length: 0.2 },
  };
  return Object.fromEntries(Object.entries(sizes[list]).map(([name, size]) => [name, written(size)]));
}

on("keys", "click", (target, event) => {
  if (target.dataset.adds) {
    const { prefix, inherited } = scope();
    const list = prefix + target.dataset.adds;
    // A wall's own list replaces that of its type, so it starts as a copy of that.
    const entries = numbersIn(values(), list).length ? entriesOf(values(), list) : entriesOf(inherited, target.dataset.adds);
    edit(withEntries(values(), list, [...entries, newEntry(target.dataset.adds)]));
    controlOf(all(`[data-list="${target.dataset.adds}"] .entry`).at(-1)).focus();
  } else if (target.matches(".remove") && !isRepeat(event)) {
    // The second click of a double one would land on the next entry's button.
    const { list } = target.closest(".entries").dataset;
    edit(withoutEntry(values(), target.closest(".entry").dataset.entry));
    document.querySelector(`[data-adds="${list}"]`).focus({ preventScroll: true });
  }
});
