// Learning curves with their steps, and the years on them.
import { INK, PALETTE, number } from "../page/text.js";
import { axis, choice } from "./view.js";
import * as View from "./view.js";

const FEW = 4;

const nameOf = ({ curve, region }) => `${curve}, ${region == null ? "global" : View.regionName(region)}`;

const COLOUR = PALETTE[0];

/** Round years first, since a label is dropped where an earlier one stands. */
function yearDots({ experience, price }) {
  const { years } = View.run;
  const rank = (year) => (year === years.at(-1) ? 0 : year === years[0] ? 1 : year % 10 === 0 ? 2 : year % 5 === 0 ? 3 : 4);
  return years.map((year, i) => ({ x: experience[i], y: price[i], label: String(year), rank: rank(year) }));
}

/** The steps up to ten times the experience reached, since a curve may run on far beyond it. */
function curveChart(curve) {
  const reached = Math.max(...curve.experience);
  const steps = curve.steps.filter(([from]) => from < 10 * reached);
  const end = Math.max(reached, Math.min(steps.at(-1)?.[1] ?? Infinity, 10 * reached));
  const stairs = [...steps.map(([x, , y]) => ({ x, y })), { x: end, y: steps.at(-1)?.[2] }];
  const names = curve.ids.map((id) => View.technology(id).name);
  const helped = curve.outside.some((gw) => gw > 0);
  const outside = helped ? ` Experience from outside, ${number(curve.outside.at(-1), 3)} GW by ${View.run.years.at(-1)}, takes the price below these segments.` : "";
  return {
    title: `Learning curve: ${nameOf(curve)}`,
    note: (names.length > 0 ? `In the cost of: ${names.join("; ")}.` : "") + outside,
    x: axis("Cumulative capacity built (GW, log scale)", "LOG"),
    y: axis(`${View.currency}/kW`),
    series: [
      { kind: "STEPS", name: helped ? "Segments without outside experience" : "Segments", colour: "#8c97a3", points: stairs },
      { kind: "DOTS", name: "Reached in each period", colour: COLOUR, points: yearDots(curve) }],
  };
}

function priceChart(curve) {
  const line = (name, colour, values, dashed) => View.over(View.run.years, "LINE", { name, colour, values, dashed });
  return {
    title: `Price over time: ${nameOf(curve)}`,
    note: "The plan pays the segments' prices, which follow the smooth curve.",
    x: View.YEARS,
    y: axis(`${View.currency}/kW`),
    series: [line("Segment reached", COLOUR, curve.price), line("Smooth curve", INK, curve.smooth, true)],
  };
}

View.panel("learning", ["region", "curve"], () => {
  const curves = View.run.curves.filter(({ region }) => region == null || choice.region == null || region === choice.region);
  if (curves.length <= FEW) return curves.length === 1 ? [curveChart(curves[0]), priceChart(curves[0])] : curves.map(curveChart);
  const select = View.select("Curve", "curve", [
    ...curves.map((curve) => ({ value: curve, name: nameOf(curve), group: curve.region == null ? "Global" : "Local" })),
    { value: View.EVERY, name: `All ${curves.length} curves` }]);
  return [View.controls(select),
    choice.curve === View.EVERY ? curves.map(curveChart) : [curveChart(choice.curve), priceChart(choice.curve)]];
});

View.panel("investment", [], () => {
  const { years, investment } = View.run;
  const mix = investment.map(([id, values]) => ({ ...View.technology(id), values })).filter(View.matters);
  const { unit, series } = View.money(mix);
  return [View.stack(`Learning investment, ${View.whole}`, unit, years, series, {
    bars: true,
    layout: ["STACKED", "WIDE"],
    note: "What each period's new capacity costs over its life, beyond the market value of its output.",
    height: 300,
    empty: "No emerging technology is built at more than its market value.",
  })];
});
