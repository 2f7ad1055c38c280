// What the page's lists offer: the years, regions and technologies of the case, as the server has worked them out.
"use strict";
const Case = { WORLD: "World" };
(() => {
  let start = { outline: { settings: {}, years: [], areas: [], subjects: [], generators: [] }, tables: {} };
  let outline = start.outline;

  /** Reads the starting point, and returns whether it differs from what the page had. If it cannot be read, the check says why. */
  Case.load = async () => {
    const before = start;
    try {
      start = await App.post("case", { json: { extends: App.draft.scenario.extends } });
    } catch (error) {
      if (error.status === 0) throw error;
    }
    outline = App.verdict.outline ?? start.outline;
    return JSON.stringify(before) !== JSON.stringify(start);
  };

  // A scenario with an error leaves the lists as they were.
  App.on("checked", () => { outline = App.verdict.outline ?? outline; });

  Case.settings = () => outline.settings;
  Case.currency = () => outline.settings.currency ?? "";
  Case.firstYear = () => outline.years[0];
  Case.lastYear = () => Math.min(outline.settings.report_until ?? Infinity, outline.settings.end_year);
  Case.lastPeriod = () => outline.years.findLast((year) => year <= Case.lastYear());
  Case.isYearly = () => outline.years.filter((year) => year % 5 !== 0).length > 5;

  Case.yearOptions = (from = Case.firstYear(), until = outline.settings.end_year) =>
    Array.from({ length: until - from + 1 || 0 }, (_, i) => ({ value: from + i, name: String(from + i) }));

  /** The world, groups of regions and regions, each with its `members`. */
  Case.areas = () => outline.areas;

  /** Groups of technologies, then technologies. */
  Case.subjects = () => outline.subjects.slice(1);
  Case.generators = () => Case.subjects().filter(({ members }) => members.some((id) => outline.generators.includes(id)));

  Case.tableForm = (file) => App.forms.tables.find((table) => table.file === file);
  Case.column = (file, name) => Case.tableForm(file).columns.find((column) => column.name === name);
  Case.unit = (column) => column.unit.replace("currency", Case.currency());

  /** The file of a table as a patch may name it, such as "demand". */
  Case.file = (typed) => {
    const name = String(typed).toLowerCase().replace(/(\.csv)?$/, ".csv");
    const found = App.forms.tables.filter(({ file }) => file === name || file.endsWith(`/${name}`));
    return found.length === 1 ? found[0].file : typed;
  };

  /** `black_coal` as "Black coal". */
  Case.words = (id) => String(id).replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase())
    .replace(/\b(pv|ccs|csp|smr|egs|lcoe|gw|mw|om|iamc)\b/gi, (word) => (/^om$/i.test(word) ? "O&M" : word.toUpperCase()));

  Case.tableTitle = (file) => (file === "regions/curves.csv" ? "Curves by region"
    : file === "data/curves.csv" ? "Learning curves" : Case.words(String(file).replace(/.*\/|\.csv$/g, "")));

  /** The name of the region or technology with this id, among those options. */
  Case.nameIn = (options, id) => options.find(({ value }) => value === id)?.name ?? id;
})();
