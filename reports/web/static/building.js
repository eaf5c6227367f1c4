// Keeps a building's verdict and the plan's colours in step with its values.

import { checker, put } from "./answer.js";
import { byId } from "./dom.js";
import { withoutLabels } from "./keys.js";
import { on } from "./messages.js";
import { go } from "./navigation.js";
import { showTabs } from "./panel.js";
import { nameOf, partsOn, storeyNames } from "./parts.js";
import { colour } from "./plan.js";
import { asked, moveTo, onChange, place, values } from "./work.js";

const inputs = () => [{ ...asked(), values: withoutLabels(values()) }, place().opened];
let last = {};
let current = null;

function showColours() {
  const titles = Object.entries(current?.titles ?? {});
  const chosen = current?.titles[place().standard] ? place().standard : titles[0]?.[0];
  showTabs(byId("colours"), titles, chosen, (standard) => moveTo({ ...place(), standard }));
  colour(current?.marks[chosen] ?? {});
}

const follow = checker({
  title: "Checking the building",
  pause: 500,
  // Coming back from a wall that was only looked at needs no second check.
  async fetch(task) {
    const text = JSON.stringify(inputs());
    if (last.text !== text) last = { answer: await task.run("/building/check", asked()), text };
    return last.answer;
  },
  show(answer) {
    put(byId("building-walls"), answer.html);
    current = answer;
    showColours();
  },
});

on("building-walls", "click", ({ dataset }) => {
  for (const storey of storeyNames(values())) {
    const wall = partsOn(values(), storey).find((key) => key.startsWith("walls.") && `${nameOf(values(), key)}, ${storey}` === dataset.wall);
    if (wall) return go({ ...place(), view: "wall", wall, part: wall, storey });
  }
});

onChange(() => {
  if (follow(place().view === "building" ? inputs() : null)) current = null;
  showColours();
});
