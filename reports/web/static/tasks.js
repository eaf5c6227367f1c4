// Long work. It shows its progress beside the verdict, and can be cancelled there.

import { button, byId, element } from "./dom.js";
import { ask } from "./requests.js";

const QUIET_MS = 400;

export const isCancelled = (refusal) => refusal?.name === "AbortError";

export class Task {
  #id = crypto.randomUUID();
  #stopper = new AbortController();
  #isRunning = false;

  // `onCancel` is called if it is the user who cancels.
  constructor(title, onCancel = () => {}) {
    Object.assign(this, { title, onCancel });
  }

  // Returns the answer as "json" or as a "blob". A task that is cancelled never returns one.
  async run(path, body, form = "json") {
    const { signal } = this.#stopper;
    const row = this.#row();
    const timer = setInterval(() => this.#show(row), QUIET_MS);
    this.#isRunning = true;
    try {
      const answer = await (await ask(path, body, { signal, headers: { "X-Task": this.#id } }))[form]();
      signal.throwIfAborted();
      return answer;
    } finally {
      this.#isRunning = false;
      clearInterval(timer);
      row.remove();
    }
  }

  cancel() {
    if (this.#isRunning) ask(`/task/${this.#id}/cancel`, {}).catch(() => {});
    this.#stopper.abort();
  }

  #row() {
    const row = element("div", "", { className: "task" });
    const stop = button("Cancel", () => (this.cancel(), this.onCancel()));
    stop.setAttribute("aria-label", `Cancel: ${this.title}`);
    const bar = element("progress");
    bar.setAttribute("aria-label", this.title);
    row.append(element("span", this.title), bar, stop, element("small"));
    return row;
  }

  async #show(row) {
    if (!row.isConnected) byId("tasks").append(row);
    const { doing, share } = await ask(`/task/${this.#id}`).then((each) => each.json(), () => ({}));
    row.querySelector("small").textContent = doing ?? "";
    if (share) row.querySelector("progress").value = share;
    else row.querySelector("progress").removeAttribute("value");
  }
}

// Keeps one piece of work in step with what it depends on, and drops any run that is outdated.
export class Follower {
  #inputs;
  #timer;
  #task;

  // `pause` is the wait in ms for the typing to stop. `work` is called with the task.
  constructor({ title, pause, work, onCancel }) {
    Object.assign(this, { title, pause, work, onCancel });
  }

  // Says whether the inputs have changed. With null, nothing is wanted.
  follow(inputs) {
    const text = JSON.stringify(inputs);
    if (text === this.#inputs) return false;
    this.#inputs = text;
    this.#stop();
    if (inputs !== null) this.#timer = setTimeout(() => this.start(), this.pause);
    return true;
  }

  async start() {
    this.#stop();
    try {
      await this.work((this.#task = new Task(this.title, this.onCancel)));
    } catch (refusal) {
      if (!isCancelled(refusal)) throw refusal;
    }
  }

  #stop() {
    clearTimeout(this.#timer);
    this.#task?.cancel();
  }
}
