// What the page's lists offer: the years, regions and technologies of the case, as the server has worked them out.
import { draft, verdict } from "./draft.js";
import { get, on, post } from "./server.js";

export const WORLD = "World";
let start = { outline: { settings: {}, years: [], areas: [], subjects: [], generators: [] }, tables: {} };
let outline = start.outline;

/** The server's description of every table and lever. */
export let forms;

export const loadForms = async () => {
  forms = await get("forms");
};

/** Reads the starting point, and returns whether it differs from what the page had. If it cannot be read, the check says why. */
export const load = async () => {
  const before = start;
  try {
    start = await post("case", { json: { extends: draft.scenario.extends } });
  } catch (error) {
    if (error.status === 0) throw error;
  }
  outline = verdict.outline ?? start.outline;
  return JSON.stringify(before) !== JSON.stringify(start);
};

// A scenario with an error leaves the lists as they were.
on("checked", () => { outline = verdict.outline ?? outline; });

export const settings = () => outline.settings;
export const currency = () => outline.settings.currency ?? "";
export const firstYear = () => outline.years[0];
export const lastYear = () => Math.min(outline.settings.report_until ?? Infinity, outline.settings.end_year);
export const lastPeriod = () => outline.years.findLast((year) => year <= lastYear());
export const isYearly = () => outline.years.filter((year) => year % 5 !== 0).length > 5;

export const yearOptions = (from = firstYear(), until = outline.settings.end_year) =>
  Array.from({ length: until - from + 1 || 0 }, (_, i) => ({ value: from + i, name: String(from + i) }));

/** The world, groups of regions and regions, each with its `members`. */
export const areas = () => outline.areas;

/** Groups of technologies, then technologies. */
export const subjects = () => outline.subjects.slice(1);
export const generators = () => subjects().filter(({ members }) => members.some((id) => outline.generators.includes(id)));

export const tableForm = (file) => forms.tables.find((table) => table.file === file);
export const column = (file, name) => tableForm(file).columns.find((column) => column.name === name);
export const unit = (column) => column.unit.replace("currency", currency());

/** The file of a table as a patch may name it, such as "demand". */
export const file = (typed) => {
  const name = String(typed).toLowerCase().replace(/(\.csv)?$/, ".csv");
  const found = forms.tables.filter(({ file }) => file === name || file.endsWith(`/${name}`));
  return found.length === 1 ? found[0].file : typed;
};

/** `black_coal` as "Black coal". */
export const words = (id) => String(id).replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase())
  .replace(/\b(pv|ccs|csp|smr|egs|lcoe|gw|mw|om|iamc)\b/gi, (word) => (/^om$/i.test(word) ? "O&M" : word.toUpperCase()));

export const tableTitle = (file) => (file === "regions/curves.csv" ? "Curves by region"
  : file === "data/curves.csv" ? "Learning curves" : words(String(file).replace(/.*\/|\.csv$/g, "")));

/** The name of the region or technology with this id, among those options. */
export const nameIn = (options, id) => options.find(({ value }) => value === id)?.name ?? id;
