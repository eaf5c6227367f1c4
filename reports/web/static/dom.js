// Small helpers for the document.

export const byId = (id) => document.getElementById(id);
export const all = (selector, root = document) => [...root.querySelectorAll(selector)];
export const copyOf = (id) => byId(id).content.firstElementChild.cloneNode(true);
export const words = (text) => (text ?? "").split(" ").filter(Boolean);

export function element(tag, text = "", properties = {}) {
  return Object.assign(document.createElement(tag), { textContent: text }, properties);
}

export const button = (text, onclick, className = "") => element("button", text, { type: "button", onclick, className });

// Replaces the children only if they would differ, so that an open list or the focus is not lost.
export function refill(parent, description, make) {
  const text = JSON.stringify(description);
  if (parent.dataset.filledWith === text) return;
  parent.dataset.filledWith = text;
  parent.replaceChildren(...make());
}

export function offer(select, choices) {
  refill(select, choices, () => choices.map(([value, text]) => new Option(text, value)));
}

const DOUBLE_CLICK_MS = 400;
let lastClick = {};

// Says whether a click is the second of a double one. The browser does not, if what lies under the pointer has changed.
export function isRepeat(event) {
  const [before, { timeStamp, clientX, clientY }] = [lastClick, event];
  lastClick = event;
  const isByPointer = event.detail > 0 || event.type !== "click";
  return isByPointer && timeStamp - before.timeStamp < DOUBLE_CLICK_MS && Math.hypot(clientX - before.clientX, clientY - before.clientY) < 5;
}
