// The scenario as a list of cards, in the order in which they apply: one for each lever, run of table edits, or change that has no control.
import { distinct, el } from "../page/text.js";
import * as Case from "./case.js";
import { button, dialog, hint } from "./controls.js";
import * as Draft from "./draft.js";
import * as LeverCard from "./lever-card.js";
import * as NewTechnology from "./new-technology.js";
import * as Preview from "./preview.js";
import { on, post } from "./server.js";
import * as TableEdits from "./table-edits.js";
import * as Tables from "./tables.js";

const MOST_EARLIER_VIEWS = 500;
const scenario = () => Draft.draft.scenario;

/** The server's latest view of each lever. */
const views = new WeakMap();
let touched = null;

export const know = (lever, view) => {
  views.set(lever, view);
  touched = lever;
};

/** The same by a lever's text, so that Undo can draw its card before the server answers. */
const earlierViews = new Map();

on("checked", () => Draft.patches().forEach((patch, i) => {
  if (!Draft.verdict.cards[i]) return;
  views.set(patch, Draft.verdict.cards[i]);
  earlierViews.set(JSON.stringify(patch), Draft.verdict.cards[i]);
  if (earlierViews.size > MOST_EARLIER_VIEWS) earlierViews.delete(earlierViews.keys().next().value);
}));
on("opened", () => earlierViews.clear());
on("reshaped", () => Draft.patches().filter((patch) => patch?.lever && !views.has(patch) && earlierViews.has(JSON.stringify(patch)))
  .forEach((patch) => views.set(patch, earlierViews.get(JSON.stringify(patch)))));

/** The scenario's levers, each as the `lever` itself and the server's `card`. */
export const levers = () => Draft.patches().filter((patch) => views.has(patch)).map((lever) => ({ lever, card: views.get(lever) }));

/** The card that the user is working on, if it has this part, or else the last that has. */
export const latestWith = (part) => {
  const having = levers().filter(({ card }) => card[part]);
  return (having.find(({ lever }) => lever === touched) ?? having.at(-1))?.card[part];
};

const removePatches = (gone) => Draft.setPatches(Draft.patches().filter((patch) => !gone.includes(patch)));
const ownerOf = (patches) => (problem) => patches.includes(Draft.patches()[problem.patch]);

/** `owns` says which of the server's problems and warnings are about this card. `remove` returns false to keep it. */
function card({ title, remove, owns, className = "", update }, ...body) {
  const heading = el("h3", {}, title);
  const errors = el("div", { role: "alert", className: "faults" });
  const element = el("section", { className: `card ${className}`, ariaLabel: title },
    el("div", { className: "head" }, heading, button("Remove", async () => {
      if (await remove() === false) return;
      Draft.edited({ reshaped: true });
      document.getElementById("add-lever").focus();
    }, "quiet", { ariaLabel: `Remove ${title}` })), errors, body.flat());
  element.owns = owns;
  element.update = () => {
    update?.(heading);
    const others = LeverCard.placeProblems([...element.querySelectorAll(".field")], Draft.verdict.problems.filter(owns));
    const said = (problems) => distinct(problems.map(({ column, message }) => (column && !update ? `${Case.words(column)}: ${message}` : message))).slice(0, 4);
    const trouble = Preview.trouble(owns);
    errors.replaceChildren(...[...trouble ? [trouble] : [], ...said(others)].map((message) => el("p", { className: "error" }, message)),
      ...said(Draft.verdict.warnings.filter(owns)).map((message) => el("p", { className: "caution" }, message)));
  };
  return element;
}

function leverCard(lever) {
  const { title, help } = LeverCard.kind(views.get(lever).lever);
  const body = LeverCard.body(lever, (key) => {
    touched = lever;
    if (key === "region") delete Draft.draft.forms.area;
  });
  return card({ title, remove: () => removePatches([lever]), owns: ownerOf([lever]), update: () => body.update(views.get(lever)) }, hint(help), body.nodes);
}

/** Removes a technology with all that names it, which could not stay without it. */
async function removeTechnology(lever) {
  const gone = [lever];
  for (const patch of Draft.patches().slice(Draft.patches().indexOf(lever) + 1)) {
    if (NewTechnology.isNamedIn(patch, gone.flatMap((each) => views.get(each)?.defines ?? []))) gone.push(patch);
  }
  const others = gone.length - 1;
  const question = el("p", {}, `${others === 1 ? "One lever or table edit names it, and is" : `${others} levers or table edits name it, and are`} removed with it.`);
  return (others === 0 || await dialog(`Remove ${lever.name}?`, question, "Remove")) && removePatches(gone);
}

function technologyCard(lever) {
  const titled = (name) => `New technology: ${name}`;
  const update = (heading) => {
    heading.textContent = titled(Case.subjects().find(({ value }) => value === views.get(lever).defines[0])?.name ?? lever.name);
  };
  return card({ title: titled(lever.name), remove: () => removeTechnology(lever), owns: ownerOf([lever]), update },
    hint("Its rows are under Tables, where you can vary them by region and year."),
    el("div", { className: "chips" }, button("Edit or rename", () => NewTechnology.ask(views.get(lever), lever), "chip"),
      button("Show in Tables", () => Tables.openTable("data/technologies.csv"), "chip")));
}

function inWords({ lever, where, set, scale, remove, add, replace, note }) {
  if (lever) return "";
  const pairs = (object, joint) => Object.entries(object ?? {})
    .map(([column, value]) => `${column} ${joint} ${[value ?? "blank"].flat().join(", ")}`).join(" and ");
  const rows = (given) => (typeof given === "string" ? `the rows of ${given}` : `${given.length} row${given.length === 1 ? "" : "s"}`);
  const action = [set && `Sets ${pairs(set, "to")}`, scale && `Multiplies ${pairs(scale, "by")}`, remove && "Removes the rows",
    add && `Adds ${rows(add)}`, replace && `Replaces the table with ${rows(replace)}`].filter(Boolean).join(". ");
  return `${action}${where ? ` where ${pairs(where, "is")}` : ""}.${note ? ` ${note}` : ""}`;
}

const keptCard = (about, words, json) => card({ ...about, className: "kept" }, el("p", {}, words),
  el("details", {}, el("summary", {}, "Kept as it was written"), el("pre", {}, JSON.stringify(json, null, 1))));

function settingCard([key, value]) {
  const remove = () => {
    delete scenario().settings[key];
    if (Object.keys(scenario().settings).length === 0) delete scenario().settings;
  };
  return keptCard({ title: Case.words(key), remove, owns: (problem) => `${problem.key}.`.startsWith(`settings.${key}.`) },
    value === null ? "Turns this setting off." : `Sets it to ${JSON.stringify(value)}.`, { [key]: value });
}

/** What patches in a row have in common if they come and go together: the grid's edits, or the plain rows of a technology. */
const bundleOf = (patch) => (TableEdits.is(patch) ? "Table edits" : Array.isArray(patch?.add) && /^New technology: /.test(patch.note) && patch.note);

function patchesCard(patches) {
  const [patch] = patches;
  const about = { remove: () => removePatches(patches), owns: ownerOf(patches) };
  if (views.has(patch)) return NewTechnology.is(views.get(patch).lever) ? technologyCard(patch) : leverCard(patch);
  if (!bundleOf(patch)) return keptCard({ title: patch?.lever ? Case.words(patch.lever) : Case.tableTitle(Case.file(patch?.table)), ...about }, inWords(patch ?? {}), patch);
  const files = distinct(patches.map(({ table }) => table));
  return card({ title: bundleOf(patch), ...about },
    hint(patch.note === bundleOf(patch) ? "Its rows are in these tables." : `${patches.length} row${patches.length === 1 ? "" : "s"} changed in these tables.`),
    el("div", { className: "chips" }, files.map((file) => button(Case.tableTitle(file), () => Tables.openTable(file), "chip"))));
}

/** Levers of which the server has given no view yet, as after Open. */
export const unseen = () => Draft.patches().filter((patch) => patch?.lever && !views.has(patch)).length;

export const all = () => {
  const runs = [];
  for (const patch of Draft.patches()) {
    if (runs.length > 0 && bundleOf(patch) && bundleOf(patch) === bundleOf(runs.at(-1)[0])) runs.at(-1).push(patch);
    else runs.push([patch]);
  }
  return [...Object.entries(scenario().settings ?? {}).map(settingCard), ...runs.map(patchesCard)];
};

/** Resolves to whether a card was added at once, and not by a form. */
export const add = async (id) => {
  const { subject, area } = Draft.draft.forms;
  // A technology that was just added is not yet in the case's outline.
  const isAdded = levers().some(({ card }) => card.defines?.includes(subject));
  const wanted = { lever: id, technology: isAdded ? subject : Preview.subject(), region: area };
  const view = await post("lever", { json: scenario(), wanted });
  if (NewTechnology.is(id)) {
    NewTechnology.ask(view);
    return false;
  }
  const lever = { lever: id, ...view.values };
  // A budget starts a tenth under what the starting point emits, so that it binds.
  const emitted = "budget_gt" in lever && Preview.startEmissions(view.region, lever.from, lever.until);
  if (emitted > 0) lever.budget_gt = Number((0.9 * emitted / 1000).toPrecision(2));
  Draft.setPatches([...Draft.patches(), lever]);
  know(lever, view);
  Draft.edited({ reshaped: true });
  return true;
};
