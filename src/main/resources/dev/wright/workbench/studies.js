// The tab of the cost studies. The answer follows the form, and a report is one step more.
import { el, groupBy } from "../page/text.js";
import * as Controls from "./controls.js";
import { draft, formValues, keep } from "./draft.js";
import * as Jobs from "./jobs.js";
import { contents, loadContents } from "./saving.js";
import * as Saving from "./saving.js";
import { emit, get, oneAtATime, post, same, whenSettled } from "./server.js";
import { StudyForm } from "./study-form.js";
import * as StudyWords from "./study-words.js";
import { UndoHistory } from "./undo.js";

const list = el("div", { className: "side list" });
const editor = el("div");
const answer = el("div", { className: "answer", role: "status" });
const actions = el("div", { className: "actions" });
const histories = new Map();
let tables;
let form = null;
let turn = 0;

/** Each study that was opened, by name: its `json`, that as it was `saved`, and its file's `version`. */
const opened = () => formValues("studies", {});
const studies = () => contents.studies.filter(({ method }) => method && !["market", "odds"].includes(method));
const chosen = () => studies().find(({ name }) => name === draft.forms.study) ?? studies()[0];
const isEdited = (name) => Object.hasOwn(opened(), name) && !same(opened()[name].json, opened()[name].saved);

const refusal = (text) => el("p", { className: "refusal" }, text);
const showAnswer = (...lines) => answer.replaceChildren(el("h2", {}, "The answer"), ...lines);
const isUnderScreen = ({ market }) => market?.constructor === Object && !market.scenario;

const attempt = oneAtATime(async () => {
  const [mine, sent] = [form, JSON.stringify(form.study)];
  const { summary, warnings = [], problems } = await post("trial", { json: mine.study, scenario: isUnderScreen(mine.study) ? draft.scenario : {} })
    .catch(({ message }) => ({ summary: [], problems: [{ key: "", full: message }] }));
  if (mine !== form || sent !== JSON.stringify(form.study)) return;
  const others = form.showProblems(problems);
  const isMarked = problems.length > others.length || form.hasFaults();
  showAnswer(...isMarked ? [refusal("Mend what is marked in the form.")] : summary.map((line) => el("p", {}, line)),
    ...warnings.map((warning) => el("p", { className: "warning" }, form.inWords(warning))), ...others.map(({ full }) => refusal(full)));
  actions.firstChild.disabled = isMarked || problems.length > 0;
});

/** An edited study is saved as a file first, under the name that the user gives. So is a scenario that it builds on. */
async function report(name) {
  await attempt();
  if (actions.firstChild.disabled) return;
  const work = opened()[name];
  const scenario = isUnderScreen(work.json) ? await Saving.nameToRun() : "";
  if (scenario === null) return;
  const json = scenario ? { ...work.json, market: { ...work.json.market, scenario } } : work.json;
  const values = { name: name.startsWith("my-") ? name : `my-${name}` };
  const save = async () => {
    const typed = (values.name ?? "").replace(/\s+/g, "-");
    const saved = await post("study", { name: typed, version: typed === name ? work.version : "", json });
    delete opened()[name];
    await loadContents();
    await choose(saved.name);
  };
  const fields = Controls.form(Controls.fields([{ key: "name", label: "Name", text: true, wide: true }], values, () => {}));
  if (!same(json, work.saved) && !await Controls.dialog("Save the study", fields, "Save and write the report", save)) return;
  await Jobs.start({ kind: "study", name: chosen().name });
}

function showList() {
  const entry = ({ name, title }) => el("button", { type: "button", ariaCurrent: String(name === chosen().name), onclick: whenSettled(() => choose(name)) },
    el("span", {}, title || name, el("small", {}, name)), isEdited(name) ? el("span", { className: "count edited" }, "edited") : null);
  Controls.redraw(list, [...groupBy(studies(), ({ method }) => method)]
    .flatMap(([method, own]) => [el("h2", {}, StudyWords.questions[method] ?? method), ...own.map(entry)]));
}

function changed(name) {
  histories.get(name).record();
  keep();
  if (Boolean(list.querySelector("[aria-current=true] .edited")) !== isEdited(name)) showList();
  attempt();
}

function showForm(name) {
  form?.destroy();
  form = new StudyForm(opened()[name].json, tables[chosen().method] ?? {}, () => changed(name));
  const { scrollTop } = editor.parentElement;
  editor.replaceChildren(el("h2", {}, StudyWords.questions[chosen().method] ?? name), form.element);
  form.draw();
  editor.parentElement.scrollTop = scrollTop;
}

function restore(name, json) {
  opened()[name].json = json;
  showForm(name);
  changed(name);
}

async function choose(name) {
  const mine = ++turn;
  tables ??= await get("study-tables");
  if (!isEdited(name)) {
    const { version, json } = await get("study", { name });
    await StudyForm.readNumbers(json);
    if (!same(json, opened()[name]?.saved)) histories.delete(name);
    opened()[name] = { version, json, saved: structuredClone(json) };
  }
  if (mine !== turn) return;
  Object.keys(opened()).filter((other) => other !== name && !isEdited(other)).forEach((other) => delete opened()[other]);
  draft.forms.study = name;
  keep();
  if (!histories.has(name)) histories.set(name, new UndoHistory(() => opened()[name].json, (json) => restore(name, json)));
  emit("history");
  showForm(name);
  showAnswer(Controls.hint("Working it out…"));
  Controls.redraw(actions, Controls.button("Write the report", () => report(name), "primary"),
    Controls.button("Undo my edits", () => restore(name, structuredClone(opened()[name].saved))));
  showList();
  await attempt();
}

export const tab = {
  title: "Cost studies",
  build: () => [list, el("div", { className: "main" }, editor), el("div", { className: "side aside" }, actions, Jobs.panel("study"), answer)],
  show: () => choose(chosen().name),
  history: () => form && histories.get(chosen().name),
};
