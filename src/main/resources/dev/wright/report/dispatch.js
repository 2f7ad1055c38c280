// One run's output, loads, trade and prices in each time slice of a year.
import { INK, PALETTE, distinct, number } from "../page/text.js";
import { axis, choice, here, title, total } from "./view.js";
import * as View from "./view.js";

const FEW_CYCLES = 4;
const named = (name, colour, values) => ({ name, colour, values });
const below = (values) => values.map((gw) => 0 - gw);
const inYear = (rows) => rows.filter((row) => row.at(-2) === choice.year);
const now = (rows) => inYear(here(rows));

/** What arrives over links and what is sent; for the world, the difference, which is lost. */
function trade() {
  const { years, slices, flows, sent, received } = View.run;
  const yearly = (rows, from, to) => rows.find((row) => row[0] === from && row[1] === to).at(-1)[years.indexOf(choice.year)];
  const arriving = inYear(flows).filter(([, to]) => choice.region == null || to === choice.region).map(([from, to, , gw]) => (
    [gw.map((each) => each * (yearly(received, from, to) / yearly(sent, from, to) || 0))]));
  const [imports, exports] = [total(arriving, slices), total(now(flows), slices)];
  return choice.region == null
    ? [named("Lost in links", "#8c6239", imports.map((gw, i) => gw - exports[i]))]
    : [named("Imports", "#8c6239", imports), named("Exports", "#cdb08f", below(exports))];
}

function cycleNote() {
  const { cycles } = View.run;
  if (!View.technologies.some(({ store }) => store) || cycles.length === 0) return "";
  const lengths = distinct(cycles.map(({ hours }) => hours));
  const span = ({ slices, hours }) => `${distinct([slices[0], slices.at(-1)]).join(" to ")} (${hours} hours)`;
  return cycles.length > FEW_CYCLES
    ? `Storage balances within each of ${cycles.length} cycles of ${lengths.join(" or ")} hours.`
    : `Storage balances within ${cycles.length > 1 ? "each cycle" : "one cycle"}: ${cycles.map(span).join(", ")}.`;
}

function placeNote(ownHours) {
  if (choice.region != null || View.regions.length === 1) return ownHours ? "Each slice shows its hours a year in this region." : "";
  return `The regions' slices added together${View.run.links ? "" : "; regions do not trade"}.`
    + (ownHours ? " Their hours differ: choose a region to see them." : "");
}

View.panel("dispatch", ["region", "detail", "year"], () => {
  const { years, slices, output, charge, load, unserved, slicePrice, hours } = View.run;
  const select = View.selectYear("year", years);
  const [loadOf, hoursOf] = [now(load), hours].map((rows) => new Map(rows.map((row) => [row[0], row.at(-1)])));
  const taken = (ids) => below(total(View.of(now(charge), ids), slices));
  const stacked = [...View.mixOf(now(output), slices),
    named("Unserved", "#e4002b", total(now(unserved), slices)),
    named("Charging storage", "#c3cad2", taken(View.technologies.filter(({ store }) => store).map(({ id }) => id))),
    ...View.makers.map(({ id, name, colour }) => named(`${name} (load)`, colour, taken([id]))),
    ...trade()].filter(View.matters);
  const demand = { ...View.bars(named("Load", INK, total(now(load), slices))), kind: slices.length > 48 ? "LINE" : "DOTS" };
  const prices = View.mean(now(slicePrice), slices, ([region], i) => loadOf.get(region)[i] * hoursOf.get(region)[i]);
  const ownHours = distinct(hours.map((row) => String(row.at(-1)))).length > 1;
  const shown = ownHours && hoursOf.get(choice.region);
  const names = shown ? slices.map((slice, i) => `${slice} (${number(shown[i], 3)} h)`) : slices;
  const common = { x: View.categories("Time slice", names), layout: slices.length > 8 ? ["STACKED", "WIDE"] : ["STACKED"] };
  return [View.controls(select),
    { ...common, title: title(`Dispatch in ${choice.year}`), note: `${placeNote(ownHours)} ${cycleNote()}`.trim(),
      y: axis("GW"), series: [...stacked.map(View.bars), demand] },
    { ...common, title: title(`Price by time slice in ${choice.year}`), y: axis(`${View.currency}/MWh`), height: slices.length > 8 ? 260 : null,
      series: [View.bars(named("Price", PALETTE[0], prices))], empty: "There is no price without demand." }];
});
