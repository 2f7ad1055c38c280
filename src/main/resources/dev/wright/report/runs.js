// What the charts of several results share.
import { PALETTE } from "../page/text.js";
import * as View from "./view.js";

/** A line for each result that has values. Every second one is dashed, so that equal paths both show. */
export const runLines = (valuesOf) => View.runs.flatMap((run, i) => {
  const values = valuesOf(run);
  const colour = PALETTE[i % PALETTE.length];
  return values ? [View.over(run.years, "LINE", { name: run.label, colour, dashed: i % 2 === 1, values })] : [];
});

/** The end of a note, naming the results that lack an optional table or column. */
export const lacking = (table) => {
  const labels = View.runs.filter((run) => !run[table]).map((run) => run.label);
  return labels.length > 0 ? ` Not in the results of ${labels.join(", ")}.` : "";
};
