// Keeps a wall's verdict in step with the form.

import * as advice from "./advice.js";
import { checker, put } from "./answer.js";
import { byId } from "./dom.js";
import { redraw } from "./drawing.js";
import { on } from "./messages.js";
import { go } from "./navigation.js";
import { storeysOf } from "./parts.js";
import { ofTheWall } from "./scope.js";
import { asked, onChange, place, values, work } from "./work.js";

const follow = checker({
  title: "Checking the wall",
  pause: 200,
  fetch: (task) => task.run(ofTheWall("/check"), asked()),
  show({ html, status }) {
    redraw(() => put(byId("verdicts"), html));
    advice.offerIf(status === "fail");
  },
});

function cameFrom() {
  if (place().wall) return { ...place(), view: "building", wall: undefined, check: undefined };
  return work().schedule && place().schedule;
}

on("go-back", "click", () => go(cameFrom()));

onChange(() => {
  const { view, wall, storey, opened } = place();
  follow(view === "wall" ? [asked(), ofTheWall(""), opened] : null);
  if (view !== "wall") return;
  const others = wall ? storeysOf(values(), wall).filter((each) => each !== storey) : [];
  byId("whose").hidden = !cameFrom();
  byId("go-back").textContent = wall ? "← Back to the plan" : "← Back to the schedule";
  byId("split").hidden = !others.length;
  byId("whose").querySelector("p").textContent = wall
    ? `The plan gives this wall its length, supports and loads. What you give here overrules its type${others.length ? `, and applies in ${others.join(" and ")} too` : ""}.`
    : "This is a copy of the row. Changing it does not change the schedule.";
});
