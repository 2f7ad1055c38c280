// The charts of a comparison. Differences are from the first result, in the years both have.
import { ascending } from "../page/text.js";
import { lacking, runLines as lines } from "./runs.js";
import { axis, choice, controls, here, panel, title, total } from "./view.js";
import * as View from "./view.js";

const QUANTITIES = [["generation", "Generation", "TWh a year"], ["capacity", "Capacity", "GW"]];

const totalOf = (run, table, ids) => total(View.of(here(run[table]), ids), run.years);
const hasPlace = (run) => here(run.demand).length > 0;

panel("mix", ["region", "detail", "year"], () => {
  const years = ascending(View.runs.flatMap((run) => run.years));
  choice.year ??= years.findLast((year) => View.runs.every((run) => run.years.includes(year)));
  const select = View.selectYear("year", years);
  const runs = View.runs.filter((run) => hasPlace(run) && run.years.includes(choice.year));
  const absent = View.runs.filter((run) => !runs.includes(run)).map((run) => run.label);
  return [controls(select), QUANTITIES.map(([table, name, unit]) => ({
    title: title(`${name} in ${choice.year}`),
    note: absent.length > 0 ? `No figures for this year and place: ${absent.join(", ")}.` : "",
    x: View.categories("", runs.map((run) => run.label)),
    y: axis(unit),
    layout: ["STACKED"],
    legend: true,
    series: View.mix((ids) => runs.map((run) => totalOf(run, table, ids)[run.years.indexOf(choice.year)])).map(View.bars),
  }))];
});

panel("paths", ["region", "detail"], () => {
  const max = Math.max(...View.runs.flatMap((run) => total(here(run.generation), run.years)));
  return View.runs.filter(hasPlace).map((run) => View.stack(title(`Generation: ${run.label}`), "TWh a year",
    run.years, View.mixOf(here(run.generation), run.years), { reach: max }));
});

// As shares of the total: what counts as no difference, and the least that an axis spans either way.
const ROUNDING = 1e-8;
const LEAST_AXIS = 0.005;
const noiseOf = (run, table, year) =>
  run.noise?.[table].find(([region]) => region === (choice.region ?? ""))?.at(-1)[run.years.indexOf(year)] ?? 0;

panel("differences", ["region", "detail"], () => {
  const [base, ...others] = View.runs;
  return others.flatMap((run) => QUANTITIES.map(([table, name, unit]) => {
    const years = hasPlace(base) && hasPlace(run) ? run.years.filter((year) => base.years.includes(year)) : [];
    const size = Math.max(0, ...total(here(base[table]), base.years));
    const mix = View.mix((ids) => {
      const [ours, theirs] = [totalOf(run, table, ids), totalOf(base, table, ids)];
      return years.map((year) => ours[run.years.indexOf(year)] - theirs[base.years.indexOf(year)])
        .map((difference) => (Math.abs(difference) > ROUNDING * size ? difference : 0));
    });
    const empty = years.length > 0 ? "No difference." : "The two results share no year in this place.";
    const chart = View.stack(title(`${name}: ${run.label} minus ${base.label}`), unit, years, mix,
      { bars: true, empty, reach: [-LEAST_AXIS * size, LEAST_AXIS * size] });
    const noise = years.map((year) => Math.max(noiseOf(base, table, year), noiseOf(run, table, year)));
    if (mix.length === 0 || !noise.some((value) => value > ROUNDING * size)) return chart;
    const band = { kind: "BAND", name: "Noise", colour: "#5f6b76", points: noise.map((high, x) => ({ x, low: -high, high })) };
    return { ...chart, series: [band, ...chart.series],
      note: "The grey band is the most that one technology differs by among near-equal plans of one scenario." };
  }));
});

panel("share", ["region", "subject"], () => {
  if (!choice.subject) return [];
  const shares = new Map(View.runs.filter(hasPlace).map((run) => [run, View.share(run)]));
  const places = [{ id: choice.region, name: View.place() }, ...View.parts()];
  const rows = places.map(({ id, name }) => {
    const years = View.runs.map((run) => (here(run.demand, id).length > 0 ? View.share(run, id).year ?? "not reached" : "no such region"));
    const delay = (year) => (Number.isFinite(year) && Number.isFinite(years[0]) ? year - years[0] : null);
    return [name, String(years[0]), ...years.slice(1).flatMap((year) => [String(year), delay(year)])];
  });
  const [base, ...others] = View.runs.map((run) => run.label);
  return [controls(View.selectSubject()),
    View.shareChart(lines((run) => shares.get(run)?.values ?? []), [...shares.values()].flatMap((share) => share.marks), ""),
    { title: title(`When ${choice.subject.name} reaches 5%`), half: others.length === 1, rows,
      note: `Within the reported years. The delay is from ${base}, and no finer than the results' periods.`,
      header: ["Region", base, ...others.flatMap((label) => [label, "Delay (years)"])] }];
});

panel("costs", ["region", "technology"], () => {
  choice.technology ??= View.technology(choice.subject?.ids[0]);
  const select = View.select("Technology", "technology",
    View.technologies.map((technology) => ({ value: technology, name: technology.name })));
  const { id, name, store } = choice.technology;
  return [controls(select),
    View.costCharts((table) => lines((run) => View.meanCost(run, table, id)),
      store ? View.STORE_LCOE : "", ` of ${name}`)];
});

panel("outcomes", ["region"], () => [
  View.emissionsChart(lines(View.emissions)),
  View.priceChart("Electricity price", View.ENERGY_PRICE, lines((run) => View.prices(run, "price"))),
  View.runs.some((run) => run.fullPrice) && View.priceChart("Full electricity price", View.FULL_PRICE + lacking("fullPrice"),
    lines((run) => run.fullPrice && View.prices(run, "fullPrice")))]);
