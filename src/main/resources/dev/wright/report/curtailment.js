// Output that was available but not used, in one run and in a comparison.
import { lacking, runLines } from "./runs.js";
import { choice, here, over, title, total } from "./view.js";
import * as View from "./view.js";

const NOTE = "Output that was available but not used.";
const NONE = "Nothing is curtailed.";

/** What some technologies curtail in each year, in TWh and as a share of what they could give. */
function curtailed(run, ids) {
  const [twh, available] = [run.curtailment, run.available].map((rows) => total(View.of(here(rows), ids), run.years));
  return { twh, share: twh.map((value, i) => (available[i] > 0 ? value / available[i] : null)) };
}

const everyId = () => View.technologies.map(({ id }) => id);

const shareChart = (subject, series, note) => ({ title: title(`Share curtailed${subject}`), note, x: View.YEARS,
  y: View.axis("Share of what was available", "PERCENT"), series, legend: true, empty: NONE });

View.panel("curtailment", ["region", "detail"], () => {
  const run = View.run;
  const line = (each) => over(run.years, "LINE", each);
  const shares = View.mix((ids) => curtailed(run, ids).share);
  return [
    View.stack(title("Curtailment"), "TWh a year", run.years, View.mixOf(here(run.curtailment), run.years), { note: NOTE, empty: NONE }),
    shareChart("", shares.map(line), "Each one's curtailment, over what it could have generated.")];
});

View.panel("curtailment-compared", ["region", "curtailed"], () => {
  const listed = new Set(View.runs.flatMap((run) => (run.curtailment ?? []).map(([, id]) => id)));
  const select = View.selectSubject("curtailed", View.subjects.filter(({ ids }) => ids.some((id) => listed.has(id))),
    [{ value: null, name: "All" }]);
  const subject = choice.curtailed ? ` of ${choice.curtailed.name}` : "";
  const lines = (measure) => runLines((run) => (run.curtailment && here(run.demand).length > 0
    ? curtailed(run, choice.curtailed?.ids ?? everyId())[measure] : null));
  const absent = lacking("curtailment");
  return [View.controls(select),
    { title: title(`Curtailment${subject}`), note: NOTE + absent, x: View.YEARS, y: View.axis("TWh a year"), series: lines("twh"), legend: true },
    shareChart(subject, lines("share"), `Curtailment, over what could have been generated.${absent}`)];
});
