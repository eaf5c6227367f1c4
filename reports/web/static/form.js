// Keeps the form in step with the values. A field that holds something is never hidden.

import { all, byId, copyOf, element, refill, words } from "./dom.js";
import { controlOf, explain, fieldNamed, mark, pointOut, read, show, unfold } from "./fields.js";
import { numbersIn, under } from "./keys.js";
import { on } from "./messages.js";
import { scope, typeTitle } from "./scope.js";
import { selected } from "./standards.js";
import { loadKind } from "./switches.js";
import { edit, onChange, place, values, work } from "./work.js";

const OF_A_PLAN = /^(types|storeys|walls|floors|beams)\./;
const OF_A_PLACING = /^(name|type|storeys|start|end|loadbearing|held_by_cross_walls)(\.|$)/;
const SECTIONS = all("#keys > section");
const listeners = [];
let remarks = {};
let unfoldedFor;

// Calls a listener whenever the values, or what is said of them, change.
export const onRemarks = (listener) => listeners.push(listener);

// Takes the last answer's `problems`, `wanted` keys and `standing` values.
export function remark(answer) {
  remarks = answer;
  render();
  for (const field of all("#form .is-needed, #form .field:has([aria-invalid=true])")) unfold(field);
}

// Shows where the values differ from these, after a change that was not typed.
export function pointOutChanges(before) {
  const keys = Object.keys({ ...before, ...values() }).filter((key) => (before[key] ?? "") !== (values()[key] ?? ""));
  if (keys.length < 12) keys.map(fieldNamed).filter(Boolean).reverse().forEach(pointOut);
}

// Binds the fields within `root` to the keys that start with `prefix`.
export function bind(root, prefix, fields = all(".field", root)) {
  const { inherited, type, prefix: ofScope } = scope();
  for (const field of fields) {
    const key = prefix + field.dataset.key;
    const own = key.slice(ofScope.length);
    show(field, key, values()[key] ?? "", work().units);
    explain(field, inherited[own] ? [[inherited[own], `the wall type ${typeTitle(type)}`]] : standingOf(key, own));
    const problems = (remarks.problems ?? []).filter(([at]) => at === key).map(([, message]) => message);
    mark(field, problems.join(". "), remarks.wanted?.includes(key));
  }
}

// `own` is the key within the wall or the type, and `key` its whole name.
function standingOf(key, own) {
  const isByThePlan = ["type", "placed"].includes(scope().name) && /^(supports\.(left|right|top|bottom)|site\.wind_zone|geometry\.height)$/.test(own);
  return isByThePlan ? [["by the plan", ""]] : remarks.standing?.[scope().name === "placed" ? own : key];
}

export function bindList(holder, list, keys, name) {
  refill(holder, [list, keys.length], () => keys.map(() => copyOf(`one-of-${list}`)));
  keys.forEach((key, index) => {
    const entry = holder.children[index];
    const title = name ?? `${list[0].toUpperCase()}${list.slice(1).replace(/s$/, "")} ${key.split(".").at(-1)}`;
    entry.dataset.entry = key;
    entry.querySelector("legend").textContent = title;
    entry.querySelector(".remove").setAttribute("aria-label", `Remove ${title.toLowerCase()}`);
    bind(entry, `${key}.`);
  });
}

function render() {
  const { name, prefix } = scope();
  byId("keys").toggleAttribute("data-unbound", !name);
  byId("keys").hidden = !name;
  const fields = all("#keys .field:not(.entry .field)");
  if (name) bind(byId("keys"), prefix, fields);
  for (const holder of all("#keys .entries")) {
    const list = prefix + holder.dataset.list;
    bindList(holder, holder.dataset.list, name ? numbersIn(values(), list).map((number) => `${list}.${number}`) : []);
  }
  order(name);
  hideTheIrrelevant(fields);
  showOthers(name, prefix);
  unfoldTheFilled();
  for (const listener of listeners) listener();
}

// In a building the plan gives the supports, and a wall is opened mostly for its openings.
function order(name) {
  if (byId("keys").dataset.orderedFor === name) return;
  byId("keys").dataset.orderedFor = name;
  byId("keys").append(...SECTIONS);
  if (name === "placed") byId("keys").prepend(byId("of-lists"));
  if (name === "type") byId("of-loads").before(byId("of-supports"));
}

function hideTheIrrelevant(fields) {
  const { name, inherited } = scope();
  const [ids, loads] = [selected(), loadKind()];
  const isCavity = byId("cavity").checked;
  for (const field of fields) {
    const { key, readers, scopes } = field.dataset;
    const isRead = !readers || words(readers).some((id) => ids.includes(id));
    const isOfTheKind = [loads, "", undefined].includes(field.parentElement.dataset.switch);
    const isOffered = words(scopes).includes(name) && isRead && isOfTheKind && (isCavity || !key.startsWith("outer_leaf."));
    const isFilled = controlOf(field).value && !(name === "placed" && key === "name");
    field.hidden = !(isOffered || isFilled || inherited[key] || field === document.activeElement.closest(".field") || field.matches(".is-needed"));
    if (name !== "wall" && !words(scopes).includes(name) && !isFilled) field.hidden = true;
  }
  for (const each of all("#keys .group, #keys section")) each.hidden = !each.querySelector(".field:not([hidden])");
  byId("of-lists").hidden = name === "building" || (name === "type" && !byId("of-lists").querySelector(".entry"));
  byId("verified-clauses").hidden = !["wall", "building"].includes(name);
  byId("load-kind").hidden = name !== "wall";
  byId("of-masonry").firstElementChild.textContent = isCavity ? "Inner leaf, which carries the load" : "Masonry";
}

// A key that the form does not know keeps a field of its own, so that it can be mended or cleared.
function showOthers(name, prefix) {
  const known = new Set(all("#keys .field").map((each) => controlOf(each).name));
  const isElsewhere = (key) => key === "standards" || (name === "building" && OF_A_PLAN.test(key)) || (name === "placed" && OF_A_PLACING.test(key));
  const keys = Object.keys(name ? under(values(), prefix) : {}).filter((key) => !known.has(prefix + key) && !isElsewhere(key));
  refill(byId("others").lastElementChild, keys, () =>
    keys.map((key) => {
      const field = copyOf("other");
      field.dataset.key = field.querySelector(".title").textContent = key;
      return field;
    }));
  bind(byId("others"), prefix);
  byId("others").hidden = !keys.length;
}

function unfoldTheFilled() {
  const reasons = [...selected(), scope().name, work().basis];
  const now = JSON.stringify([reasons, scope().prefix, place().opened]);
  for (const fold of all("#keys details")) {
    const filled = all(".field:not([hidden])", fold).filter((each) => controlOf(each).value).length;
    fold.querySelector(".count").replaceChildren(...(filled ? [element("span", `${filled} given`)] : []));
    if (now !== unfoldedFor) fold.open = filled > 0 || words(fold.dataset.opensFor).some((each) => reasons.includes(each));
  }
  unfoldedFor = now;
}

on("form", "submit", (_, event) => event.preventDefault());
on("form", "input", (control) => {
  if (!control.closest(".field") || control.closest("[data-renames]")) return;
  edit({ ...values(), [control.name]: read(control) }, { typing: control.matches("input") && control.name });
});
// A unit that was typed into the box moves out beside it.
on("form", "focusout", (control) => control.matches(".field input") && setTimeout(render));
onChange(render);
