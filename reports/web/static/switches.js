// The switch for a cavity, and the one for characteristic or design loads.

import { all, byId } from "./dom.js";
import { prefixed, under, without } from "./keys.js";
import { on, say } from "./messages.js";
import { scope } from "./scope.js";
import { change, edit, onChange, place, values } from "./work.js";

const isFilled = (own) => Object.values(own).some((text) => text.trim());
const fieldsOf = (kind) => all(`[data-switch="${kind}"] .field`);
const gives = (kind) => fieldsOf(kind).some((each) => values()[each.dataset.key]?.trim());
const setAside = new Map();

export function loadKind() {
  if (scope().name !== "wall") return "characteristic";
  return place().loads ?? (gives("design") && !gives("characteristic") ? "design" : "characteristic");
}

on("cavity", "change", (box) => {
  const leaf = `${scope().prefix}outer_leaf.`;
  const whose = `${place().opened} ${leaf}`;
  if (box.checked) {
    // Any key of the leaf makes its thickness needed, so that no single leaf's verdict stays up.
    edit({ ...values(), ...prefixed(setAside.get(whose) ?? { tied: "true" }, leaf) });
  } else {
    setAside.set(whose, under(values(), leaf));
    edit(without(values(), leaf));
  }
});

on("load-kind", "change", ({ value }) => {
  const other = value === "design" ? "characteristic" : "design";
  change({}, { to: { ...place(), loads: value } });
  if (gives(other)) say(`The ${other} loads that you gave still count as ${other}. Clear them if you meant them otherwise.`);
});

onChange(() => {
  const { prefix, inherited } = scope();
  const isOfItsType = isFilled(under(inherited, "outer_leaf."));
  byId("cavity").checked = isOfItsType || isFilled(under(values(), `${prefix}outer_leaf.`));
  byId("cavity").disabled = isOfItsType;
  for (const each of all("#load-kind input")) each.checked = each.value === loadKind();
});
