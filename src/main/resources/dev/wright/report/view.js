// The reader's choices, and the sums over regions and technologies that follow from them.
//
// A result's table arrives as rows of [region, ...other keys, values], a value for each year.
"use strict";
const View = { choice: { region: null, detail: null } };
(() => {
  const { el, sum } = Wright;
  const { choice } = View;
  const panels = [];
  const NEGLIGIBLE = 1e-9;
  const TAKE_OFF = 0.05;
  const KINDS = { technology: "Technologies", family: "Families", group: "Groups" };
  View.EVERY = Symbol("every one");

  /** Registers a panel that is built again when one of the named choices changes. */
  View.panel = (name, choices, build) => {
    Wright.panels[name] = (host) => {
      host.id = name;
      const show = () => Wright.fill(host, build().flat().filter(Boolean)
        .map((part) => (part instanceof Node ? part : Wright.figure(part))));
      panels.push({ choices, show });
      show();
    };
  };

  /** A labelled list that sets one choice. Options are { value, name, group }. */
  View.select = (label, key, options) => {
    if (!options.some((option) => option.value === choice[key])) choice[key] = options[0]?.value;
    const select = el("select", { id: `choose-${key}` });
    for (const [group, members] of Wright.groupBy(options, (option) => option.group)) {
      const items = members.map(({ name, value }) => el("option", { selected: value === choice[key] }, name));
      select.append(...(group ? [el("optgroup", { label: group }, items)] : items));
      items.forEach((item, i) => { item.chosen = members[i].value; });
    }
    select.onchange = () => {
      choice[key] = select.selectedOptions[0].chosen;
      panels.filter((panel) => panel.choices.includes(key)).forEach((panel) => panel.show());
      Wright.fit();
      document.getElementById(select.id).focus({ preventScroll: true });
    };
    return el("label", {}, label, select);
  };

  View.controls = (...selects) => el("div", { className: "controls" }, selects);

  View.selectYear = (key, years) => {
    choice[key] ??= years.at(-1);
    return View.select("Year", key, years.map((year) => ({ value: year, name: String(year) })));
  };

  View.selectSubject = (key = "subject", subjects = View.subjects, first = []) => View.select("Technology", key,
    [...first, ...subjects.map((subject) => ({ value: subject, name: subject.name, group: KINDS[subject.kind] }))]);

  /** Words come in a variant for the world and one for each region. The last serves for any regions that have none. */
  function followRegion(host) {
    const templates = [...host.querySelectorAll("template")];
    const variants = [[...host.children].filter((child) => !templates.includes(child)), ...templates.map(({ content }) => [...content.children])];
    const place = () => Math.min(1 + View.regions.findIndex(({ id }) => id === choice.region), variants.length - 1);
    const show = () => {
      host.replaceChildren(...variants[place()]);
      host.style.display = host.hasChildNodes() ? "" : "none";
    };
    panels.push({ choices: ["region"], show });
    show();
  }

  /** Takes the page's data and puts the choices that hold everywhere into the bar at the top. */
  Wright.panels.setup = (host, data) => {
    Object.assign(View, data);
    host.remove();
    View.families = Wright.groupBy(View.technologies, (technology) => technology.family);
    View.large = [...View.families].filter(([, members]) => members.length > 1).map(([family]) => family);
    View.makers = View.technologies.filter(({ makes }) => makes);
    document.querySelectorAll(".variants").forEach(followRegion);
    choice.subject = View.subjects[data.firstSubject];
    const regions = [{ value: null, name: "World" }, ...View.regions.map(({ id, name }) => ({ value: id, name }))];
    const details = [{ value: null, name: "By family" }, { value: View.EVERY, name: "Every technology" },
      ...View.large.map((family) => ({ value: family, name: family, group: "Open one family" }))];
    document.querySelector("nav").append(View.controls(View.select("Region", "region", regions),
      View.large.length > 0 ? View.select("Technologies", "detail", details) : null));
  };

  View.regionName = (id) => View.regions.find((region) => region.id === id)?.name ?? id;
  View.technology = (id) => View.technologies.find((technology) => technology.id === id);
  View.place = () => (choice.region == null ? "World" : View.regionName(choice.region));
  View.title = (what) => `${what}, ${View.place()}`;
  View.here = (rows, region = choice.region) => rows.filter((row) => region == null || row[0] === region);

  View.isRegion = (area) => View.regions.some(({ id }) => id === area);
  View.linksHere = (rows) => rows.filter(([from, to]) => choice.region == null || from === choice.region || to === choice.region);

  /** The rows of the chosen region, and those of the world and of the groups that it is in. */
  View.around = (rows) => {
    const groups = View.regions.find(({ id }) => id === choice.region)?.groups.map((group) => group.toLowerCase());
    return rows.filter(([area]) => !groups || area === choice.region
      || (!View.isRegion(area) && (area === "World" || groups.includes(area.toLowerCase()))));
  };

  View.axis = (label, scale = "LINEAR") => ({ label, scale });
  View.YEARS = View.axis("Year", "YEAR");
  View.categories = (label, names) => ({ label, scale: "CATEGORY", categories: names.map(String) });
  View.points = (xs, ys) => xs.map((x, i) => ({ x, y: ys[i] }));
  View.bars = (series) => ({ ...series, kind: "BARS", points: series.values.map((y, x) => ({ x, y })) });
  View.over = (years, kind, series) => ({ ...series, kind, points: View.points(years, series.values) });
  View.matters = (series) => series.values.some((value) => Math.abs(value) > NEGLIGIBLE);

  /** The rows' values added up, place by place. */
  View.total = (rows, places) => places.map((_, i) => sum(rows, (row) => row.at(-1)[i]));

  /** The mean of the rows that have a value, place by place, by weight(row, place) if given. */
  View.mean = (rows, places, weight = () => 1) => places.map((_, i) => {
    const known = rows.filter((row) => row.at(-1)[i] != null);
    const whole = sum(known, (row) => weight(row, i));
    return whole > 0 ? sum(known, (row) => row.at(-1)[i] * (weight(row, i) / whole)) : null;
  });

  /** The technologies as the reader wants them grouped: { name, colour, ids }. Makers of fuel are loads, and left out unless asked for. */
  View.bundles = (withMakers) => [...View.families].flatMap(([family, all]) => {
    const members = all.filter(({ makes }) => withMakers || !makes);
    return choice.detail === View.EVERY || choice.detail === family
      ? members.map(({ id, name, colour }) => ({ name, colour, ids: [id] }))
      : [{ name: family, colour: all[0].colour, ids: members.map(({ id }) => id) }];
  });

  View.of = (rows, ids) => rows.filter((row) => ids.includes(row[1]));

  /** A series for each bundle that has anything to show, from a function of its technologies. */
  View.mix = (valuesOf, withMakers = false) => View.bundles(withMakers)
    .map(({ name, colour, ids }) => ({ name, colour, values: valuesOf(ids) })).filter(View.matters);

  View.mixOf = (rows, places) => View.mix((ids) => View.total(View.of(rows, ids), places));

  /** Series in millions, changed to billions if that reads better, with their unit. */
  View.money = (series) => {
    const large = series.some(({ values }) => values.some((value) => Math.abs(value) >= 1e4));
    return {
      unit: `${large ? "billion" : "million"} ${View.currency}`,
      series: series.map((each) => ({ ...each, values: each.values.map((value) => value / (large ? 1e3 : 1)) })),
    };
  };

  /** Stacked areas over the years; bars where an area would have no width or would change sign. */
  View.stack = (title, unit, years, series, { bars = false, lines = [], ...rest } = {}) => {
    const chart = { title, y: View.axis(unit), layout: ["STACKED"], legend: true, ...rest };
    if (bars || years.length < 3 || series.some(({ values }) => values.some((value) => value < -NEGLIGIBLE))) {
      const over = lines.map((line) => ({ ...View.bars(line), kind: "LINE" }));
      return { ...chart, x: View.categories("Year", years), series: [...series.map(View.bars), ...over] };
    }
    const areas = series.map((each) => View.over(years, "AREA", each));
    return { ...chart, x: View.YEARS, series: [...areas, ...lines.map((line) => View.over(years, "LINE", line))] };
  };

  /** Lines over the years, on a log axis if their range needs one. */
  View.paths = (title, unit, series, rest = {}) => {
    const values = series.flatMap((each) => each.points.map((point) => point.y)).filter((y) => y != null);
    const [low, high] = Wright.extent(values);
    const log = low > 0 && high / low > 20;
    const y = log ? View.axis(`${unit}, log scale`, "LOG") : View.axis(unit);
    return { title, x: View.YEARS, y, series, legend: true, ...rest };
  };

  /** Capital cost and LCOE charts, from a function of the table's name that gives their series. */
  View.costCharts = (seriesOf, lcoeNote, subject = "") => {
    const mean = choice.region == null && View.regions.length > 1
      ? "The plain mean of the regions where it can be built. " : "";
    return [["capex", "Capital cost", "kW", ""], ["lcoe", "Levelised cost (LCOE)", "MWh", lcoeNote]].map(([table, title, per, more]) => {
      const series = seriesOf(table);
      const many = series.length > 5 ? { layout: ["WIDE"] } : {};
      return View.paths(View.title(title + subject), `${View.currency}/${per}`, series, { note: (mean + more).trim(), ...many });
    });
  };

  View.STORE_LCOE = "A store's figure is for one full cycle a day, or as few as the case's slices allow, and leaves out the cost of charging.";

  View.emissions = (run) => (View.here(run.emissions).length > 0 ? View.total(View.here(run.emissions), run.years) : []);

  /** A run's table of prices by region, weighted by demand; null in a year that has none. */
  View.prices = (run, table) => {
    const demand = new Map(run.demand);
    return View.mean(View.here(run[table]), run.years, ([region], i) => demand.get(region)[i]);
  };

  /** A fuel's price, weighted by what each region makes and buys. */
  View.fuelPrice = (run, fuel) => {
    const [prices, made, bought] = [run.fuelPrice, run.made, run.bought].map((rows) => View.of(View.here(rows), [fuel]));
    return View.mean(prices, run.years, (row, i) => made[prices.indexOf(row)].at(-1)[i] + bought[prices.indexOf(row)].at(-1)[i]);
  };

  View.FUEL_PRICE = "The cost of one more MWh of the fuel, weighted by supply.";
  View.ENERGY_PRICE = "The energy price is the marginal cost of supply, weighted by load.";
  View.FULL_PRICE = "The full price adds the reserve and the targets that one more MWh of demand brings.";

  View.emissionsChart = (series) => ({ title: View.title("Emissions from electricity"),
    note: "Net of capture and of uptake by biomass.", x: View.YEARS, y: View.axis("Mt CO₂ a year"), series });

  View.priceChart = (title, note, series) => ({ title: View.title(title), note, x: View.YEARS,
    y: View.axis(`${View.currency}/MWh`), series, legend: true, empty: "There is no price without demand." });

  /** The chosen subject's share of generation in a run, and the first year it reaches 5%. */
  View.share = (run, region = choice.region) => {
    const rows = View.here(run.generation, region);
    const whole = View.total(rows, run.years);
    const values = View.total(View.of(rows, choice.subject.ids), run.years)
      .map((twh, i) => (whole[i] > 0 ? twh / whole[i] : 0));
    const index = values.findIndex((share) => share >= TAKE_OFF - NEGLIGIBLE);
    const year = run.years[index];
    const marks = index > 0 ? [{ x: year, y: values[index], label: String(year) }] : [];
    const words = index < 0 ? `Stays under 5% to ${run.years.at(-1)}`
      : index === 0 ? `At or over 5% from the start, in ${year}` : `Passes 5% in ${year}`;
    return { values, year, marks, words };
  };

  /** With the world chosen, the regions that make it up. */
  View.parts = () => (choice.region != null || View.regions.length === 1 ? [] : View.regions);

  View.shareChart = (series, marks, note) => ({
    title: View.title(`Market share of ${choice.subject.name}`),
    note,
    x: View.YEARS,
    y: View.axis("Share of generation", "PERCENT"),
    series,
    marks: [{ y: TAKE_OFF, label: "5%" }, ...marks],
  });
})();
