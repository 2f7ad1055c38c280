// A technology's market share, and the limits that bind: why it grew, and why it stopped.
//
// A limit arrives as [region, technology, rule, label, unit, its shadow price in each year].
"use strict";
(() => {
  const { choice, here } = View;
  const { PALETTE, groupBy, distinct } = Wright;
  const QUANTITIES = new Map([["capacity_gw", "capacity"], ["build_gw_per_year", "yearly builds"],
    ["generation_twh", "generation"], ["share", "share of demand"], ["capacity_factor", "capacity factor"],
    ["emissions_mt", "emissions"]]);
  const KINDS = [["max_", "Ceiling", PALETTE[3]], ["build_rate", "Build rate", PALETTE[1]],
    ["penalty", "Penalty", PALETTE[4]], ["min_", "Floor or target", PALETTE[2]]];

  function ruleName(rule, label) {
    const quantity = QUANTITIES.get(rule.slice(4));
    const words = quantity ? `${rule.startsWith("max") ? "Ceiling" : "Floor"} on ${quantity}`
      : KINDS.find(([prefix]) => prefix === rule)?.[1] ?? rule;
    return label ? `${words} (${label})` : words;
  }

  const subjectName = (id) => View.technology(id)?.name ?? (id === "all" ? "All technologies" : id);

  /** The unbroken runs of periods in which any of the limits binds, as [first year, last year]. */
  function stretches(limits) {
    const { years, spans } = View.run;
    const runs = [];
    years.forEach((year, i) => {
      if (limits.every((limit) => limit.at(-1)[i] == null)) return;
      if (runs.at(-1)?.[1] !== year - 1) runs.push([year, year]);
      runs.at(-1)[1] = year + spans[i] - 1;
    });
    return runs;
  }

  function timeline() {
    const { years } = View.run;
    const { ids, name } = choice.subject;
    const covers = (subject) => subject === "all"
      || ids.some((id) => id === subject || View.technology(id).groups.includes(subject));
    const limits = here(View.run.binding).filter((limit) => covers(limit[1]));
    const rows = [...groupBy(limits, ([, subject, rule]) => `${subjectName(subject)}: ${ruleName(rule).toLowerCase()}`)];
    const regions = (each) => distinct(each.map(([region]) => region));
    const where = (each) => (choice.region != null || View.regions.length === 1 ? ""
      : ` (${regions(each).length > 1 ? `${regions(each).length} regions` : View.regionName(each[0][0])})`);
    const end = years.at(-1) + 1;
    return {
      title: View.title(`Limits that bind on ${name}`),
      note: "Ceilings, the build rate and the penalty hold it back; floors and targets push it on.",
      empty: "No limit binds, so cost alone decides how much is built.",
      x: View.categories("", rows.map(([text, each]) => text + where(each))),
      y: { ...View.YEARS, min: years[0], max: end },
      layout: ["STACKED", "HORIZONTAL"],
      legend: true,
      series: KINDS.map(([prefix, kind, colour]) => ({
        kind: "BARS",
        name: kind,
        colour,
        points: rows.flatMap(([, each], x) => (each[0][2].startsWith(prefix)
          ? stretches(each).map(([low, last]) => ({ x, low, high: Math.min(last + 1, end) })) : [])),
      })),
    };
  }

  View.panel("share", ["region", "subject"], () => {
    if (!choice.subject) return [];
    const { values, marks, words } = View.share(View.run);
    const line = View.over(View.run.years, "LINE", { ...choice.subject, values });
    return [View.controls(View.selectSubject()), View.shareChart([line], marks, `${words}.`), timeline()];
  });

  View.panel("limits", ["region"], () => {
    const rows = here(View.run.binding).map((limit) => {
      const [region, subject, rule, label, unit, prices] = limit;
      const largest = prices.reduce((most, price) => (Math.abs(price) > Math.abs(most) ? price : most), 0);
      const when = stretches([limit]).map(([from, to]) => (from === to ? from : `${from}–${to}`)).join(", ");
      const periods = prices.filter((price) => price != null).length;
      return { periods, cells: [subjectName(subject), View.regionName(region), ruleName(rule, label), when, largest, unit] };
    });
    return [{
      title: View.title("Every limit that binds"),
      note: "The longest-lasting first. A shadow price is what easing the limit by one unit would be worth.",
      empty: "No limit binds.",
      header: ["Technology", "Region", "Limit", "Binds in", "Largest shadow price", "Unit"],
      rows: rows.sort((a, b) => b.periods - a.periods).map((row) => row.cells),
    }];
  });
})();
