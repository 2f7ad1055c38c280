// The charts of one run: supply, costs, emissions, prices and alternatives.
import { INK, number } from "../page/text.js";
import { axis, choice, controls, here, over, panel, title, total } from "./view.js";
import * as View from "./view.js";

panel("supply", ["region", "detail"], () => {
  const { years, spans, generation, capacity, builds, demand } = View.run;
  const mix = (rows) => View.mixOf(here(rows), years);
  const lines = [{ name: "Demand", colour: INK, dashed: true, values: total(here(demand), years) }];
  const trades = View.tradesOutside || (View.run.links && choice.region != null);
  const uses = [View.technologies.some(({ store }) => store) && "losses in storage", View.makers.length > 0 && "making fuel",
    View.run.links && choice.region == null && "losses in links", trades && "exports"].filter(Boolean);
  const note = (uses.length > 0 ? `Generation above demand goes to ${new Intl.ListFormat("en-GB").format(uses)}.` : "")
    + (trades ? " Imports fill a gap below it." : "");
  const uneven = spans.some((span) => span > 1);
  return [
    View.stack(title("Electricity generation"), "TWh a year", years, mix(generation),
      { lines, note, layout: ["STACKED", "WIDE"] }),
    View.stack(title("Installed capacity"), "GW", years, mix(capacity)),
    View.stack(title("New capacity"), uneven ? "GW in the period" : "GW a year", years, mix(builds),
      { bars: true, empty: "Nothing is built." }),
  ];
});

/** Each family's member that generates most over the years; in a tie, as among stores, has most capacity. */
function leaders() {
  const { years, spans, generation, capacity, capex } = View.run;
  const size = (rows, { id }) => total(View.of(here(rows), [id]), years).reduce((all, each, i) => all + each * spans[i], 0);
  const larger = (a, b) => size(generation, b) - size(generation, a) || size(capacity, b) - size(capacity, a);
  return [...View.families.values()].flatMap((members) => members
    .filter(({ id }) => View.of(here(capex), [id]).length > 0).sort(larger).slice(0, 1));
}

panel("costs", ["region", "costs"], () => {
  const { years } = View.run;
  const select = View.select("Show", "costs", [{ value: null, name: "The main one of each family" },
    { value: View.EVERY, name: "Every technology" },
    ...View.large.map((family) => ({ value: family, name: family, group: "One family" }))]);
  const shown = choice.costs === View.EVERY ? View.technologies : View.families.get(choice.costs) ?? leaders();
  const storeNote = choice.costs == null ? "Storage is left out, as its figure lacks the cost of charging." : View.STORE_LCOE;
  const line = (table) => ({ id, name, colour, store }) => over(years, "LINE", {
    name: store && table === "lcoe" ? `${name} (without charging)` : name,
    colour,
    values: View.meanCost(View.run, table, id),
  });
  const lines = (table) => shown.filter(({ store }) => !store || table !== "lcoe" || choice.costs != null).map(line(table));
  const anyStore = shown.some(({ store }) => store);
  const premiums = shown.map(({ id, name, colour }) => over(years, "LINE", { name, colour, values: View.meanPremium(View.run, id) }))
    .filter(({ points }) => points.some(({ y }) => y > 0));
  return [(View.large.length > 0 || anyStore) && controls(select), View.costCharts(lines, anyStore ? storeNote : ""),
    premiums.length > 0 && View.premiumChart(premiums)];
});

panel("outcomes", ["region"], () => {
  const run = View.run;
  const line = (name, values, dashed = false) => over(run.years, "LINE", { name, values, dashed });
  const full = run.fullPrice ? [line("Full price", View.prices(run, "fullPrice"), true)] : [];
  const carbon = [["Tax", "tax"], ["Implied by budgets and limits on all emissions", "impliedPrice"]]
    .filter(([, table]) => run[table]).map(([name, table]) => line(name, View.prices(run, table))).filter(View.matters);
  return [View.emissionsChart([line("Emissions", View.emissions(run))]),
    View.priceChart("Electricity price", View.ENERGY_PRICE + (run.fullPrice ? ` ${View.FULL_PRICE}` : ""),
      [line("Energy price", View.prices(run, "price")), ...full]),
    carbon.length > 0 && { title: title("Carbon price"), x: View.YEARS, y: axis(`${View.currency}/t CO₂`), series: carbon, legend: true,
      note: View.parts().length > 0 ? "The regions' prices, weighted by demand." : "" }];
});

panel("system-cost", ["region"], () => {
  const { years, systemCosts, costParts } = View.run;
  const parts = (valuesOf) => View.money(costParts.map((part) => ({ ...part, values: valuesOf(part) })).filter(View.matters));
  const yearly = parts(({ id }) => total(View.of(here(systemCosts), [id]), years));
  const whole = parts(({ million }) => [million]);
  const bars = whole.series.map(({ name, colour, values: [y] }, x) => (
    { kind: "BARS", name, colour, points: [{ x, y, label: number(y, 3) }] }));
  return [
    View.stack(title("Yearly cost by part"), `${yearly.unit} a year`, years, yearly.series, { note: "Undiscounted, with capital as annuities." }),
    { title: `Total cost by part, ${View.whole}`, note: `Costs to the end of ${View.run.endYear}, discounted to the end of ${years[0]}. The parts add up to the total cost.`,
      x: View.categories("", bars.map((bar) => bar.name)), y: axis(whole.unit), series: bars, height: 330,
      layout: ["STACKED", "HORIZONTAL"], legend: false },
  ];
});

panel("alternatives", ["detail"], () => {
  const { names, year, capacity } = View.run.alternatives;
  const mix = View.mix((ids) => total(capacity.filter(([id]) => ids.includes(id)), names));
  const changes = mix.map((each) => ({ ...each, values: each.values.map((gw) => gw - each.values[0]) }));
  const chart = (text, series) => ({ title: `${text} in ${year}, ${View.whole}`, x: View.categories("", names), y: axis("GW"),
    series: series.filter(View.matters).map(View.bars), layout: ["STACKED", "HORIZONTAL"], legend: true,
    empty: "The plans differ only in timing, in place or within a family." });
  return [chart("Capacity of each plan", mix), chart("Difference from this plan", changes)];
});
