// The tab of the market study: one technology's whole case, under the scenario on the screen.
import { el } from "../page/text.js";
import * as Case from "./case.js";
import * as Controls from "./controls.js";
import { draft, formValues, hasChanges, keep, startName } from "./draft.js";
import * as Jobs from "./jobs.js";
import * as Preview from "./preview.js";
import { contents } from "./saving.js";
import * as Saving from "./saving.js";
import { on, post } from "./server.js";

const form = el("div", { className: "side" });
const QUESTIONS = [
  ["What share does it get?", "In the cheapest plan, and at the least and most in plans that cost almost the same."],
  ["What must it cost?", "The capital cost at which it breaks even, in each region and year."],
  ["What support does it need?", "The least after which market investors carry on unaided, and who pays and gains."],
  ["Which inputs decide that?", "Such as its floor and its resource, each set low and high."],
];

/** The rows of the scenario's availability table; null if it cannot be read, which the study will then explain. */
let sites = null;

/** Whether any of these technologies can be built in any of these regions, or anywhere if none are given. */
const hasSites = (technologies, regions) => sites?.some((row) => isAmong(row.technology, technologies) && (!regions || row.region === "*" || isAmong(row.region, regions))) ?? true;
const isAmong = (id, ids) => ids.some((each) => each.toLowerCase() === id.toLowerCase());

async function show() {
  sites = await post("case", { json: draft.scenario }).then(({ tables }) => tables["regions/availability.csv"], () => null);
  draw();
}

function draw() {
  const studies = contents.studies.filter(({ method }) => method === "market");
  const values = formValues("market", {});
  const settle = (key, options, first) => {
    if (!options.some(({ value }) => value === values[key])) values[key] = first;
    return { key, options, wide: true };
  };
  const technologies = Case.subjects().filter(({ members }) => hasSites(members));
  const technology = settle("technology", technologies, (technologies.find(({ value }) => value === Preview.subject()) ?? technologies[0])?.value);
  const { members = [] } = technologies.find(({ value }) => value === values.technology) ?? {};
  const regions = [{ value: "", name: "Leave it to the study" }, ...Case.areas().filter((area) => hasSites(members, area.members))];
  const terms = settle("name", studies.map(({ name }) => ({ value: name, name })), "market");
  const fields = Controls.fields([
    { label: "Technology", ...technology },
    { label: "Who gives the support", ...settle("region", regions, ""), hint: "Only regions with sites for it are offered. Unless its file names one, the study takes the region where the technology comes nearest to paying." },
    ...studies.length > 1 ? [{ label: "Study file", ...terms }] : []], values, ({ key }) => {
    keep();
    if (key === "technology") draw();
  });
  const run = async () => {
    const scenario = await Saving.nameToRun();
    if (scenario !== null) await Jobs.start({ kind: "market", ...values, scenario });
  };
  const under = draft.name || (hasChanges() ? "your scenario, which is saved first" : startName() || "the case as it stands");
  Controls.redraw(form, el("h2", {}, "Study a technology's market"), Controls.hint(`Under ${under}.`), Controls.form(fields),
    el("div", { className: "choice" }, Controls.button("Run the study", run, "primary"),
      Controls.hint("It solves the case twenty to thirty times, which takes minutes for the world. If you stop it, it goes on from where it was next time.")));
}

export const tab = {
  title: "Market study",
  build: () => {
    on("saved", draw);
    return [form, el("div", { className: "main" }, Jobs.panel("market"), el("section", {}, el("h2", {}, "One page answers four questions"),
      el("dl", { className: "questions" }, QUESTIONS.flatMap(([question, answer]) => [el("dt", {}, question), el("dd", {}, answer)]))))];
  },
  show,
};
