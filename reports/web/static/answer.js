// The verdict beside the work: current, out of date, or waiting for an input.

import { all, button, byId, element } from "./dom.js";
import { controlOf, fieldNamed, pointOut } from "./fields.js";
import { remark } from "./form.js";
import { on, problemsOf } from "./messages.js";
import { go } from "./navigation.js";
import { storeysOf } from "./parts.js";
import { Follower, isCancelled } from "./tasks.js";
import { kind, onChange, place, values } from "./work.js";

function markStale(text, retry) {
  document.body.classList.toggle("is-stale", Boolean(text));
  byId("results").setAttribute("aria-busy", Boolean(text && !retry));
  byId("stale").hidden = !text || (!byId("verdict").hasChildNodes() && !retry);
  byId("stale").replaceChildren(text, " ", ...(retry instanceof Function ? [button("Check again", retry)] : []));
}

// Lists inputs, each as a link to its field.
function list(title, items) {
  const rows = items.map(([key, label, message]) => {
    const row = element("li");
    if (label) row.append(button(label, () => showField(key), "link"));
    row.append(message ? `${label ? ": " : ""}${message}` : "");
    return row;
  });
  const holder = element("ul");
  holder.append(...rows);
  byId("wanted").replaceChildren(...(rows.length ? [element("h3", title), holder] : []));
}

// Goes to the field of a key, which in a building may be on another tab.
export function showField(key) {
  if (kind() === "building" && !(fieldNamed(key)?.checkVisibility() || fieldNamed(key)?.closest("#keys details:not([hidden])"))) go(placeOf(key));
  const field = fieldNamed(key);
  if (!field) return;
  field.hidden = field.parentElement.hidden = false;
  pointOut(field);
  controlOf(field).focus({ preventScroll: true });
}

function placeOf(key) {
  const [table, name, own = ""] = key.split(".");
  const here = { ...place(), view: "building", wall: undefined, check: undefined };
  if (table === "types") return { ...here, tab: "types", type: name };
  if (table === "storeys") return { ...here, tab: "plan", storey: values()[`storeys.${name}.name`] };
  if (!["walls", "floors", "beams"].includes(table)) return { ...here, tab: key.includes(".") || key === "name" ? "site" : "plan" };
  const part = `${table}.${name}`;
  const storeys = storeysOf(values(), part);
  const there = { ...here, tab: "plan", part, storey: storeys.includes(here.storey) ? here.storey : storeys[0] };
  const isOnThePlan = table !== "walls" || /^(|name|type|start|end|storeys|loadbearing)$/.test(own);
  return isOnThePlan ? there : { ...there, view: "wall", wall: part };
}

// Returns a follower that keeps a verdict current. `fetch` gets the answer, and `show` puts it up.
export function checker({ title, pause, fetch, show, onRefusal = () => {} }) {
  const again = () => (markStale("Out of date: checking…"), follower.start());
  const follower = new Follower({
    title,
    pause,
    onCancel: () => markStale("The check was cancelled, and any result here is out of date.", again),
    async work(task) {
      try {
        const answer = await fetch(task);
        show(answer);
        list("To finish the check, give", (answer.wanted ?? []).map((key) => [key, answer.labels[key]]));
        remark(answer);
        markStale("");
      } catch (refusal) {
        if (isCancelled(refusal) || refusal instanceof Error) throw refusal;
        refused(refusal, again);
        onRefusal();
      }
    },
  });
  return (inputs) => {
    const hasChanged = follower.follow(inputs);
    if (hasChanged && inputs !== null) markStale("Out of date: checking…");
    return hasChanged;
  };
}

function refused(refusal, again) {
  const problems = problemsOf(refusal);
  const isUnfinished = problems.every(([, message]) => message.startsWith("is needed"));
  const items = problems.map(([key, message]) => [key, refusal.labels?.[key] ?? key, isUnfinished ? message.replace(/^is needed[,;]? ?/, "") : message]);
  list(isUnfinished ? "To get a verdict, give" : "To get a verdict, mend this", items);
  remark({ problems });
  markStale("Out of date: this is the last good result.", refusal.mayPass ? again : true);
  byId("stale").hidden = !byId("verdict").hasChildNodes() && !refusal.mayPass;
}

// Puts a fragment in its holder, and its verdict beside that. The server has escaped all users' text.
export function put(holder, html) {
  holder.innerHTML = html;
  byId("verdict").replaceChildren(holder.querySelector(".answer"));
}

// The results of one wall, building or schedule never stay up for another.
let subject;
onChange(() => {
  const { view, opened, wall, storey } = place();
  const now = JSON.stringify([view, opened, wall && [wall, storey]]);
  if (now === subject) return;
  subject = now;
  for (const each of all(".result, #wanted")) each.replaceChildren();
  markStale("");
  remark({});
});

on("verdict", "click", ({ dataset }) => dataset.field && showField(dataset.field));
