// A technology's market share, and the limits that bind: why it grew, and why it stopped.
//
// A limit arrives as [region, technology, rule, label, unit, its shadow price in each year].
import { PALETTE, distinct, groupBy, sum } from "../page/text.js";
import { choice, here } from "./view.js";
import * as View from "./view.js";

const QUANTITIES = new Map([["capacity_gw", "capacity"], ["build_gw_per_year", "annual new capacity"],
  ["generation_twh", "generation"], ["share", "share of demand"], ["capacity_factor", "capacity factor"],
  ["emissions_mt", "emissions"], ["link_gw", "a link's capacity"]]);
const KINDS = [["max_", "Maximum", PALETTE[3]], ["build_rate", "Build rate", PALETTE[1]],
  ["penalty", "Penalty", PALETTE[4]], ["min_", "Floor or target", PALETTE[2]],
  ["carbon_budget", "Carbon budget", PALETTE[6]], ["early_retirement_share", "Pace of closing", PALETTE[7]]];

function ruleName(rule, label) {
  const quantity = QUANTITIES.get(rule.slice(4));
  const words = quantity ? `${rule.startsWith("max") ? "Maximum" : "Minimum"} on ${quantity}`
    : KINDS.find(([prefix]) => prefix === rule)?.[1] ?? rule;
  return label ? `${words} (${label})` : words;
}

const LINK = "link to ";
export const subjectName = (id) => View.technology(id)?.name ?? (id === "all" ? "All technologies"
  : id.startsWith(LINK) ? `Link to ${View.regionName(id.slice(LINK.length))}` : `Group ${id}`);
export const limitName = ([area, subject, rule, label]) => `${ruleName(rule, label)} · ${subjectName(subject)} · ${View.regionName(area)}`;

/** The regions' own limits of one kind go together, and a shared one stands alone. */
const byRule = (limits) => [...groupBy(limits, (limit) => JSON.stringify(limit.slice(View.isRegion(limit[0]) ? 1 : 0, 4))).values()];

function regionsOf(limits) {
  const names = distinct(limits.map(([region]) => region)).map(View.regionName);
  return names.length > 1 ? `${names.length} regions` : names[0];
}

/** The unbroken runs of periods in which any of the limits binds, as [first year, last year]. */
function stretches(limits) {
  const { years, spans } = View.run;
  const runs = [];
  years.forEach((year, i) => {
    if (limits.every((limit) => limit.at(-1)[i] == null)) return;
    if (runs.at(-1)?.[1] !== year - 1) runs.push([year, year]);
    runs.at(-1)[1] = year + spans[i] - 1;
  });
  // A budget's label is its window, which may cut a period.
  const within = limits[0][2] === "carbon_budget" ? limits[0][3].split("-").map(Number) : [-Infinity, Infinity];
  return runs.map(([first, last]) => [Math.max(first, within[0]), Math.min(last, within[1])]);
}

export const when = (limits) => stretches(limits).map(([from, to]) => (from === to ? from : `${from}–${to}`)).join(", ");

function timeline() {
  const { years, spans } = View.run;
  const { ids, name } = choice.subject;
  const covers = (subject) => subject === "all"
    || ids.some((id) => id === subject || View.technology(id).groups.includes(subject));
  const rows = byRule(View.around(View.run.binding).filter((limit) => covers(limit[1])))
    .sort((a, b) => stretches(a)[0][0] - stretches(b)[0][0]);
  const rowName = (limits) => {
    const [, subject, rule, label] = limits[0];
    const whose = ids.length === 1 && subject === ids[0] ? "" : ` · ${subjectName(subject)}`;
    const where = (choice.region == null && View.regions.length > 1) || !View.isRegion(limits[0][0]) ? ` · ${regionsOf(limits)}` : "";
    return ruleName(rule, label) + whose + where;
  };
  const end = years.at(-1) + spans.at(-1);
  return {
    title: View.title(`Limits that bind on ${name}`),
    note: "Maximums, the build rate and the penalty hold it back; minimums and targets push it on.",
    empty: View.of(here(View.run.capex), ids).length > 0 ? "No limit binds on it." : "It cannot be built here.",
    x: View.categories("", rows.map(rowName)),
    y: { ...View.YEARS, min: years[0], max: end },
    layout: ["STACKED", "HORIZONTAL"],
    legend: true,
    series: KINDS.map(([prefix, kind, colour]) => ({
      kind: "BARS",
      name: kind,
      colour,
      points: rows.flatMap((each, x) => (each[0][2].startsWith(prefix)
        ? stretches(each).map(([low, last]) => ({ x, low, high: last + 1 })) : [])),
    })),
  };
}

View.panel("share", ["region", "subject"], () => {
  if (!choice.subject) return [];
  const { values, marks, words } = View.share(View.run);
  const line = View.over(View.run.years, "LINE", { ...choice.subject, values });
  const regions = View.parts().map(({ id, name }) => ({ name, year: View.share(View.run, id).year }))
    .filter(({ year }) => year != null).sort((a, b) => a.year - b.year);
  const listed = regions.slice(0, 3).map(({ name, year }) => `${name} (${year})`).join(", ");
  const others = regions.length > 3 ? ` and ${regions.length - 3} more` : "";
  const note = `${words}.${listed ? ` Reaches 5% in ${listed}${others}.` : ""}`;
  return [View.controls(View.selectSubject()), View.shareChart([line], marks, note), timeline()];
});

View.panel("limited", ["region", "detail"], () => {
  const { years, spans, builds, limited } = View.run;
  const whole = (rows, ids) => sum(View.total(View.of(here(rows), ids), years), (gw) => gw);
  const built = View.bundles(true).map(({ name, ids }) => ({ name, all: whole(builds, ids), held: whole(limited, ids) }))
    .filter(({ all }) => all > 1e-6).sort((a, b) => b.all - a.all);
  const [all, held] = [builds, limited].map((rows) => View.total(here(rows), years));
  const split = (on, of) => [{ name: "On a limit", colour: PALETTE[3], values: on },
    { name: "Chosen on cost", colour: "#9fb0bf", values: of.map((gw, i) => Math.max(0, gw - on[i])) }].map(View.bars);
  const labelled = (on, of) => {
    const [first, second] = split(on, of);
    const label = (i) => (of[i] > 1e-6 ? `${Math.round((100 * on[i]) / of[i])}%` : "");
    return [first, { ...second, points: second.points.map((point, i) => ({ ...point, label: label(i) })) }];
  };
  const common = { note: "The percentage is the share on a limit.", empty: "Nothing is built." };
  const few = years.length <= 12;
  return [
    { ...common, title: View.title("New capacity set by a limit, by technology"), x: View.categories("", built.map(({ name }) => name)),
      y: View.axis("GW built in all"), layout: ["STACKED", "HORIZONTAL"],
      series: labelled(built.map((each) => each.held), built.map((each) => each.all)) },
    { ...common, title: View.title("New capacity set by a limit, by year"), x: View.categories("Year", years), note: few ? common.note : "",
      y: View.axis(spans.some((span) => span > 1) ? "GW in the period" : "GW a year"), layout: ["STACKED"],
      series: built.length > 0 ? (few ? labelled : split)(held, all) : [] }];
});

View.panel("limits", ["region"], () => {
  const rows = byRule(View.around(View.run.binding)).map((limits) => {
    const [, subject, rule, label, unit] = limits[0];
    const prices = limits.flatMap((limit) => limit.at(-1)).filter((price) => price != null);
    const largest = prices.reduce((most, price) => (Math.abs(price) > Math.abs(most) ? price : most), 0);
    return { periods: prices.length, cells: [subjectName(subject), ruleName(rule, label), regionsOf(limits), when(limits), largest, unit] };
  });
  return [{
    title: View.title("Every limit that binds"),
    note: "Those that bind most often come first. A shadow price is what easing the limit by one unit would be worth.",
    empty: "No limit binds.",
    header: ["Technology", "Limit", "Where", "When", "Largest shadow price", "Unit"],
    rows: rows.sort((a, b) => b.periods - a.periods).map((row) => row.cells),
  }];
});
