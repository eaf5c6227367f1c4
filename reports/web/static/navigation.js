// Moves between the views, so that the browser's Back returns to where the reader was.

import { all, byId, words } from "./dom.js";
import { startAfresh } from "./keeping.js";
import { change, moveTo, onChange, place } from "./work.js";

export function markPlace() {
  history.replaceState({ place: place(), scroll: byId("results").scrollTop }, "");
  history.pushState({}, "");
}

export function go(to) {
  markPlace();
  const isElsewhere = to.view !== place().view;
  moveTo(to);
  if (isElsewhere) for (const id of ["results", "form"]) byId(id).scrollTop = 0;
}

// Puts a wall, a building or a schedule on screen, in the place of any other. Undo brings that back.
export function begin(kind, values, choices = {}, more = {}) {
  markPlace();
  startAfresh(kind);
  change({ ...choices, [kind]: values }, { to: { view: kind, opened: Date.now(), ...more } });
  for (const id of ["results", "form"]) byId(id).scrollTop = 0;
}

addEventListener("popstate", ({ state }) => {
  if (!state?.place) return;
  moveTo(state.place);
  byId("results").scrollTop = state.scroll;
});

onChange(() => {
  const { view, tab = "plan" } = place();
  history.replaceState({ place: place(), scroll: history.state?.scroll ?? 0 }, "");
  document.body.dataset.view = view;
  for (const each of all("[data-views]")) each.hidden = !words(each.dataset.views).includes(view);
  for (const each of all("[data-tabs]")) each.hidden = each.dataset.tabs !== tab;
});
