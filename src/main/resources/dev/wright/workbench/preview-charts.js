// A preview's headline figures and charts, drawn by the report's own scripts.
import { PALETTE, distinct, el, groupBy, number, sum } from "../page/text.js";
import * as Case from "./case.js";

const YEARS = { label: "Year", scale: "YEAR" };
const HEIGHT = 215;
const MOST_REGIONS_NAMED = 5;

// As shares of the whole: the least difference that counts as one, and the least that an axis spans either way.
const LEAST_CHANGE = 1e-4;
const LEAST_COST_CHANGE = 1e-6;
const LEAST_AXIS = 0.005;

/** A plan's figures summed over the regions of an area. `twh` and `gw` are of the technologies with these ids. */
export const inArea = (plan, { members }) => {
  const regions = plan.regions.filter(({ id }) => members.includes(id));
  const total = (seriesOf) => plan.years.map((_, p) => sum(regions, (region) => seriesOf(region)?.[p]));
  const over = (key) => (ids) => plan.years.map((_, p) => sum(regions, (region) => sum(ids, (id) => region[key][id]?.[p])));
  const discounted = (key) => (regions.length === plan.regions.length ? plan[key] : sum(regions, (region) => region[key]));
  return { ...plan, twh: over("generationTwh"), gw: over("capacityGw"), emissionsMt: total((region) => region.emissionsMt),
    yearlyCostMillion: total((region) => region.yearlyCostMillion), costMillion: discounted("costMillion"), resourceCostMillion: discounted("resourceCostMillion") };
};

const twh = (plan, counts) => plan.twh(plan.technologies.filter(counts).map(({ id }) => id));
const families = (...plans) => [...groupBy(plans.flatMap((plan) => plan.technologies), (each) => each.family)]
  .map(([name, [{ colour }]]) => ({ name, colour, counts: (each) => each.family === name }));
const points = (years, values) => years.map((x, p) => ({ x, y: values[p] }));

export const shares = (plan, ids) => {
  const all = twh(plan, () => true);
  return twh(plan, ({ id }) => ids.includes(id)).map((own, p) => (all[p] > 0 ? own / all[p] : 0));
};

/** In Mt, with each period counted for those of its years that lie inside, as a budget counts them. */
export const emitted = (plan, from, until) => sum(plan.years.map((year, p) =>
  plan.emissionsMt[p] * Math.max(0, Math.min(until + 1, year + plan.lengths[p]) - Math.max(from, year))), Number);

export const percent = (share) => (share < 5e-7 ? "0%" : `${number(100 * share, share < 0.001 ? 2 : 3)}%`);

function money(million) {
  const size = Math.abs(million);
  const [by, word] = size >= 1e6 ? [1e6, "trillion"] : size >= 1e3 ? [1e3, "billion"] : [1, "million"];
  return `${number(million / by, 3)} ${word}`;
}
export const mass = (mt) => (Math.abs(mt) >= 1000 ? `${number(mt / 1000, 3)} Gt` : `${number(mt, 3)} Mt`);

/** Where and when a plan leaves demand unserved, the worst first; empty if nowhere. */
export const unmet = ({ shortfalls }) => {
  if (shortfalls.length === 0) return "";
  const [year, worst] = [...groupBy(shortfalls, (each) => each.year)].map(([key, own]) => [key, sum(own, (each) => each.twh)])
    .reduce((most, each) => (each[1] > most[1] ? each : most));
  const regions = [...groupBy(shortfalls, (each) => each.region)].toSorted(([, a], [, b]) => sum(b, (each) => each.twh) - sum(a, (each) => each.twh))
    .map(([id, own]) => `${Case.nameIn(Case.areas(), id)}, up to ${percent(Math.max(...own.map((each) => each.twh / each.demandTwh)))} in ${
      distinct([own[0].year, own.at(-1).year]).join(" to ")}`);
  const others = regions.length - MOST_REGIONS_NAMED;
  return `Demand goes unmet, by as much as ${number(worst, 3)} TWh a year in ${year}: ${regions.slice(0, MOST_REGIONS_NAMED).join("; ")}${
    others > 0 ? `; and ${others} more region${others === 1 ? "" : "s"}` : ""}. The costs below include the price of those blackouts.`;
};

const difference = (written, least) => (now, before) => (Math.abs(now - before) <= least * Math.abs(before) + 1e-9
  ? "No clear change" : `${written(Math.abs(now - before))} ${now > before ? "more" : "less"}`);

/** `doubt` is how much of a difference in cost may be the search's own; null until both sides are searched. */
export const headlines = (start, changed, subject, doubt) => {
  const plan = changed ?? start;
  const least = doubt == null ? LEAST_CHANGE : Math.max(LEAST_COST_CHANGE, doubt / Math.abs(start.costMillion || 1));
  const costChange = plan.discounting === start.discounting && plan.currency === start.currency ? difference(money, least)
    : () => `Not comparable: discounted ${plan.discounting}`;
  const last = Math.min(start.years.at(-1), plan.years.at(-1));
  const until = Math.min(Case.lastYear(), ...[start, plan].map((each) => each.years.at(-1) + each.lengths.at(-1) - 1));
  const from = Math.max(start.years[0], plan.years[0]);
  const figures = [
    [`Resource cost, ${plan.currency}`, (each) => each.resourceCostMillion, money, costChange, "Discounted, over the whole horizon."],
    ["Total cost", (each) => each.costMillion, money, costChange, "What the plan makes as small as it can: the resource cost plus carbon payments, less subsidies."],
    [`CO2, ${from} to ${until}`, (each) => emitted(each, from, until), mass, difference(mass, LEAST_CHANGE), "Net of removals."],
    [`${subject.name} in ${last}`, (each) => shares(each, subject.members)[each.years.findLastIndex((year) => year <= last)], percent,
      (now, before) => (percent(now) === percent(before) ? "No clear change" : `${now > before ? "Up" : "Down"} from ${percent(before)}`),
      "Its share of generation."],
  ];
  return el("dl", { className: "headlines" }, figures.map(([label, valueOf, written, against, title]) =>
    el("div", { title }, el("dt", {}, label), el("dd", { className: "value" }, written(valueOf(plan))),
      el("dd", { className: "change" }, changed ? against(valueOf(plan), valueOf(start)) : "At the starting point"))));
};

function mixChange(start, changed) {
  const years = changed?.years.filter((year) => start.years.includes(year)) ?? [];
  const size = Math.max(...twh(start, () => true));
  const series = (changed ? families(changed, start) : []).map(({ name, colour, counts }) => {
    const [now, before] = [twh(changed, counts), twh(start, counts)];
    const values = years.map((year) => now[changed.years.indexOf(year)] - before[start.years.indexOf(year)]);
    return { kind: "BARS", name, colour, points: values.map((y, x) => ({ x, y: Math.abs(y) > LEAST_CHANGE * size ? y : 0 })) };
  }).filter((each) => each.points.some(({ y }) => y !== 0));
  return {
    title: "Change in generation", x: { label: "Year", scale: "CATEGORY", categories: years.map(String) }, y: { label: "TWh a year", scale: "LINEAR" },
    layout: ["STACKED"], reach: [-LEAST_AXIS * size, LEAST_AXIS * size], series,
    empty: changed ? "No clear change in the mix." : "Add a lever to see what it displaces.",
  };
}

export const charts = (start, changed, subject) => {
  const plan = changed ?? start;
  const lines = (title, label, valuesOf, scale = "LINEAR", reach = []) => ({
    title, x: YEARS, y: { label, scale }, reach,
    series: [{ kind: "LINE", name: "Starting point", colour: "#7d8893", dashed: true, points: points(start.years, valuesOf(start)) },
      ...changed ? [{ kind: "LINE", name: "Your scenario", colour: PALETTE[0], points: points(changed.years, valuesOf(changed)) }] : []],
  });
  const mix = families(plan).map(({ name, colour, counts }) => ({ kind: plan.years.length > 1 ? "AREA" : "BARS", name, colour, points: points(plan.years, twh(plan, counts)) }))
    .filter((each) => each.points.some(({ y }) => y > 1e-6));
  return [
    { title: "Generation", x: YEARS, y: { label: "TWh a year", scale: "LINEAR" }, layout: ["STACKED"], series: mix },
    mixChange(start, changed),
    lines("Emissions", "Mt CO2 a year", (each) => each.emissionsMt),
    lines("Yearly resource cost", `billion ${plan.currency}`, (each) => each.yearlyCostMillion.map((million) => million / 1000)),
    lines(subject.name, "Share of generation", (each) => shares(each, subject.members), "PERCENT", [0.001]),
  ].map((chart, i) => ({ ...chart, height: i < 2 ? HEIGHT : HEIGHT - 35, legend: true }));
};
