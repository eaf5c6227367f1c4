// The one passing message. It goes at the next change, or when it is dismissed.

import { byId } from "./dom.js";
import { isCancelled } from "./tasks.js";
import { onChange } from "./work.js";

export function say(text) {
  byId("message").firstElementChild.textContent = text;
  byId("message").hidden = !text;
}

export const problemsOf = (refusal) => refusal.problems ?? [["", String(refusal)]];

export function asText(refusal) {
  const named = ([key, message]) => [refusal.labels?.[key] ?? key, message].filter(Boolean).join(": ");
  return problemsOf(refusal).map(named).join(" · ");
}

// Listens for an event, and shows why its action was refused if it is.
export function on(id, event, action) {
  byId(id).addEventListener(event, async (happening) => {
    try {
      await action(happening.target, happening);
    } catch (refusal) {
      if (!isCancelled(refusal)) say(asText(refusal));
      if (refusal instanceof Error && !isCancelled(refusal)) throw refusal;
    }
  });
}

byId("message").lastElementChild.onclick = () => say("");
onChange(() => say(""));
