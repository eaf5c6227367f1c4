// This tab's work, with undo and redo, and the place in it that is on screen.
//
// The work has the units, the basis, and the values of a wall, a building and a schedule, if any.

import * as keeping from "./keeping.js";

const MOST_STEPS = 200;
const TYPING_MS = 1500;
const listeners = [];
const state = keeping.ofThisTab() ?? { work: { units: "si", basis: "design" }, place: { view: "start" }, undo: [], redo: [] };
let lastTyped = {};

export const work = () => state.work;
export const place = () => state.place;
export const can = (direction) => state[direction].length > 0;
export const onChange = (listener) => listeners.push(listener);

// Which of the work's parts is on screen. A wall may be one of the building's.
export const kind = () => (place().view === "wall" && place().wall ? "building" : place().view);
export const values = () => work()[kind()] ?? {};
export const asked = () => ({ values: values(), units: work().units, basis: work().basis });

export function announce() {
  if (!work()[kind()]) state.place = { view: "start" };
  // Undoing what was begun on the first screen returns to the work that it replaced.
  if (place().view !== "start") state.lastAtWork = place();
  keeping.keep(state, kind());
  for (const listener of listeners) listener();
}

// Changes the work. Changes that follow closely with the same `typing` are undone together.
export function change(parts, { typing, to } = {}) {
  const changed = { ...work(), ...parts };
  if (JSON.stringify(changed) !== JSON.stringify(work())) {
    const runsOn = typing && typing === lastTyped.typing && Date.now() - lastTyped.time < TYPING_MS;
    if (!runsOn) state.undo = [...state.undo.slice(-MOST_STEPS), { work: work(), place: state.lastAtWork ?? place() }];
    lastTyped = { typing, time: Date.now() };
    Object.assign(state, { work: changed, redo: [] });
  }
  if (to) state.place = to;
  announce();
}

export const edit = (changed, options) => change({ [kind()]: changed }, options);

export function moveTo(to) {
  state.place = to;
  announce();
}

// Goes one step in the direction "undo" or "redo", and returns the values from before that.
export function step(direction) {
  const before = values();
  if (!can(direction)) return before;
  state[direction === "undo" ? "redo" : "undo"].push({ work: work(), place: place() });
  Object.assign(state, state[direction].pop());
  lastTyped = {};
  announce();
  return before;
}
