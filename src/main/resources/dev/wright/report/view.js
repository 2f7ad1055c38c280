// The reader's choices, and the sums over regions and technologies that follow from them.
//
// A result's table arrives as rows of [region, ...other keys, values], a value for each year.
import { figure, fill, fit, panels } from "../page/figure.js";
import { el, extent, groupBy, sum } from "../page/text.js";

export const choice = { region: null, detail: null };
const shown = [];
const NEGLIGIBLE = 1e-9;
const TAKE_OFF = 0.05;
const KINDS = { technology: "Technologies", family: "Families", group: "Groups" };
/** The page's data: one run, or several and which of them are subtracted from the first. */
export let run, runs, subtracted, currency, whole, tradesOutside, technologies, regions, subjects, families, large, makers;
export const EVERY = Symbol("every one");

/** Registers a panel that is built again when one of the named choices changes. */
export const panel = (name, choices, build) => {
  panels[name] = (host) => {
    host.id = name;
    const show = () => fill(host, build().flat().filter(Boolean)
      .map((part) => (part instanceof Node ? part : figure(part))));
    shown.push({ choices, show });
    show();
  };
};

/** A labelled list that sets one choice. Options are { value, name, group }. */
export const select = (label, key, options) => {
  if (!options.some((option) => option.value === choice[key])) choice[key] = options[0]?.value;
  const select = el("select", { id: `choose-${key}` });
  for (const [group, members] of groupBy(options, (option) => option.group)) {
    const items = members.map(({ name, value }) => el("option", { selected: value === choice[key] }, name));
    select.append(...(group ? [el("optgroup", { label: group }, items)] : items));
    items.forEach((item, i) => { item.chosen = members[i].value; });
  }
  select.onchange = () => {
    choice[key] = select.selectedOptions[0].chosen;
    shown.filter((panel) => panel.choices.includes(key)).forEach((panel) => panel.show());
    fit();
    document.getElementById(select.id).focus({ preventScroll: true });
  };
  return el("label", {}, label, select);
};

export const controls = (...selects) => el("div", { className: "controls" }, selects);

export const selectYear = (key, years) => {
  choice[key] ??= years.at(-1);
  return select("Year", key, years.map((year) => ({ value: year, name: String(year) })));
};

export const selectSubject = (key = "subject", listed = subjects, first = []) => select("Technology", key,
  [...first, ...listed.map((subject) => ({ value: subject, name: subject.name, group: KINDS[subject.kind] }))]);

/** Words come in a variant for the world and one for each region. The last serves for any regions that have none. */
function followRegion(host) {
  const templates = [...host.querySelectorAll("template")];
  const variants = [[...host.children].filter((child) => !templates.includes(child)), ...templates.map(({ content }) => [...content.children])];
  const place = () => Math.min(1 + regions.findIndex(({ id }) => id === choice.region), variants.length - 1);
  const show = () => {
    host.replaceChildren(...variants[place()]);
    host.style.display = host.hasChildNodes() ? "" : "none";
  };
  shown.push({ choices: ["region"], show });
  show();
}

/** Takes the page's data and puts the choices that hold everywhere into the bar at the top. */
panels.setup = (host, data) => {
  ({ run, runs, subtracted, currency, whole, tradesOutside, technologies, regions, subjects } = data);
  host.remove();
  families = groupBy(technologies, (technology) => technology.family);
  large = [...families].filter(([, members]) => members.length > 1).map(([family]) => family);
  makers = technologies.filter(({ makes }) => makes);
  document.querySelectorAll(".variants").forEach(followRegion);
  choice.subject = subjects[data.firstSubject];
  const places = [{ value: null, name: whole }, ...regions.map(({ id, name }) => ({ value: id, name }))];
  const details = [{ value: null, name: "By family" }, { value: EVERY, name: "Every technology" },
    ...large.map((family) => ({ value: family, name: family, group: "Open one family" }))];
  document.querySelector("nav").append(controls(regions.length > 1 ? select("Region", "region", places) : null,
    large.length > 0 ? select("Technologies", "detail", details) : null));
};

export const regionName = (id) => regions.find((region) => region.id === id)?.name ?? id;
export const technology = (id) => technologies.find((technology) => technology.id === id);
export const place = () => (choice.region == null ? whole : regionName(choice.region));
export const title = (what) => `${what}, ${place()}`;
export const here = (rows, region = choice.region) => rows.filter((row) => region == null || row[0] === region);

export const isRegion = (area) => regions.some(({ id }) => id === area);
export const linksHere = (rows) => rows.filter(([from, to]) => choice.region == null || from === choice.region || to === choice.region);

/** The rows of the chosen region, and those of the world and of the groups that it is in. */
export const around = (rows) => {
  const groups = regions.find(({ id }) => id === choice.region)?.groups.map((group) => group.toLowerCase());
  return rows.filter(([area]) => !groups || area === choice.region
    || (!isRegion(area) && (area === "World" || groups.includes(area.toLowerCase()))));
};

export const axis = (label, scale = "LINEAR") => ({ label, scale });
export const YEARS = axis("Year", "YEAR");
export const categories = (label, names) => ({ label, scale: "CATEGORY", categories: names.map(String) });
export const points = (xs, ys) => xs.map((x, i) => ({ x, y: ys[i] }));
export const bars = (series) => ({ ...series, kind: "BARS", points: series.values.map((y, x) => ({ x, y })) });
export const over = (years, kind, series) => ({ ...series, kind, points: points(years, series.values) });
export const matters = (series) => series.values.some((value) => Math.abs(value) > NEGLIGIBLE);

/** The rows' values added up, place by place. */
export const total = (rows, places) => places.map((_, i) => sum(rows, (row) => row.at(-1)[i]));

/** The mean of the rows that have a value, place by place, by weight(row, place) if given. */
export const mean = (rows, places, weight = () => 1) => places.map((_, i) => {
  const known = rows.filter((row) => row.at(-1)[i] != null);
  const whole = sum(known, (row) => weight(row, i));
  return whole > 0 ? sum(known, (row) => row.at(-1)[i] * (weight(row, i) / whole)) : null;
});

/** The technologies as the reader wants them grouped: { name, colour, ids }. Makers of fuel are loads, and left out unless asked for. */
export const bundles = (withMakers) => [...families].flatMap(([family, all]) => {
  const members = all.filter(({ makes }) => withMakers || !makes);
  return choice.detail === EVERY || choice.detail === family
    ? members.map(({ id, name, colour }) => ({ name, colour, ids: [id] }))
    : [{ name: family, colour: all[0].colour, ids: members.map(({ id }) => id) }];
});

export const of = (rows, ids) => rows.filter((row) => ids.includes(row[1]));

/** A series for each bundle that has anything to show, from a function of its technologies. */
export const mix = (valuesOf, withMakers = false) => bundles(withMakers)
  .map(({ name, colour, ids }) => ({ name, colour, values: valuesOf(ids) })).filter(matters);

export const mixOf = (rows, places) => mix((ids) => total(of(rows, ids), places));

/** Series in millions, changed to billions if that reads better, with their unit. */
export const money = (series) => {
  const inBillions = series.some(({ values }) => values.some((value) => Math.abs(value) >= 1e4));
  return {
    unit: `${inBillions ? "billion" : "million"} ${currency}`,
    series: series.map((each) => ({ ...each, values: each.values.map((value) => value / (inBillions ? 1e3 : 1)) })),
  };
};

/** Stacked areas over the years; bars where an area would have no width or would change sign. */
export const stack = (title, unit, years, series, { bars: asBars = false, lines = [], ...rest } = {}) => {
  const chart = { title, y: axis(unit), layout: ["STACKED"], legend: true, ...rest };
  if (asBars || years.length < 3 || series.some(({ values }) => values.some((value) => value < -NEGLIGIBLE))) {
    const over = lines.map((line) => ({ ...bars(line), kind: "LINE" }));
    return { ...chart, x: categories("Year", years), series: [...series.map(bars), ...over] };
  }
  const areas = series.map((each) => over(years, "AREA", each));
  return { ...chart, x: YEARS, series: [...areas, ...lines.map((line) => over(years, "LINE", line))] };
};

/** Lines over the years, on a log axis if their range needs one. */
export const paths = (title, unit, series, rest = {}) => {
  const values = series.flatMap((each) => each.points.map((point) => point.y)).filter((y) => y != null);
  const [low, high] = extent(values);
  const log = low > 0 && high / low > 20;
  const y = log ? axis(`${unit}, log scale`, "LOG") : axis(unit);
  return { title, x: YEARS, y, series, legend: true, ...rest };
};

/** A technology's path in a run's table of costs. As in every file, regions weigh by their capacity, or alike where none stands. */
export const meanCost = (run, table, id) => {
  const rows = of(here(run[table]), [id]);
  const capacity = new Map(of(run.capacity, [id]).map((row) => [row[0], row.at(-1)]));
  const plain = mean(rows, run.years);
  return mean(rows, run.years, ([region], i) => capacity.get(region)?.[i] ?? 0).map((value, i) => value ?? plain[i]);
};

/** Capital cost and LCOE charts, from a function of the table's name that gives their series. */
export const costCharts = (seriesOf, lcoeNote, subject = "") => {
  const mean = choice.region == null && regions.length > 1
    ? "The mean over regions, weighted by installed capacity. " : "";
  return [["capex", "Capital cost", "kW", ""], ["lcoe", "Levelised cost (LCOE)", "MWh", lcoeNote]].map(([table, what, per, more]) => {
    const series = seriesOf(table);
    const many = series.length > 5 ? { layout: ["WIDE"] } : {};
    return paths(title(what + subject), `${currency}/${per}`, series, { note: (mean + more).trim(), ...many });
  });
};

/** What a technology's new capacity pays on top of its capital cost; null in a year that builds none. */
export const meanPremium = (run, id) => {
  const built = new Map(of(run.builds, [id]).map((row) => [row[0], row.at(-1)]));
  return mean(of(here(run.premium), [id]), run.years, ([region], i) => built.get(region)?.[i] ?? 0);
};

export const premiumChart = (series) => paths(title("Premium on top of the capital cost"), `${currency}/kW`, series, {
  y: axis(`${currency}/kW`),
  note: "What new capacity pays for being built fast or in bulk, as a mean over the year's building. The capital cost and the LCOE leave it out.",
  ...(series.length > 5 ? { layout: ["WIDE"] } : {}),
});

export const STORE_LCOE = "The figure for storage is for one full cycle a day, or as few as the case's slices allow, and leaves out the cost of charging.";

export const emissions = (run) => (here(run.emissions).length > 0 ? total(here(run.emissions), run.years) : []);

/** A run's table of prices by region, weighted by demand; null in a year that has none. */
export const prices = (run, table) => {
  const demand = new Map(run.demand);
  return mean(here(run[table]), run.years, ([region], i) => demand.get(region)[i]);
};

/** A fuel's price, weighted by what each region makes and buys. */
export const fuelPrice = (run, fuel) => {
  const [prices, made, bought] = [run.fuelPrice, run.made, run.bought].map((rows) => of(here(rows), [fuel]));
  return mean(prices, run.years, (row, i) => made[prices.indexOf(row)].at(-1)[i] + bought[prices.indexOf(row)].at(-1)[i]);
};

export const FUEL_PRICE = "The cost of one more MWh of the fuel, weighted by supply.";
export const ENERGY_PRICE = "The energy price is the marginal cost of supply, weighted by load.";
export const FULL_PRICE = "The full price adds the reserve and the targets that one more MWh of demand brings.";

export const emissionsChart = (series) => ({ title: title("Emissions from electricity"),
  note: "Net of capture and of uptake by biomass.", x: YEARS, y: axis("Mt CO₂ a year"), series });

export const priceChart = (what, note, series) => ({ title: title(what), note, x: YEARS,
  y: axis(`${currency}/MWh`), series, legend: true, empty: "There is no price without demand." });

/** The chosen subject's share of generation in a run, and the first year it reaches 5%. */
export const share = (run, region = choice.region) => {
  const rows = here(run.generation, region);
  const whole = total(rows, run.years);
  const values = total(of(rows, choice.subject.ids), run.years)
    .map((twh, i) => (whole[i] > 0 ? twh / whole[i] : 0));
  const index = values.findIndex((share) => share >= TAKE_OFF - NEGLIGIBLE);
  const year = run.years[index];
  const marks = index > 0 ? [{ x: year, y: values[index], label: String(year) }] : [];
  const words = index < 0 ? `Stays under 5% to ${run.years.at(-1)}`
    : index === 0 ? `At or over 5% from the start, in ${year}` : `Passes 5% in ${year}`;
  return { values, year, marks, words };
};

/** With the world chosen, the regions that make it up. */
export const parts = () => (choice.region != null || regions.length === 1 ? [] : regions);

export const shareChart = (series, marks, note) => ({
  title: title(`Market share of ${choice.subject.name}`),
  note,
  x: YEARS,
  y: axis("Share of generation", "PERCENT"),
  series,
  marks: [{ y: TAKE_OFF, label: "5%" }, ...marks],
});
