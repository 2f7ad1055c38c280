// What the levers do in each result of a comparison. A result without a lever has none of it.
import { PALETTE, distinct } from "../page/text.js";
import { lacking, runLines } from "./runs.js";
import { axis, choice, here, panel, title, total } from "./view.js";
import * as View from "./view.js";

const any = (table) => View.runs.some((run) => run[table]);
const sumOf = (run, table, pick = here) => total(pick(run[table] ?? []), run.years);
const lines = (valuesOf) => runLines((run) => (here(run.demand).length > 0 ? valuesOf(run) : null));
const chart = (text, unit, valuesOf, note = "") => (
  { title: title(text), note, x: View.YEARS, y: axis(unit), series: lines(valuesOf), legend: true });
const nonZero = (rows) => (rows ?? []).some((row) => View.matters({ values: row.at(-1) }));

function moneyChart(text, per, valuesOf, note) {
  const { unit, series } = View.money(View.runs.map((run) => ({ values: valuesOf(run) })));
  return chart(text, `${unit} ${per}`, (run) => series[View.runs.indexOf(run)].values, note);
}

/** From the first year, at the end of each period. */
function cumulativeEmissions() {
  const series = lines((run) => View.emissions(run)).map((line) => {
    const { years, spans } = View.runs.find((run) => run.label === line.name);
    let mt = 0;
    const ends = years.map((year, i) => ({ x: year + spans[i] - 1, y: (mt += line.values[i] * spans[i]) }));
    return { ...line, points: [{ x: years[0] - 1, y: 0 }, ...ends] };
  });
  return { title: title("Cumulative emissions"), note: "From each result's first year.", x: View.YEARS, y: axis("Mt CO₂"), series, legend: true };
}

const carbon = () => [
  any("spent") && cumulativeEmissions(),
  View.runs.some((run) => nonZero(run.tax) || nonZero(run.impliedPrice)) && chart("Carbon price", `${View.currency}/t CO₂`, (run) => {
    const [tax, implied] = run.tax ? [View.prices(run, "tax"), View.prices(run, "impliedPrice")] : [];
    return tax?.map((price, i) => (price == null ? null : price + implied[i]));
  }, `The tax, and what budgets and limits on all emissions imply, weighted by demand.${lacking("tax")}`)];

const yearlyPart = (run, part) => total(View.of(here(run.systemCosts), [part]), run.years);

const trade = () => (any("links") ? [
  choice.region == null ? chart("Electricity sent over links", "TWh a year", (run) => sumOf(run, "sent"))
    : chart("Net imports", "TWh a year", (run) => sumOf(run, "netImports")),
  chart("Link capacity", "GW", (run) => sumOf(run, "links", View.linksHere))] : []);

const fuels = () => distinct(View.runs.flatMap((run) => (run.made ?? []).map(([, fuel]) => fuel))).flatMap((fuel) => [
  chart(`Made from electricity: ${fuel}`, "TWh of fuel a year", (run) => sumOf(run, "made", (rows) => View.of(here(rows), [fuel]))),
  chart(`Price of ${fuel}`, `${View.currency}/MWh`, (run) => run.made && View.fuelPrice(run, fuel), View.FUEL_PRICE)]);

const limited = (run) => run.limited
  && sumOf(run, "builds").map((gw, i) => (gw > 1e-6 ? Math.min(1, sumOf(run, "limited")[i] / gw) : null));

panel("levers-compared", ["region"], () => [
  carbon(),
  any("excess") && moneyChart("Paid on soft constraints", "a year", (run) => yearlyPart(run, "excess"), "Undiscounted."),
  View.runs.some((run) => nonZero(View.of(run.systemCosts, ["finance"])))
    && moneyChart("Finance term", "a year", (run) => yearlyPart(run, "finance"), "What dearer finance adds to components on global curves."),
  any("closed") && chart("Capacity closed early", "GW", (run) => sumOf(run, "closed"), "Plant that would otherwise still stand."),
  any("publicCost") && moneyChart("Public cost of subsidies", "a year", (run) => sumOf(run, "publicCost"),
    "Undiscounted, with each grant spread over its plant's life."),
  trade(),
  fuels(),
  View.makers.length > 0 && chart("Capacity that makes fuel", "GW of electricity",
    (run) => sumOf(run, "capacity", (rows) => View.of(here(rows), View.makers.map(({ id }) => id)))),
  any("limited") && { ...chart("Share of new capacity set by a limit", "", limited, lacking("limited").trim()),
    y: axis("Share of GW built", "PERCENT") }]);

panel("parts-compared", [], () => {
  const [base] = View.runs;
  const others = View.runs.filter(({ label }) => View.subtracted.includes(label));
  const million = (run, id) => run.costParts.find((part) => part.id === id)?.million ?? 0;
  const parts = [...new Map(View.runs.flatMap((run) => run.costParts).map((part) => [part.id, part])).values()]
    .filter(({ id }) => others.some((run) => Math.abs(million(run, id) - million(base, id)) > 1e-6));
  const { unit, series } = View.money(others.map((run) => ({ name: run.label, colour: PALETTE[View.runs.indexOf(run) % PALETTE.length],
    values: parts.map(({ id }) => million(run, id) - million(base, id)) })));
  return [{ title: `Each part of the cost minus that of ${base.label}, ${View.whole}`, note: "Discounted to the end of the first year. Subsidies count as a negative cost.",
    x: View.categories("", parts.map(({ name }) => name)), y: axis(unit), series: series.map(View.bars),
    layout: ["HORIZONTAL", "WIDE"], legend: true, empty: "No part differs." }];
});
