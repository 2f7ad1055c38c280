// One run's cost of capital, early retirement, subsidies, trade and made fuels.
import { INK, PALETTE, distinct, sum } from "../page/text.js";
import { axis, choice, controls, here, over, panel, title, total } from "./view.js";
import * as View from "./view.js";

const line = (series) => over(View.run.years, "LINE", series);
const perPeriod = () => (View.run.spans.some((span) => span > 1) ? "GW in the period" : "GW a year");
const everyKind = (rows) => View.mix((ids) => total(View.of(here(rows), ids), View.run.years), true);
const paths = (text, unit, series, rest = {}) => (
  { title: title(text), x: View.YEARS, y: axis(unit), series: series.map(line), legend: true, ...rest });

/** A colour and a dash for each of many lines, the same in every chart. */
const look = (i) => ({ colour: PALETTE[i % PALETTE.length], dashed: Math.floor(i / PALETTE.length) % 2 === 1 });
const ofRegion = (id) => ({ name: View.regionName(id), ...look(View.regions.findIndex((region) => region.id === id)) });

panel("finance", ["region", "financed"], () => {
  const { years, rates, discountRate, systemCosts, builds } = View.run;
  const built = ({ id }) => sum(total(View.of(builds, [id]), years), (gw) => gw);
  const financed = View.technologies.filter(({ id }) => View.of(rates, [id]).length > 0);
  choice.financed ??= [...financed].sort((a, b) => built(b) - built(a))[0];
  const select = View.select("Technology", "financed", financed.map((each) => ({ value: each, name: each.name })));
  const term = View.money(View.of(here(systemCosts), ["finance"])
    .map(([region, , values]) => ({ ...ofRegion(region), dashed: false, values })).filter(View.matters));
  return [controls(select),
    paths(`Cost of capital of ${choice.financed.name}`, "", [
      ...View.of(here(rates), [choice.financed.id]).map(([region, , values]) => ({ ...ofRegion(region), values })),
      { name: "Discount rate", colour: INK, dashed: true, values: years.map(() => discountRate) }],
    { y: axis("Real, a year", "PERCENT"), note: "For plant built in each year." }),
    View.stack(title("Finance term"), `${term.unit} a year`, years, term.series,
      { note: "What dearer finance adds to components on global curves.", empty: "Nothing on a global curve is built at a dearer rate." })];
});

panel("retirement", ["region", "detail"], () => {
  const { years, closing, closed } = View.run;
  const empty = "Nothing closes early.";
  return [View.stack(title("Plant closing early"), perPeriod(), years, everyKind(closing), { bars: true, empty }),
    View.stack(title("Capacity closed early"), "GW", years, everyKind(closed), { bars: true, note: "Plant that would otherwise still stand.", empty })];
});

panel("subsidies", ["region", "detail"], () => {
  const { years, publicCost, supported } = View.run;
  const { unit, series } = View.money(everyKind(publicCost));
  const empty = "Nothing is built with a subsidy.";
  return [View.stack(title("Public cost of subsidies"), `${unit} a year`, years, series,
    { bars: true, note: "Undiscounted, with each grant spread over its plant's life.", empty }),
  View.stack(title("New capacity with a subsidy"), perPeriod(), years, everyKind(supported), { bars: true, empty })];
});

panel("trade", ["region"], () => {
  const { years, links, sent, netImports } = View.run;
  const ours = View.linksHere(links);
  const ends = new Set(ours.flatMap(([from, to]) => [from, to]));
  const between = ([from, to], sign) => `${View.regionName(from)} ${sign} ${View.regionName(to)}`;
  const empty = "No link reaches this region.";
  const way = (from, to) => sent.find((row) => row[0] === from && row[1] === to).at(-1).at(-1);
  return [
    paths("Net imports by region", "TWh a year", here(netImports).filter(([region]) => ends.has(region))
      .map(([region, values]) => ({ ...ofRegion(region), values })), { note: "What arrives, less what is sent.", empty }),
    paths("Link capacity", "GW", ours.map((link, i) => ({ name: between(link, "–"), ...look(i), values: link.at(-1) })), { empty }),
    paths("Electricity sent over links", "TWh a year", View.linksHere(sent)
      .map((row, i) => ({ name: between(row, "to"), ...look(i), values: row.at(-1) })).filter(View.matters), { empty: "Nothing is sent." }),
    ours.length > 0 && {
      title: title(`Links in ${years.at(-1)}`),
      half: true,
      header: ["From", "To", "Capacity (GW)", "Sent (TWh)", "Sent back (TWh)"],
      rows: ours.map(([from, to, gw]) => [View.regionName(from), View.regionName(to), gw.at(-1), way(from, to), way(to, from)]),
    }];
});

panel("fuels", ["region"], () => {
  const run = View.run;
  const fuels = distinct(run.made.map(([, fuel]) => fuel));
  const flow = (fuel, name, table, colour, sign) => (
    { name, colour, values: total(View.of(here(run[table]), [fuel]), run.years).map((twh) => 0 + sign * twh) });
  const makers = View.makers.map(({ id, name, colour }) => ({ name, colour, values: total(View.of(here(run.capacity), [id]), run.years) }));
  return [...fuels.map((fuel) => View.stack(title(`Supply and use of ${fuel}`), "TWh of fuel a year", run.years, [
    flow(fuel, "Made", "made", PALETTE[2], 1), flow(fuel, "Bought", "bought", PALETTE[9], 1),
    flow(fuel, "Burned for power", "burned", PALETTE[1], -1), flow(fuel, "Demand", "fuelDemand", PALETTE[0], -1)].filter(View.matters),
  { bars: true, note: "Supply is above the line, and use below it.", empty: "None is used." })),
  paths("Price of fuel", `${View.currency}/MWh`, fuels.map((fuel) => ({ name: fuel, values: View.fuelPrice(run, fuel) })),
    { note: View.FUEL_PRICE, empty: "There is no price where none is used." }),
  makers.length > 0 && View.stack(title("Capacity that makes fuel"), "GW of electricity", run.years, makers.filter(View.matters),
    { empty: "None is built." })];
});

panel("outside-experience", [], () => View.run.curves.filter(({ outside }) => outside.some((gw) => gw > 0))
  .map(({ curve, experience, outside }) => View.stack(`Experience of ${curve}`, "Cumulative GW", View.run.years, [
    { name: "The curve's start and the plan's new capacity", colour: PALETTE[0], values: experience },
    { name: "From outside", colour: "#9fb0bf", values: outside }])));
