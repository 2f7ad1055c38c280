// The tab of the odds: the scenario on the screen, in many drawn futures.
import { el } from "../page/text.js";
import * as Controls from "./controls.js";
import { formValues, keep, startName } from "./draft.js";
import * as Jobs from "./jobs.js";
import * as Saving from "./saving.js";
import { on } from "./server.js";

const form = el("div", { className: "side" });
const MOST_DRAWS = 2000;
const QUESTIONS = [
  ["What might costs, shares and emissions be?", "Each has a fan chart, with the range that holds nine futures of ten."],
  ["Which uncertainty matters most?", "Learning, floors, fuel prices, demand and adjustment costs all vary. Change their distributions under Tables, in uncertainty."],
  ["What does my policy do?", "Its starting point is solved in the same futures, which gives the effect with its range."],
];

function draw() {
  const values = formValues("odds", { draws: 200, compared: false });
  const [draws] = Controls.fields([{ key: "draws", label: "Futures", hint: "Four times as many halve the sampling error." }], values, keep);
  const run = async () => {
    const isCount = Number.isInteger(values.draws) && values.draws >= 1 && values.draws <= MOST_DRAWS;
    draws.showError(isCount ? "" : `Give a whole number from 1 to ${MOST_DRAWS}.`);
    const scenario = isCount ? await Saving.nameToRun() : null;
    if (scenario === null) return;
    await Jobs.start({ kind: "odds", scenario, draws: values.draws, against: values.compared ? startName() || "base" : "" });
  };
  const compare = Controls.checkbox("Measure the effect from the starting point", values.compared, (checked) => {
    values.compared = checked;
    keep();
  });
  Controls.redraw(form, el("h2", {}, "Put odds on the projection"), Controls.hint(`Under ${Saving.inWords()}.`), Controls.form(draws), compare,
    el("div", { className: "choice" }, Controls.button("Draw the futures", run, "primary"),
      Controls.hint("It solves the case once for each, which takes minutes for the world. If you stop it, it goes on from where it was next time.")));
}

export const tab = {
  title: "Odds",
  build: () => {
    on("saved", draw);
    return [form, el("div", { className: "main" }, Jobs.panel("odds"), Controls.questions("One page answers three questions", QUESTIONS))];
  },
  show: draw,
};
