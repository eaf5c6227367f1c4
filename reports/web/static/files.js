// Opening, saving and reports.

import { byId } from "./dom.js";
import { on, say } from "./messages.js";
import { begin } from "./navigation.js";
import { ask, formData, saveAs } from "./requests.js";
import { ofTheWall } from "./scope.js";
import { simulated } from "./simulation.js";
import { Task } from "./tasks.js";
import { asked, kind, place, values } from "./work.js";

const fileName = () => (values().name || kind()).replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 60) || kind();

export async function load(request) {
  const { kind, values, warnings, basis = "design", units } = await (await request).json();
  begin(kind, values, { basis, ...(units && { units }) });
  say([...warnings, basis === "mean" ? "The file was saved on the mean basis, so it is checked on that." : ""].join(" ").trim());
}

// Returns the chosen file, and lets the same one be chosen again.
export function taken(chooser) {
  const [file] = chooser.files;
  chooser.value = "";
  return file;
}

on("open", "change", (chooser) => {
  const file = taken(chooser);
  if (/\.(csv|tsv|xlsx?|ods|parquet)$/i.test(file.name)) return say("This is a schedule. Press New, and choose A schedule.");
  return load(ask("/open", formData(file, file.name)));
});

on("save", "click", async () => {
  const name = `${fileName()}.toml`;
  saveAs(await (await ask(kind() === "building" ? "/building/save" : "/save", asked())).blob(), name);
});

on("report", "click", async ({ dataset: { format, suffix } }) => {
  if (!format) return;
  byId("report").open = false;
  say("");
  const [name, isAPack] = [fileName() + suffix, place().view === "building"];
  const path = isAPack ? `/building/report/${format}` : ofTheWall(`/report/${format}`);
  saveAs(await new Task(isAPack ? "Writing the pack" : "Writing the report").run(path, { ...asked(), simulated: simulated() }, "blob"), name);
});

addEventListener("click", ({ target }) => target.closest("#report") || (byId("report").open = false));
addEventListener("keydown", ({ key }) => key === "Escape" && (byId("report").open = false));
