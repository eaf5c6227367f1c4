// The remedies of a failing wall, as buttons that apply them.

import { button, byId, element } from "./dom.js";
import { pointOutChanges } from "./form.js";
import { entriesOf, prefixed, withEntries, withoutLabels } from "./keys.js";
import { asText } from "./messages.js";
import { ofTheWall, scope } from "./scope.js";
import { Follower, isCancelled } from "./tasks.js";
import { asked, edit, onChange, place, values } from "./work.js";

const section = byId("advice");
const note = (text) => element("p", text, { className: "note" });
const show = (...parts) => section.replaceChildren(element("h3", "Remedies"), ...parts);
const inputs = () => ({ ...asked(), values: withoutLabels(values()), wall: ofTheWall(""), opened: place().opened, view: place().view });
let offeredFor;

function apply(settings) {
  const [before, { prefix }] = [values(), scope()];
  const changed = { ...before, ...prefixed(settings, prefix) };
  // In a building, a new post is numbered after the cross walls, which are not among its own.
  edit(withEntries(changed, `${prefix}posts`, entriesOf(changed, `${prefix}posts`)));
  pointOutChanges(before);
}

// The search keeps the server busy, so it waits until the typing has stopped.
const follower = new Follower({
  title: "Looking for remedies",
  pause: 1000,
  onCancel: () => show(button("Look for remedies", () => follower.start())),
  async work(task) {
    show(note("Looking for changes that would pass…"));
    try {
      const { remedies, remark } = await task.run(ofTheWall("/advise"), asked());
      show(...remedies.map((each) => button(each.description, () => apply(each.set))), note(remark));
    } catch (refusal) {
      if (!isCancelled(refusal)) show(note(`The search could not be made. ${asText(refusal)}`));
    }
  },
});

export function offerIf(fails) {
  offeredFor = JSON.stringify(inputs());
  if (follower.follow(fails ? inputs() : null) && fails) show(note("Looking for changes that would pass…"));
}

onChange(() => {
  if (offeredFor === JSON.stringify(inputs())) return;
  follower.follow(null);
  section.replaceChildren();
});
