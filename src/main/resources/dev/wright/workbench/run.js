// The third tab: runs the scenario in full, alone or beside its starting point.
import { el } from "../page/text.js";
import * as Case from "./case.js";
import * as Controls from "./controls.js";
import { draft, formValues, hasChanges, isUnsaved, keep, startName } from "./draft.js";
import * as Jobs from "./jobs.js";
import * as Results from "./results.js";
import { contents } from "./saving.js";
import * as Saving from "./saving.js";
import { get, on } from "./server.js";

const EFFORTS = { search: "Fast: a search, with a rough gap", default: "Usual: a search, then a proved gap", thorough: "Thorough: long work on the gap" };
const form = el("div", { className: "side" });

const canThin = () => Case.isYearly() && contents.scenarios.some(({ name }) => name === "quick");

/** The choice of five-year periods, for a case that has more. */
export const periodsField = (values, changed) => (canThin() ? Controls.fields([{ key: "quick", label: "Periods", wide: true,
  options: [{ value: false, name: "Every year: the one to quote" }, { value: true, name: "Five years: about ten times as fast" }] }], values, changed) : []);

export const inPeriods = (name, { quick }) => [name, quick && canThin() && "quick"].filter(Boolean).join("+");

/** A solver config as the Effort list names it. */
export const effort = (solver) => (EFFORTS[solver] ? `${EFFORTS[solver].split(":")[0].toLowerCase()} effort` : `solver config ${solver}`);

/**
 * What the scenario is compared with: its starting point, or if it changes nothing, what that in turn starts from.
 * Null if nothing is left to take away. `quick` only sets the periods, which both sides must share.
 */
async function baseline(parts, changes) {
  if (changes) return parts.join("+");
  const last = parts.findLastIndex((part) => part !== "quick");
  if (last < 0) return null;
  const { json } = await get("scenario", { name: parts[last] });
  const own = Object.keys(json).some((key) => !["description", "format_version", "extends"].includes(key));
  return baseline(parts.toSpliced(last, 1, ...[json.extends ?? []].flat()), own);
}
const comparedWith = () => baseline(startName().split("+").filter(Boolean), hasChanges());

function compareChoice(values) {
  const button = Controls.button("Run and compare", async () => {
    const name = await Saving.nameToRun();
    const start = await comparedWith();
    if (name === null || start === null) return;
    await Jobs.start({ kind: "together", solver: values.solver, scenario: inPeriods(name, values), start: inPeriods(start, values) });
  }, "primary");
  const hint = Controls.hint();
  const refuse = (reason) => {
    button.disabled = true;
    hint.textContent = reason;
  };
  comparedWith().then((start) => {
    if (start === null) refuse("There is nothing to compare yet. Under Explore, add a lever or start from a policy.");
    else hint.textContent = `Solves it together with ${start || "the case as it stands"}, so that no difference between them is an accident of the search. It takes a few times as long.`;
  }, (error) => refuse(`What it starts from cannot be read. ${error.message}`));
  return el("div", { className: "choice" }, button, hint);
}

function show() {
  const values = formValues("run", { solver: "default", quick: false });
  const changed = () => {
    keep();
    show();
  };
  const options = contents.solvers.filter(({ name }) => name !== "rerun")
    .map(({ name }) => ({ value: name, name: EFFORTS[name] ?? name, group: EFFORTS[name] ? "" : "Other solver configs" }))
    .toSorted((a, b) => a.group.localeCompare(b.group));
  const run = async () => {
    const name = await Saving.nameToRun();
    if (name !== null) await Jobs.start({ kind: "run", solver: values.solver, scenario: inPeriods(name, values) });
  };
  const name = draft.name || (hasChanges() ? null : startName());
  const command = ["wright run", inPeriods(name, values), values.solver !== "default" && `--solver=${values.solver}`, contents.caseOption];
  const isPlain = name !== null && /^[\p{L}\p{N}_+-]*$/u.test(name + values.solver);
  Controls.redraw(form, el("h2", {}, `Run ${name === null ? "your scenario" : name || "the case as it stands"}`),
    isUnsaved() ? Controls.hint("It is saved first.") : null,
    Controls.form(periodsField(values, changed), Controls.fields([{ key: "solver", label: "Effort", options, wide: true,
      hint: "The gap is the most by which the plan can be dearer than the cheapest." }], values, changed)),
    el("div", { className: "choice" }, Controls.button("Run", run, "primary"), Controls.hint("Solves it as it is now, and keeps the result beside earlier ones.")),
    compareChoice(values),
    isPlain ? [el("h3", {}, "The same run from a terminal"), Controls.command(contents.goThere, command.filter(Boolean).join(" "))] : null);
}

export const tab = {
  title: "Run",
  build: () => {
    on("saved", show);
    return [form, el("div", { className: "main" }, Jobs.panel("run", "together", "compare"), Results.panel())];
  },
  show: () => {
    show();
    return Results.show();
  },
};
