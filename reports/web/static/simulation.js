// The brick-by-brick run. It goes on, and stays up, through edits that it does not depend on.

import { byId, element } from "./dom.js";
import { withoutLabels } from "./keys.js";
import { on } from "./messages.js";
import { ofTheWall } from "./scope.js";
import { Task } from "./tasks.js";
import { asked, onChange, place, values, work } from "./work.js";
import { showFrames } from "/slider.js";

// The wall is pushed until it fails, so it matters that these loads are given, and not their size.
const PUSHED = /^(loads\.(wind|acceleration|shear|drift)|actions\.(wind|wind_shear))$/;
const section = byId("simulation");
let run = null;

function inputs() {
  const own = Object.entries(withoutLabels(values())).map(([key, text]) => [key, PUSHED.test(key) || text]);
  return JSON.stringify([own.sort(), ofTheWall(""), place().view]);
}

// The values of the run that is on screen, for the report to include it.
export const simulated = () => (run?.isDone && run.inputs === inputs() ? run.values : undefined);

async function fetchRun(own) {
  own.units = work().units;
  const { html } = await own.task.run(ofTheWall("/simulate"), { ...asked(), values: own.values });
  own.isDone = true;
  own.html = html;
  show();
}

function show() {
  const isCurrent = run?.inputs === inputs();
  const lost = run && !isCurrent && place().view === "wall" && (run.isDone ? "The simulation was of the wall before this change." : "The simulation was stopped, as the wall changed.");
  if (!isCurrent && !run?.isDone) run?.task.cancel();
  byId("simulate").disabled = isCurrent && run.isRunning;
  byId("simulate").nextElementSibling?.remove();
  if (lost) byId("simulate").after(element("small", ` ${lost}`, { className: "note" }));
  const html = (isCurrent && run.html) || "";
  if (section.shownHtml === html) return;
  section.innerHTML = section.shownHtml = html;
  showFrames();
}

on("simulate", "click", async () => {
  const own = (run = { inputs: inputs(), values: values(), isRunning: true, task: new Task("Simulating brick by brick") });
  show();
  try {
    await fetchRun(own);
    section.scrollIntoView();
  } finally {
    own.isRunning = false;
    show();
  }
});

onChange(() => {
  show();
  // The server remembers the run, so it is only set out again.
  if (simulated() && run.units !== work().units) fetchRun(run).catch(() => {});
});
