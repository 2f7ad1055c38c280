// One run's carbon budgets, and its limits that are shared or have a price.
//
// A budget arrives as [area, first year, last year, Mt, a value for each year].
import { INK, PALETTE, groupBy, sum } from "../page/text.js";
import { limitName, subjectName, when } from "./limits.js";
import { axis, over, panel, title } from "./view.js";
import * as View from "./view.js";

const MOST_CHARTS = 4;
const nameOf = ([area, from, until]) => `${View.regionName(area)}, ${from}–${until}`;

/** A period's emissions are spent by the end of its last year inside the window. */
function spending(budget) {
  const { years, spans } = View.run;
  const [, from, until, mt, spent] = budget;
  const ends = years.map((year, i) => ({ x: Math.min(year + spans[i] - 1, until), y: spent[i] })).filter(({ y }) => y != null);
  const points = [{ x: Math.max(from, years[0]) - 1, y: 0 }, ...ends];
  return {
    title: `Emissions against the budget: ${nameOf(budget)}`,
    note: "Net emissions since the budget began, at the end of each year.",
    x: View.YEARS,
    y: axis("Mt CO₂"),
    series: [{ kind: "LINE", name: "Cumulative emissions", colour: PALETTE[0], points },
      { kind: "LINE", name: "Budget", colour: INK, dashed: true, points: points.map(({ x }) => ({ x, y: mt })) }],
  };
}

panel("budget", ["region"], () => {
  const { years, spent, budgetPrice } = View.run;
  const prices = View.around(budgetPrice);
  const budgets = View.around(spent).sort((a, b) => b[3] - a[3]);
  const last = (row) => row.at(-1).findLast((value) => value != null);
  return [budgets.slice(0, MOST_CHARTS).map(spending), {
    title: title("Carbon price implied by each budget"),
    note: "On top of any carbon tax. A budget that is not used up implies none.",
    x: View.YEARS,
    y: axis(`${View.currency}/t CO₂`),
    series: prices.map((row) => over(years, "LINE", { name: nameOf(row), values: row.at(-1) })),
    legend: true,
    empty: "No budget covers this region.",
  }, budgets.length > MOST_CHARTS && {
    title: title("Every budget"),
    header: ["Budget", "Allowed (Mt)", "Emitted (Mt)", `Last implied price (${View.currency}/t)`],
    rows: budgets.map((row) => [nameOf(row), row[3], last(row), last(prices.find((each) => nameOf(each) === nameOf(row)))]),
  }];
});

panel("shared-limits", ["region"], () => {
  const shared = View.around(View.run.binding).filter(([area, , rule]) => !View.isRegion(area) && rule !== "carbon_budget");
  return [...groupBy(shared, (limit) => limit[4])].map(([unit, limits]) => ({
    title: title(`Shadow prices of shared limits, per ${unit.split("/").at(-1)}`),
    x: View.categories("Year", View.run.years),
    y: axis(unit),
    series: limits.map((limit) => View.bars({ name: limitName(limit), values: limit.at(-1) })),
    legend: true,
  }));
});

panel("priced-limits", ["region"], () => {
  const { years, spans, excess, excessCost } = View.run;
  if (!excess) return [];
  const once = (limit) => limit[2].endsWith("build_gw_per_year");
  const [amounts, costs] = [View.around(excess), View.around(excessCost)];
  const paid = costs.map((limit) => limit.at(-1).map((million, i) => (million ?? 0) * (once(limit) ? 1 : spans[i])));
  const subjects = [...groupBy(costs.map((limit, i) => [limit[1], paid[i]]), ([subject]) => subject)];
  const { unit, series } = View.money(subjects.map(([subject, rows]) => (
    { name: subjectName(subject), colour: View.technology(subject)?.colour, values: View.total(rows, years) })));
  const rows = amounts.map((limit, i) => {
    const most = Math.max(...limit.at(-1));
    return [limitName(limit), when([limit]), most,
      `${limit[4]}${once(limit) ? " built in a period" : limit[4] === "GW" ? "" : " a year"}`, sum(paid[i], (each) => each)];
  });
  return [View.stack(title("Paid on soft constraints"), `${unit} in the period`, years, series,
    { bars: true, note: "Undiscounted.", empty: "Each is kept here.", layout: ["STACKED", "WIDE"], height: 280 }),
  rows.length > 0 && {
    title: title("What is missed"),
    header: ["Limit", "When", "Largest miss", "Unit", `Paid, undiscounted (million ${View.currency})`],
    rows: rows.sort((a, b) => b.at(-1) - a.at(-1)),
  }];
});
