// Learning curves with their steps, and the years on them.
"use strict";
(() => {
  const { choice, axis } = View;
  const FEW = 4;

  const nameOf = ({ curve, region }) => `${curve}, ${region == null ? "global" : View.regionName(region)}`;

  const colourOf = ({ ids }) => View.technology(ids[0])?.colour ?? Wright.PALETTE[0];

  /** Round years first, since a label is dropped where an earlier one stands. */
  function yearDots({ experience, price }) {
    const { years } = View.run;
    const rank = (year) => (year === years.at(-1) ? 0 : year === years[0] ? 1 : year % 10 === 0 ? 2 : year % 5 === 0 ? 3 : 4);
    return years.map((year, i) => ({ x: experience[i], y: price[i], label: String(year), rank: rank(year) }));
  }

  function curveChart(curve) {
    const { steps, experience, smooth } = curve;
    const end = Math.max(steps.at(-1)?.[1] ?? steps.at(-1)?.[0] ?? 0, ...experience);
    const stairs = [...steps.map(([x, , y]) => ({ x, y })), { x: end, y: steps.at(-1)?.[2] }];
    return {
      title: `Learning curve: ${nameOf(curve)}`,
      x: axis("Cumulative capacity built (GW, log scale)", "LOG"),
      y: axis(`${View.currency}/kW`),
      series: [
        { kind: "STEPS", name: "Steps", colour: "#9aa5b1", points: stairs },
        { kind: "LINE", name: "Smooth curve", colour: Wright.INK, dashed: true, points: View.points(experience, smooth) },
        { kind: "DOTS", name: "Reached in each period", colour: colourOf(curve), points: yearDots(curve) }],
    };
  }

  function priceChart(curve) {
    const line = (name, colour, values, dashed) => View.over(View.run.years, "LINE", { name, colour, values, dashed });
    return {
      title: `Price over time: ${nameOf(curve)}`,
      x: View.YEARS,
      y: axis(`${View.currency}/kW`),
      series: [line("Step reached", colourOf(curve), curve.price), line("Smooth curve", Wright.INK, curve.smooth, true)],
    };
  }

  View.panel("learning", ["region", "curve"], () => {
    const curves = View.run.curves.filter(({ region }) => region == null || choice.region == null || region === choice.region);
    if (curves.length <= FEW) return curves.length === 1 ? [curveChart(curves[0]), priceChart(curves[0])] : curves.map(curveChart);
    choice.curve ??= curves.find((curve) => curve.ids.some((id) => choice.subject?.ids.includes(id)));
    const select = View.select("Curve", "curve", [
      ...curves.map((curve) => ({ value: curve, name: nameOf(curve), group: curve.region == null ? "Global" : "Local" })),
      { value: View.EVERY, name: `All ${curves.length} curves` }]);
    return [View.controls(select),
      choice.curve === View.EVERY ? curves.map(curveChart) : [curveChart(choice.curve), priceChart(choice.curve)]];
  });

  View.panel("investment", ["detail"], () => {
    const { years, investment } = View.run;
    const mix = View.mix((ids) => View.total(investment.filter(([id]) => ids.includes(id)), years));
    const { unit, series } = View.money(mix);
    return [View.stack("Learning investment, World", unit, years, series, {
      bars: true,
      layout: ["STACKED", "WIDE"],
      note: "What emerging technologies cost beyond the market value of their output.",
      empty: "No emerging technology is built at more than its market value.",
    })];
  });
})();
