// The first screen: what to check, and to which standards.

import { all, button, byId, element } from "./dom.js";
import { load, taken } from "./files.js";
import { keepFile, recent } from "./keeping.js";
import { on } from "./messages.js";
import { begin, go } from "./navigation.js";
import { emptyBuilding } from "./parts.js";
import { ask } from "./requests.js";
import { onChange, place } from "./work.js";

const chosenKind = () => byId("start-form").elements.kind.value;
const ticked = () => all("#start-standards :checked").map((each) => each.value).join(", ");

function showKind() {
  for (const each of all("#start [data-kind]")) each.hidden = each.dataset.kind !== chosenKind();
  byId("begin").textContent = chosenKind() === "schedule" ? "Choose the file…" : `Start with an empty ${chosenKind()}`;
}

on("new", "click", () => go({ view: "start" }));
on("start-form", "change", () => (showKind(), byId("start-note").replaceChildren()));
on("start-form", "submit", (_, event) => {
  event.preventDefault();
  const kind = chosenKind();
  if (!ticked()) return byId("start-note").replaceChildren("Tick at least one standard.");
  if (kind === "schedule") return byId("schedule").click();
  begin(kind, { standards: ticked(), ...(kind === "building" && emptyBuilding()) }, { basis: "design" });
  byId("form").querySelector(kind === "wall" ? "#keys input" : "#storey-fields [name$=height]").focus();
});
on("schedule", "change", async (chooser) => {
  const file = taken(chooser);
  begin("schedule", { name: file.name, file: await keepFile(file), standards: ticked() }, { basis: "design" });
});
on("start", "click", (target) => {
  const name = target.closest("[data-example]")?.dataset.example;
  return name && load(ask(`/example/${name}`));
});

onChange(() => {
  if (place().view !== "start") return;
  const choices = recent().map(({ kind, values, units, basis, time }) => {
    const choice = button(`${values.name || `Unnamed ${kind}`} `, () => begin(kind, values, { units, basis }));
    choice.append(element("span", `${new Date(time).toLocaleString()}, ${Object.keys(values).length} inputs`, { className: "note" }));
    return choice;
  });
  byId("recent").hidden = !choices.length;
  byId("recent").lastElementChild.replaceChildren(...choices);
  showKind();
});
