// The tab of the market study: one technology's whole case, under the scenario on the screen.
import { el } from "../page/text.js";
import * as Case from "./case.js";
import * as Controls from "./controls.js";
import { deviceForm } from "./device.js";
import { draft, formValues, keep } from "./draft.js";
import * as Jobs from "./jobs.js";
import * as Preview from "./preview.js";
import { contents } from "./saving.js";
import * as Saving from "./saving.js";
import { on, post } from "./server.js";

const form = el("div", { className: "side" });
const QUESTIONS = [
  ["What share does it get?", "In the cheapest plan, and at the least and most in plans that cost almost the same."],
  ["Where are its first markets?", "Islands and regions, in order of the cost at which it breaks even, beside its learning curve."],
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
  const subject = settle("subject", [{ value: "", name: "A technology of the case" }, { value: "device", name: "My own device" }], "");
  const isDevice = values.subject === "device";
  const device = isDevice && deviceForm(values.technology, Case.subjects().some((each) => each.value === "wave_energy" && each.members.includes(members[0])));
  const fields = Controls.fields([
    { label: "Study", ...subject },
    { label: isDevice ? "It has the sites and hours of" : "Technology", ...technology },
    ...isDevice ? [] : [{ label: "Who gives the support", ...settle("region", regions, ""), hint: "Only regions with sites for it are offered. Unless its file names one, the study takes the region where the technology comes nearest to paying." }],
    ...studies.length > 1 && !isDevice ? [{ label: "Study file", ...terms }] : []], values, ({ key }) => {
    keep();
    if (key === "technology" || key === "subject") draw();
  });
  const odds = Controls.checkbox("Add the odds of taking off", Boolean(values.odds), (checked) => {
    values.odds = checked;
    keep();
  });
  const run = async () => {
    const scenario = await Saving.nameToRun();
    const name = scenario !== null && isDevice ? await device.save() : values.name;
    if (scenario === null || name === null) return;
    await Jobs.start({ kind: "market", name, technology: values.technology, scenario, region: isDevice ? "" : values.region, odds: !isDevice && Boolean(values.odds) });
  };
  Controls.redraw(form, el("h2", {}, "Study a technology's market"), Controls.hint(`Under ${Saving.inWords()}.`), Controls.form(fields, device.fields ?? []), !isDevice && odds,
    el("div", { className: "choice" }, Controls.button("Run the study", run, "primary"),
      Controls.hint("It solves the case many times, which takes minutes for the world. If you stop it, it goes on from where it was next time.")));
}

export const tab = {
  title: "Market study",
  build: () => {
    on("saved", draw);
    return [form, el("div", { className: "main" }, Jobs.panel("market"), Controls.questions("One page answers five questions", QUESTIONS))];
  },
  show,
};
