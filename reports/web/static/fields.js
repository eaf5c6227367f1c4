// One field: its control, the unit beside it, and what is said under it.

import { all } from "./dom.js";

const NUMBER = String.raw`[-+−]?[\d.,]*\d[.,]?(?:e[-+]?\d+)?`;
const BARE = new RegExp(`^${NUMBER}$`, "i");
const WITH_UNIT = new RegExp(String.raw`^(${NUMBER})\s*([\p{L}%][^\s\d]*[23]?(?:/\p{L}+[23]?)?)$`, "iu");

export const controlOf = (field) => field.querySelector("input, select");
export const fieldNamed = (key) => all("#form .field").find((each) => controlOf(each).name === key && !each.closest("[data-unbound]"));

// Returns a control's value as a file has it. A bare number takes the unit that stands beside it.
export function read(control) {
  if (!control.dataset.unit) return control.value;
  const isBare = BARE.test(control.value.trim());
  return isBare ? `${control.value.trim()} ${control.dataset.unit}` : control.value;
}

export function show(field, key, text, units) {
  const control = controlOf(field);
  const isBeingTyped = control === document.activeElement && control.name === key && (read(control) === text || "renames" in field.dataset);
  control.name = key;
  if (control.matches("select")) return choose(control, text);
  if (!isBeingTyped) {
    const [, number, unit] = (control.dataset[units] && text.trim().match(WITH_UNIT)) || [];
    control.value = number ?? text;
    control.dataset.unit = unit ?? control.dataset[units] ?? "";
  }
  const hasItsOwn = control.value.trim() && !BARE.test(control.value.trim());
  control.nextElementSibling.textContent = hasItsOwn ? "" : control.dataset.unit;
}

// A file may have a value that the list does not offer, such as another spelling.
function choose(select, text) {
  for (const each of all("[data-from-file]", select)) if (each.value !== text) each.remove();
  if (![...select.options].some((each) => each.value === text)) {
    select.appendChild(new Option(text, text)).dataset.fromFile = "";
  }
  select.value = text;
}

// `standing` holds each value that applies if the field is empty, with where it comes from.
export function explain(field, standing) {
  const control = controlOf(field);
  const known = (standing ?? [[field.dataset.default ?? "", ""]]).filter(([text]) => text);
  const texts = [...new Set(known.map(([text]) => text))];
  const unit = ` ${control.dataset.unit}`;
  const hint = texts.map((text) => (text.endsWith(unit) ? text.slice(0, -unit.length) : text)).join(" or ");
  if (control.matches("select")) control.options[0].text = hint ? `${hint} (default)` : "";
  else control.placeholder = hint;
  const sourced = known.filter(([, source]) => source);
  const isPlain = !control.value && texts.length === 1;
  const from = sourced.map(([text, source]) => (isPlain ? `From ${source}` : `${text} from ${source}`)).join("; ");
  const overrules = Boolean(control.value && from);
  field.classList.toggle("overrules", overrules);
  field.querySelector(".origin").textContent = overrules ? `Used in place of ${from}. Clear it to use that.` : from;
}

export function mark(field, problem, isWanted) {
  const control = controlOf(field);
  const isWrong = Boolean(problem && control.value);
  control.setAttribute("aria-invalid", isWrong);
  field.classList.toggle("is-needed", !isWrong && Boolean(problem || (isWanted && !control.value)));
  const note = field.querySelector(".problem");
  note.textContent = problem && problem !== "is needed" ? problem[0].toUpperCase() + problem.slice(1) : "";
  control.setAttribute("aria-description", `${note.textContent} ${field.querySelector(".origin").textContent}`.trim());
}

export function unfold(field) {
  const fold = field.closest("details");
  if (fold) fold.open = true;
}

// Brings a field that was changed from elsewhere into view.
export function pointOut(field) {
  unfold(field);
  field.scrollIntoView({ block: "center" });
  field.animate([{ background: "#ffe58a" }, { background: "transparent" }], 2500);
}
