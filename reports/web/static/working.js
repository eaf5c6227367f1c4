// The working of one check. A symbol leads to its derivation or its field, and Back returns.

import { showField } from "./answer.js";
import { byId } from "./dom.js";
import { fieldNamed } from "./fields.js";
import { on } from "./messages.js";
import { go, markPlace } from "./navigation.js";
import { ofTheWall, scope } from "./scope.js";
import { Follower } from "./tasks.js";
import { asked, onChange, place } from "./work.js";

const section = byId("working");
let isAwaited = false;

const follower = new Follower({
  title: "Setting out the working",
  pause: 250,
  async work(task) {
    // If the wall has an error, the verdict says so.
    const { html } = await task.run(ofTheWall(`/working/${place().check}`), asked()).catch((refusal) => {
      if (refusal.problems) return { html: "" };
      throw refusal;
    });
    section.innerHTML = html;
    section.classList.remove("is-outdated");
    if (isAwaited) turnTo(section);
    isAwaited = false;
  },
});

function turnTo(target) {
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView();
}

on("verdicts", "click", (target, event) => {
  const check = target.closest(".matrix a")?.hash.slice(1);
  if (!check) return;
  event.preventDefault();
  if (check === place().check) return turnTo(section);
  isAwaited = true;
  go({ ...place(), check });
});

on("working", "click", (target, event) => {
  if (target.id === "close-working") return go({ ...place(), check: undefined });
  const id = target.closest("a")?.getAttribute("href").slice(1);
  if (!id) return;
  event.preventDefault();
  const key = scope().prefix + id.replace(/\.(restraint|force|per_length|stress)$/, "");
  if (byId(id)) {
    markPlace();
    turnTo(byId(id));
  } else if (fieldNamed(key)) showField(key);
});

onChange(() => {
  const { view, check } = place();
  const isWanted = view === "wall" && check;
  if (follower.follow(isWanted ? [asked(), check, ofTheWall("")] : null)) section.classList.add("is-outdated");
  if (!isWanted) section.replaceChildren();
});
