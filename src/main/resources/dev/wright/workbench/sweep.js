// The tab that solves the scenario over a range of one of its levers, as an ordinary sweep file.
import { el } from "../page/text.js";
import * as Cards from "./cards.js";
import * as Case from "./case.js";
import * as Controls from "./controls.js";
import { formValues, keep } from "./draft.js";
import * as Jobs from "./jobs.js";
import * as LeverCard from "./lever-card.js";
import * as Preview from "./preview.js";
import * as Run from "./run.js";
import { contents, loadContents } from "./saving.js";
import * as Saving from "./saving.js";
import { on } from "./server.js";

const form = el("div", { className: "side" });
const saved = el("section", { ariaLabel: "Saved sweeps" });
const KINDS = [{ value: "grid", name: "The result at each value" }, { value: "tipping_point", name: "The tipping point" }];

/** Each number and year of each lever, with the sweep input that varies it. */
function candidates() {
  const counts = new Map();
  return Cards.levers().flatMap(({ lever, card }) => {
    const number = (counts.get(card.lever) ?? 0) + 1;
    counts.set(card.lever, number);
    const about = [card.technology?.name, card.values.name, card.values.curve && Case.words(card.values.curve), card.region?.name].filter(Boolean);
    const group = [LeverCard.kind(card.lever).title, ...about].join(", ");
    const fields = card.fields.filter(({ type }) => !["CHOICE", "TEXT"].includes(type));
    // The field with a slider is the one that the lever is about.
    return fields.toSorted((a, b) => b.slider.length - a.slider.length).map((field) => ({
      value: `${card.lever} ${number} ${field.key}`, name: `${group}: ${field.label}`, field, card, now: lever[field.key], number }));
  });
}

function startingRange({ field, now }) {
  if (field.type === "YEAR") return [now ?? Case.firstYear(), Math.max(Case.lastPeriod(), (now ?? 0) + 5)];
  const [min, max] = field.slider;
  return field.key === "budget_gt" && now > 0 ? [0.8, 1.2].map((factor) => Number((factor * now).toPrecision(2))) : [min ?? 0, max ?? (2 * now || undefined)];
}

/** A lever is counted from the end, as the starting point may have others of its kind. */
function sweepFile(values, { name, card, field, number }, scenario) {
  const { min, max, points } = values;
  const alike = Cards.levers().filter((each) => each.card.lever === card.lever).length;
  return {
    description: `${name}, in ${scenario}.`, kind: values.kind, scenario, region: values.region || undefined,
    inputs: [{ lever: card.lever, number: number - alike - 1, vary: field.key, min, max, points }],
    tolerance: values.kind === "tipping_point" ? values.tolerance : undefined,
    targets: [{ technology: values.technology, share: values.share, in_year: values.year }],
  };
}

async function run(values, candidate, fields) {
  const faults = {
    min: typeof values.min !== "number" && "Give a number.",
    max: !(values.max > values.min) && "Give a number above the first.",
    points: !(Number.isInteger(values.points) && values.points >= 2 && values.points <= 100) && "Give a whole number from 2 to 100.",
    tolerance: values.kind === "tipping_point" && values.tolerance !== undefined && !(values.tolerance > 0) && "Give a number above 0.",
    share: !(values.share > 0 && values.share <= 1) && "Give a share above 0%, up to 100%.",
  };
  fields.forEach((field) => field.showError(faults[field.spec.key] || ""));
  const scenario = Object.values(faults).some(Boolean) ? null : await Saving.nameToRun();
  if (scenario === null) return;
  const json = sweepFile(values, candidate, Run.inPeriods(scenario, values));
  const name = await Saving.saveStudy(`${scenario}-sweep`, json);
  await loadContents();
  showSaved();
  await Jobs.start({ kind: "sweep", name });
}

function show() {
  const options = candidates();
  const heading = [el("h2", {}, "Sweep a lever"), Controls.hint("Solves your scenario at several values of one lever. With learning, a small change can decide whether a technology takes off.")];
  if (options.length === 0) {
    Controls.redraw(form, heading, el("p", { className: "empty" }, "First add a lever under ", el("a", { href: "#explore" }, "Explore"), "."));
    return;
  }
  const values = formValues("sweep", { kind: "grid", points: 5, share: 0.01, quick: true });
  const candidate = options.find(({ value }) => value === values.lever) ?? options[0];
  const { unit } = candidate.field;
  const regions = [{ value: "", name: "All regions" }, ...Case.areas().filter(({ group }) => group === "Regions")];
  const ranged = `${candidate.value} ${candidate.name}`;
  if (values.ranged !== ranged) {
    const [min, max] = startingRange(candidate);
    const { region, technology } = candidate.card;
    Object.assign(values, { lever: candidate.value, ranged, min, max, tolerance: undefined, region: region?.value, technology: technology?.value ?? values.technology });
  }
  if (!regions.some(({ value }) => value === values.region)) values.region = "";
  if (!Case.generators().some(({ value }) => value === values.technology)) values.technology = Preview.followed().value;
  if (!(values.year >= Case.firstYear() && values.year <= Case.lastPeriod())) values.year = Case.lastPeriod();
  const changed = (spec) => {
    keep();
    if (["lever", "kind"].includes(spec.key)) show();
  };
  const range = Controls.fields([{ key: "lever", label: "Lever", options, wide: true }, { key: "kind", label: "Find", options: KINDS, wide: true },
    { key: "min", label: "From", unit }, { key: "max", label: "To", unit }, { key: "points", label: "Values to try" },
    ...values.kind === "tipping_point" ? [{ key: "tolerance", label: "To within", unit, hint: "If blank, 1% of the range." }] : []], values, changed);
  const target = Controls.fields([{ key: "technology", label: "Technology", options: Case.generators() }, { key: "region", label: "Region", options: regions },
    { key: "share", label: "Share to reach", ...Controls.PERCENT }, { key: "year", label: "In", options: Case.yearOptions(undefined, Case.lastPeriod()) }], values, changed);
  Controls.redraw(form, heading, Controls.form(range, Run.periodsField(values, changed)), el("h3", {}, "The share of generation to follow"), Controls.form(target),
    el("div", { className: "actions" }, Controls.button("Run the sweep", () => run(values, candidate, [...range, ...target]), "primary")));
}

function showSaved() {
  const sweeps = contents.studies.filter(({ method }) => !method);
  Controls.redraw(saved, sweeps.length === 0 ? [] : [el("h2", {}, "Saved sweeps"), Controls.hint("One that was stopped goes on from where it was. Reports are listed under Run."),
    el("table", {}, el("tbody", {}, sweeps.map(({ name, description }) => el("tr", {}, el("td", { className: "name" }, name), el("td", {}, description),
      el("td", {}, Controls.button("Run", () => Jobs.start({ kind: "sweep", name }), "small", { ariaLabel: `Run ${name}` }))))))]);
}

export const tab = {
  title: "Sweep",
  build: () => {
    on("checked", () => form.checkVisibility() && !form.contains(document.activeElement) && show());
    return [form, el("div", { className: "main" }, Jobs.panel("sweep"), saved)];
  },
  show: () => {
    show();
    showSaved();
  },
};
