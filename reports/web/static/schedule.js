// A schedule's table, which follows the basis, the standards and how its file is to be read.

import { checker, put } from "./answer.js";
import { byId, offer } from "./dom.js";
import { keptFile } from "./keeping.js";
import { on, say } from "./messages.js";
import { begin } from "./navigation.js";
import { formData, saveAs } from "./requests.js";
import { Task } from "./tasks.js";
import { asked, edit, onChange, place, values, work } from "./work.js";

const choices = byId("schedule-choices").elements;

async function upload() {
  const { file, name, ...how } = values();
  const { units, basis } = work();
  return formData(await keptFile(file), name, { ...how, units, basis });
}

const follow = checker({
  title: "Checking the schedule",
  pause: 200,
  async fetch(task) {
    const body = await upload();
    const { sheets } = await task.run("/schedule/sheets", body);
    offer(choices.sheet, [["", "every sheet with walls"], ...sheets.map((each) => [each, each])]);
    choices.sheet.value = values().sheet ?? "";
    choices.sheet.parentElement.hidden = !sheets.length;
    choices.encoding.parentElement.hidden = sheets.length > 0;
    return task.run("/schedule/table", body);
  },
  show: ({ html }) => put(byId("schedule-results"), html),
});

function sortBy(header) {
  const ascending = header.getAttribute("aria-sort") !== "ascending";
  for (const each of header.parentElement.children) each.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", ascending ? "ascending" : "descending");
  const body = header.closest("table").tBodies[0];
  const compare = (...rows) => {
    const [a, b] = rows.map((row) => row.cells[header.cellIndex]);
    if (a.dataset.order) return a.dataset.order - b.dataset.order;
    return a.textContent.localeCompare(b.textContent, undefined, { numeric: true });
  };
  body.append(...[...body.rows].sort((a, b) => (ascending ? compare(a, b) : compare(b, a))));
}

async function openRow(row) {
  const [schedule, { standards }] = [place(), values()];
  const answer = await new Task("Opening the wall").run(`/schedule/row/${row}`, await upload());
  begin("wall", { ...answer.values, ...(standards && { standards }) }, {}, { schedule });
  say(answer.warnings.join(" "));
}

on("schedule-choices", "submit", (_, event) => event.preventDefault());
on("schedule-choices", "input", ({ name, value }) => edit({ ...values(), [name]: value }, { typing: name === "filter" && name }));
on("schedule-results", "click", (target) => {
  if (target.closest("th")) sortBy(target.closest("th"));
  return target.dataset.row && !document.body.matches(".is-stale") && openRow(target.dataset.row);
});
on("downloads", "click", async ({ id, dataset: { job } }) => {
  if (!job && id !== "workbook") return;
  const [title, path, name] = job ? ["Writing the report", `report/${job}`, `project.${job}`] : ["Writing the workbook", "workbook", "results.xlsx"];
  say("");
  saveAs(await new Task(title).run(`/schedule/${path}`, await upload(), "blob"), name);
});

onChange(() => {
  const isShown = place().view === "schedule";
  follow(isShown ? [asked(), place().opened] : null);
  if (!isShown) return;
  byId("schedule-name").textContent = values().name;
  for (const each of choices) each.value = values()[each.name] ?? "";
});
