// The left of a building's view: its storeys, the selected part, and its wall types.

import { all, button, byId, element, isRepeat, offer, refill } from "./dom.js";
import { bindList, onRemarks } from "./form.js";
import { entriesOf, namesIn, without, withoutEntry } from "./keys.js";
import { isUs } from "./lengths.js";
import { on, say } from "./messages.js";
import { go } from "./navigation.js";
import * as parts from "./parts.js";
import { geometryOf, selectedPart, shownStorey } from "./plan.js";
import { chosenType, typeKey, typeTitle } from "./scope.js";
import { edit, moveTo, place, values } from "./work.js";

const editAt = (changed, where) => edit(changed, { to: { ...place(), ...where } });
const focusOn = (selector) => document.querySelector(selector)?.focus();
const sizes = () => (isUs() ? [7.3152, 6.096] : [8, 6]);

function addStorey(changed) {
  editAt(changed, { storey: parts.storeyNames(changed).at(-1), part: undefined });
  focusOn("#storey-fields [name$=height]");
}

function addPart(changed, kind) {
  editAt(changed, { part: parts.lastOf(changed, kind), tab: "plan" });
  focusOn("#part-fields input");
}

// The gables stand on the outermost walls that the top floor's joists run beside.
function gableWalls() {
  const keys = parts.partsOn(values(), parts.storeyNames(values()).at(-1));
  const roof = keys.find((key) => key.startsWith("floors."));
  const across = Number(values()[`${roof}.spans`] === "x");
  const offset = (key) => geometryOf(key)?.start[across];
  const along = keys.filter((key) => key.startsWith("walls.") && geometryOf(key) && offset(key) === geometryOf(key).end[across]);
  const outermost = [Math.min(...along.map(offset)), Math.max(...along.map(offset))];
  return roof ? along.filter((key) => outermost.includes(offset(key))) : [];
}

const ACTIONS = {
  addStorey: () => addStorey(parts.withStorey(values())),
  copyStorey() {
    const { height } = entriesOf(values(), "storeys").find((each) => each.name === shownStorey());
    addStorey(parts.withStorey(values(), parts.partsOn(values(), shownStorey()), { height }));
  },
  addGables() {
    if (!gableWalls().length) return say("Gables stand on the end walls of the top storey. Draw its walls and its roof first.");
    addStorey(parts.withGables(values(), gableWalls()));
    say("Give the height from the eaves to the ridge. The roof is taken to hold the gables' verges; open a gable to change that.");
  },
  addBox: () => addPart(parts.withBox(values(), shownStorey(), [0, 0], sizes()), "floors"),
  addPart({ kindOfPart: kind }) {
    const [length, width] = sizes();
    const line = kind === "floors" ? [[0, 0], [length, width]] : [[0, width / 2], [length, width / 2]];
    addPart(parts.withPart(values(), kind, shownStorey(), ...line), kind);
  },
  openWall: () => go({ ...place(), view: "wall", wall: selectedPart(), storey: shownStorey() }),
  splitWall() {
    const changed = parts.withWallSplit(values(), place().wall, place().storey);
    editAt(changed, { wall: parts.lastOf(changed, "walls"), part: parts.lastOf(changed, "walls") });
  },
  addType() {
    const changed = parts.withType(values());
    editAt(changed, { type: namesIn(changed, "types").at(-1) });
    focusOn("#type-name");
  },
  removeType() {
    if (entriesOf(values(), "walls").some((each) => each.type === chosenType())) return say("Some walls have this type. Give them another first.");
    edit(without(values(), `types.${chosenType()}.`));
  },
};

on("form", "click", ({ dataset }, event) => dataset.does && !isRepeat(event) && ACTIONS[dataset.does](dataset));
on("tabs", "click", ({ dataset: { tab } }) => tab && moveTo({ ...place(), tab }));
on("part", "change", ({ value }) => moveTo({ ...place(), part: value }));
on("type", "change", ({ value }) => moveTo({ ...place(), type: value }));
on("part-fields", "click", (target, event) => target.matches(".remove") && !isRepeat(event) && editAt(withoutEntry(values(), selectedPart()), { part: undefined }));
on("storey-fields", "click", (target, event) => target.matches(".remove") && !isRepeat(event) && edit(parts.withoutStorey(values(), shownStorey())));
on("wall-storeys", "change", () => {
  const storeys = all("#wall-storeys :checked").map((each) => each.value);
  edit(storeys.length ? parts.withStoreys(values(), selectedPart(), storeys) : values());
});

// Other keys refer to these two names, so each changes all at once, when it has been typed.
on("storey-fields", "change", (control) => {
  if (!control.closest("[data-renames]")) return;
  const name = control.value.trim();
  const isFree = name && !parts.storeyNames(values()).includes(name);
  editAt(isFree ? parts.withStoreyNamed(values(), shownStorey(), name) : values(), isFree && { storey: name });
  if (!isFree) say("Each storey needs a name of its own.");
});
on("type-name", "change", ({ value }) => {
  const name = typeKey(value);
  const isFree = name && !namesIn(values(), "types").includes(name);
  editAt(isFree ? parts.withTypeNamed(values(), chosenType(), name) : values(), isFree && { type: name });
  if (!isFree) say("Each type needs a name of its own.");
});

export function showTabs(holder, choices, chosen, choose) {
  refill(holder, choices, () => choices.map(([value, text]) => button(text, () => choose(value))));
  choices.forEach(([value], index) => holder.children[index].setAttribute("aria-pressed", value === chosen));
}

function showStorey() {
  const [names, storey] = [parts.storeyNames(values()), shownStorey()];
  showTabs(byId("storeys"), names.map((each) => [each, each]), storey, (name) => moveTo({ ...place(), storey: name, part: undefined }));
  bindList(byId("storey-fields"), "storeys", names.length ? [`storeys.${names.indexOf(storey) + 1}`] : []);
  byId("storey-fields").querySelector(".field")?.setAttribute("data-renames", "");
  for (const each of all("#storey-fields .remove")) each.hidden = names.length < 2;
}

function showPart() {
  const [key, types] = [selectedPart(), namesIn(values(), "types")];
  const listed = parts.partsOn(values(), shownStorey()).map((each) => [each, `${parts.nameOf(values(), each)} (${each.split("s.")[0]})`]);
  offer(byId("part"), [["", "nothing"], ...listed]);
  byId("part").value = key ?? "";
  const bind = () => bindList(byId("part-fields"), key?.split(".")[0] ?? "walls", key ? [key] : [], key && parts.nameOf(values(), key));
  const isAWall = Boolean(key?.startsWith("walls."));
  bind();
  byId("wall-actions").hidden = !isAWall;
  byId("wall-storeys").hidden = !isAWall || parts.storeyNames(values()).length < 2;
  if (!isAWall) return;
  offer(byId("part-fields").querySelector("[data-key=type] select"), [["", ""], ...types.map((each) => [each, typeTitle(each)])]);
  bind();
  const names = parts.storeyNames(values());
  refill(byId("wall-storeys").lastElementChild, names, () =>
    names.map((name) => {
      const label = element("label", ` ${name}`);
      label.prepend(element("input", "", { type: "checkbox", value: name }));
      return label;
    }));
  for (const box of all("#wall-storeys input")) box.checked = parts.storeysOf(values(), key).includes(box.value);
}

onRemarks(() => {
  if (place().view !== "building") return;
  for (const each of all("#tabs button")) each.setAttribute("aria-pressed", each.dataset.tab === (place().tab ?? "plan"));
  showStorey();
  showPart();
  offer(byId("type"), namesIn(values(), "types").map((each) => [each, typeTitle(each)]));
  byId("type").value = chosenType() ?? "";
  if (document.activeElement !== byId("type-name")) byId("type-name").value = typeTitle(chosenType() ?? "");
});
