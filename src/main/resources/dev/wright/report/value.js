// What a technology is worth at the plan's prices, and the capital cost at which it breaks even.
import { INK, groupBy } from "../page/text.js";
import { axis, choice, here, over, title, total } from "./view.js";
import * as View from "./view.js";

const RIVALS = 2;

/** The rows of the chosen region or regions in which the chosen technology exists, so that it and its rivals face the same prices. */
function alongside(rows) {
  const regions = new Set(View.of(View.run.breakEven, [choice.valued.id]).map(([region]) => region));
  return here(rows).filter(([region]) => regions.has(region));
}

const mean = (table, id) => View.meanCost({ ...View.run, [table]: alongside(View.run[table]) }, table, id);

function shares(ids) {
  const { years, generation } = View.run;
  const whole = total(alongside(generation), years);
  return total(View.of(alongside(generation), ids), years).map((twh, i) => (whole[i] > 0 ? twh / whole[i] : null));
}

/** A technology's family, as far as it burns nothing; else the technology alone. */
function kin(technology) {
  const free = View.families.get(technology.family).filter(({ id }) => View.of(View.run.available ?? [], [id]).length > 0);
  return free.includes(technology) ? free : [technology];
}

/** The leading member of each other family that burns nothing and whose share grows most, such as wind and PV. */
function rivals(chosen) {
  const gain = ({ id }) => shares([id]).at(-1) - shares([id])[0];
  const growing = View.technologies.filter((each) => each.family !== chosen.family
    && View.of(alongside(View.run.available ?? []), [each.id]).length > 0 && gain(each) > 0).sort((a, b) => gain(b) - gain(a));
  return [...groupBy(growing, ({ family }) => family).values()].slice(0, RIVALS).map(([first]) => first);
}

function costChart({ id, name, colour }, note) {
  const line = (label, table, rest) => over(View.run.years, "LINE", { name: label, values: mean(table, id), ...rest });
  return { title: title(`Break-even and projected cost of ${name}`), x: View.YEARS, y: axis(`${View.currency}/kW`),
    note: `It pays for itself where the cost is at or below the break-even. ${note}`,
    series: [line("Projected capital cost", "capex", { colour: INK, dashed: true }), line("Break-even", "breakEven", { colour })],
    legend: true, empty: "It does not exist here." };
}

function map({ id, name }) {
  const { years, breakEven, capex } = View.run;
  const rows = View.of(breakEven, [id]);
  const costs = new Map(View.of(capex, [id]).map((row) => [row[0], row.at(-1)]));
  const shown = years.length > 8 ? years.filter((year) => year % 5 === 0 || year === years[0]) : years;
  const cells = rows.flatMap(([region, , values], y) => shown.map((year, x) => {
    const [worth, cost] = [values, costs.get(region)].map((each) => each[years.indexOf(year)]);
    return { x, y, value: worth != null && cost > 0 ? worth / cost : null };
  }));
  return { title: `Break-even as a share of the cost of ${name}, by region`, note: "At 100% or more it pays for itself.",
    x: View.categories("Year", shown), y: View.categories("", rows.map(([region]) => View.regionName(region))),
    value: { ...axis("Break-even over cost", "PERCENT"), min: 0, max: 1 }, cells, blank: "no figure", contours: [], marks: [] };
}

function valueCharts(chosen, note) {
  const { years } = View.run;
  const all = [chosen, ...rivals(chosen)];
  const unit = axis(`${View.currency}/MWh`);
  const lines = all.map(({ id, name, colour }) => over(years, "LINE", { name, colour, values: mean("value", id) }));
  const paths = all.filter(({ store, makes }) => !store && !makes).map((each) => {
    const [x, y] = [shares(kin(each).map(({ id }) => id)), mean("value", each.id)];
    const label = (i) => (i === 0 || i === years.length - 1 ? String(years[i]) : "");
    return { kind: "DOTS", name: each.name, colour: each.colour, points: years.map((_, i) => ({ x: x[i], y: y[i], label: label(i) })) };
  });
  return [
    { title: title("Value of output"), note: `Energy, firm capacity and targets, for each MWh. ${note}`, x: View.YEARS, y: unit, series: lines, legend: true,
      empty: "It does not exist here." },
    paths.length > 0 && { title: title("Value as shares grow"), note: "A dot for each period, at the share of the technology's whole family.",
      x: axis("Share of generation", "PERCENT"), y: unit, reach: [0], series: paths, legend: true }];
}

View.panel("value", ["region", "valued"], () => {
  const listed = View.technologies.filter(({ id }) => View.of(View.run.breakEven, [id]).length > 0);
  choice.valued ??= listed.find(({ id }) => id === "wave") ?? listed.find(({ groups }) => groups.includes("emerging"))
    ?? listed.find(({ id }) => id === choice.subject?.id);
  const select = View.select("Technology", "valued", listed.map((each) => ({ value: each, name: each.name })));
  const note = View.parts().length > 0 ? `The mean of the regions that have ${choice.valued.name}, weighted by installed capacity.` : "";
  return [View.controls(select), costChart(choice.valued, note), map(choice.valued), valueCharts(choice.valued, note)];
});
