// The ticks for the standards. With none named, a file is checked under all.

import { all } from "./dom.js";
import { on, say } from "./messages.js";
import { edit, onChange, values } from "./work.js";

const boxes = all("#standards input");
const every = boxes.map((each) => each.value);
// A name may be that of a single check, such as ec8_3.in_plane.
const owner = (name) => name.split(".")[0];

function named() {
  const names = (values().standards ?? "").toLowerCase().split(/[\s,;]+/).filter(Boolean);
  return names.length ? names : every;
}

export const selected = () => named().map(owner);

on("standards", "change", (box) => {
  const others = named().filter((name) => owner(name) !== box.value);
  if (box.checked || others.length) return edit({ ...values(), standards: [...others, ...(box.checked ? [box.value] : [])].join(", ") });
  box.checked = true;
  say("A check needs a standard. Tick another before you untick this one.");
});

onChange(() => {
  for (const box of boxes) box.checked = selected().includes(box.value);
});
