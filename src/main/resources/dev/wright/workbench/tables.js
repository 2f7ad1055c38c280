// The second tab: any table of the case as the levers leave it, to edit cell by cell.
import { el, number } from "../page/text.js";
import { forms } from "./case.js";
import * as Case from "./case.js";
import { button, field, hint, redraw } from "./controls.js";
import { check, draft, edited, keep, patches, verdict } from "./draft.js";
import { Grid } from "./grid.js";
import { on, oneAtATime, pause, post, same, whenSettled } from "./server.js";
import * as TableEdits from "./table-edits.js";

const LOOK_EVERY_MILLISECONDS = 2000;
const MOST_LISTED = 50;
const HELP = "Type over a cell, or paste from a spreadsheet. Rates and shares are fractions: type 0.15 or 15%. Edits go into the scenario, and the case's own files stay as they are.";
const list = el("div", { className: "side list" });
const sheet = el("div", { className: "sheet" });

// Its height is fixed, so that the grid holds still while a cell is being typed.
const status = el("div", { className: "sheet-status", role: "status" });
const file = () => draft.forms.table ?? "data/technologies.csv";
const rowsOf = (name) => tables[name] ?? [];
let tables = {};

/** Why `tables` are not those that the scenario's edits apply to; empty if they are. */
let doubt = "";
let edition;
let open = null;

async function tablesUnder(json) {
  try {
    return (await post("case", { json })).tables;
  } catch (error) {
    if (error.status === 0) throw error;
    return null;
  }
}

/** Reads the tables as they are before the edits. */
async function load() {
  const { scenario } = draft;
  const own = await tablesUnder({ ...scenario, patches: patches().slice(0, TableEdits.firstPlace()) });
  const start = own ? null : await tablesUnder({ extends: scenario.extends });
  tables = own ?? start ?? tables;
  doubt = own ? "" : start ? "A lever has an error, so these figures are the starting point's. Mend it under Explore."
    : "The case's own files have a mistake, so these figures may be out of date. Mend it there and save.";
}

/** Catches up with any change to the case's own files, such as a workbook that was saved in Excel. */
const noticeFiles = oneAtATime(async () => {
  const now = await post("edition", { json: { extends: draft.scenario.extends } }).catch(() => edition);
  const hasChanged = edition !== undefined && now !== edition;
  edition = now;
  if (!hasChanged) return;
  if (await Case.load()) edited({ reshaped: true });
  await Promise.all([check(), sheet.checkVisibility() && show()]);
});

async function keepLooking() {
  for (;;) {
    await pause(LOOK_EVERY_MILLISECONDS);
    if (sheet.checkVisibility() && !document.hidden) await noticeFiles().catch(() => {});
  }
}

function showList() {
  const count = (form) => {
    const [errors, edits] = [TableEdits.problems(form.file).length, TableEdits.count(form.file)];
    return errors > 0 ? el("span", { className: "count wrong" }, "error")
      : el("span", { className: edits > 0 ? "count edited" : "count" }, edits > 0 ? `${edits} edited` : number(rowsOf(form.file).length));
  };
  const entry = (form) => el("button", { type: "button", ariaCurrent: String(form.file === file()), onclick: whenSettled(() => choose(form.file)) },
    Case.tableTitle(form.file), count(form));
  const entries = [["data/", "The same everywhere"], ["regions/", "By region"]].flatMap(([folder, title]) =>
    [el("h2", {}, title), ...forms.tables.filter((form) => form.file.startsWith(folder)).map(entry)]);
  const looks = (nodes) => nodes.map((node) => [node.textContent, node.ariaCurrent]);
  // A button that is replaced between the press and the release of the mouse would lose the click.
  if (entries.length !== list.children.length) redraw(list, entries);
  else [...list.children].forEach((old, i) => {
    if (same(looks([old]), looks([entries[i]]))) return;
    old.ariaCurrent = entries[i].ariaCurrent;
    old.lastChild.replaceWith(entries[i].lastChild);
  });
}

/** The names of the regions and technologies, by their codes in lower case. */
const names = () => new Map([["regions/regions.csv", "region"], ["data/technologies.csv", "technology"]]
  .flatMap(([table, key]) => TableEdits.applied(Case.tableForm(table), rowsOf(table)).rows.map((row) => [String(row[key]).toLowerCase(), row.name])));

/** Such as "Region China, year 2030". A `*` stands for every one. */
function rowInWords(form, row, known) {
  const part = (column) => (row[column] === "*" ? `every ${column}` : `${column.replaceAll("_", " ")} ${known.get(String(row[column]).toLowerCase()) ?? row[column]}`);
  return form.key.filter((column) => row[column] != null).map(part).join(", ").replace(/^./, (first) => first.toUpperCase()) || "A new row";
}

/** Keeps the rows that have every word, in a code or in the name that it stands for. */
function finder(form, text) {
  const plain = (words) => words.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const known = names();
  const searched = form.columns.filter(({ name, type }) => form.key.includes(name) || name === "name" || type === "NAME").map(({ name }) => name);
  const words = plain(text).split(/[\s,]+/);
  return (row) => {
    const cells = searched.map((name) => String(row[name] ?? ""));
    const all = plain([...cells, ...cells.map((cell) => known.get(cell.toLowerCase()) ?? "")].join(" "));
    return words.every((word) => all.includes(word));
  };
}

/** Lists what is wrong, in view or not, under the grid. */
function showStatus() {
  const { form, grid, strays, find, said } = open;
  const known = names();
  const rows = new Map(grid.rows().map((row) => [row._id, row]));
  const reveal = async ({ id, column }) => {
    if (grid.select(id, column)) return;
    find.control.value = "";
    await grid.filter(null);
    grid.select(id, column);
  };
  const dropStrays = () => {
    TableEdits.drop(form.file, strays);
    edited({ reshaped: true });
    return show();
  };
  const inGrid = TableEdits.problems(form.file, open.ids).filter(({ id, patch }) => rows.has(id) || strays.some((each) => same(each, patches()[patch])));
  const others = verdict.problems.filter(({ full }) => !inGrid.some((problem) => problem.full === full));
  const refusal = (...parts) => el("p", { className: "refusal" }, parts);
  const elsewhere = ({ patch, column, message, full }) => {
    if (patch < 0) return refusal(full);
    if (patch < TableEdits.firstPlace()) return refusal(el("a", { href: "#explore" }, "A card under Explore"), ` has an error. ${message}`);
    const table = patches()[patch]?.table ?? form.file;
    return refusal(button("Show", () => choose(table), "small"), `${Case.tableTitle(table)}. ${column ? `${Case.words(column)}: ` : ""}${message}`);
  };
  const errors = grid.errors();
  const lines = [
    ...[said, doubt].filter(Boolean).map((text) => el("p", { className: "warning" }, text)),
    ...errors.slice(0, MOST_LISTED).map((error, i) => refusal(button("Show", () => reveal(error), "small"),
      `${errors.length > 1 ? `Error ${i + 1} of ${errors.length}. ` : ""}${rowInWords(form, rows.get(error.id), known)}. ${grid.inWords(error)}`)),
    ...strays.length === 0 || doubt ? [] : [refusal(button("Drop these edits", dropStrays, "small"),
      `You edited rows that the table no longer has: ${strays.slice(0, 5).map(({ where }) => rowInWords(form, where, known)).join("; ")}${strays.length > 5 ? " and more" : ""}.`)],
    ...others.slice(0, MOST_LISTED).map(elsewhere),
    ...verdict.warnings.slice(0, MOST_LISTED).map((text) => el("p", { className: "warning" }, text))];
  const next = el("div", {}, lines.length > 0 ? lines : hint(HELP));
  if (next.textContent !== status.textContent) redraw(status, next);
}

function showErrors() {
  if (!open || !sheet.checkVisibility()) return;
  const { form, base, grid, ids } = open;
  const key = new Intl.ListFormat("en-GB").format(form.key.map((column) => column.replaceAll("_", " ")));
  const duplicates = [...TableEdits.duplicatesAmong(form, base, grid.rows()).keys()]
    .map((id) => ({ id, column: form.key[0], message: `Another row has the same ${key}. Change or remove one of them.` }));
  grid.showErrors([...duplicates, ...TableEdits.problems(form.file, ids)]);
  showList();
}

function gridColumn(form, column) {
  const unit = Case.unit(column);
  // A limit's value is in the unit that the limit's name ends in.
  const unitIn = (row) => (form.key.includes("limit") && column.name === "value"
    ? { gw: "GW", year: "GW/year", twh: "TWh", mt: "Mt" }[String(row.limit).toLowerCase().split(/[_ -]/).at(-1)] : unit);
  return {
    ...column, unit,
    title: Case.words(column.name.replace(/_(per_\w+|gw|twh|mt|million|years)$/, (ending) => (column.unit ? "" : ending))),
    readAs: { NUMBER: (row) => unitIn(row) || "share", INTEGER: () => unit }[column.type],
    meaning: [column.meaning, column.range && `Allowed: ${column.range}.`, column.blank && `If blank: ${column.blank}.`].filter(Boolean).join(" ").replaceAll("`", ""),
  };
}

/** What the grid shows: the table, and the scenario's edits to it. */
const editsOf = (form) => JSON.stringify(patches().slice(TableEdits.firstPlace()).filter(({ table }) => table === form.file));
function sheetOf(form) {
  const base = rowsOf(form.file);
  return { form, base, edits: editsOf(form), currency: Case.currency(), said: "", ...TableEdits.applied(form, base) };
}

function showSheet() {
  open?.grid.destroy();
  const mine = sheetOf(Case.tableForm(file()));
  const { form } = mine;
  const host = el("div", { className: "grid" });
  const changed = (rows) => {
    Object.assign(mine, { ids: TableEdits.write(form, mine.base, rows, mine.strays), edits: editsOf(form), said: "" });
    edited({ reshaped: true });
    showErrors();
  };
  const dropAll = () => {
    TableEdits.drop(form.file);
    edited({ reshaped: true });
    return show();
  };
  mine.find = field({ label: "Find rows", text: true, blank: "such as wave 2030" }, "", (text) => mine.grid.filter(text ? finder(form, text) : null));
  sheet.replaceChildren(el("h2", {}, Case.tableTitle(form.file)), hint(form.meaning.replaceAll("`", "")),
    el("div", { className: "toolbar" }, mine.find, button("Add a row", () => mine.grid.addRow()),
      button("Remove selected rows", () => mine.grid.removeSelected()), button("Undo edits to this table", dropAll)), host, status);
  mine.grid = new Grid(host, form.columns.map((column) => gridColumn(form, column)), mine.rows, {
    changed, height: "100%", firstNewId: () => mine.base.length, identify: (row) => TableEdits.keyOf(form, row),
    isEdited: (row, name) => row[name] !== mine.base[row._id]?.[name],
    showed: () => mine === open && showStatus(),
    say: (said) => {
      mine.said = said;
      showStatus();
    },
  });
  open = mine;
  showErrors();
}

/** A grid that is open keeps its place, and is left alone if nothing in it has changed. */
async function show({ isRestored = false } = {}) {
  await load();
  if (!sheet.checkVisibility()) return;
  const mine = open;
  if (mine?.form.file !== file() || mine.currency !== Case.currency()) {
    showSheet();
    return;
  }
  await mine.grid.replace(() => {
    const isSame = mine.edits === editsOf(mine.form) && JSON.stringify(mine.base) === JSON.stringify(rowsOf(mine.form.file));
    return isSame ? null : Object.assign(mine, sheetOf(mine.form)).rows;
  }, isRestored);
  showErrors();
}

function choose(name) {
  draft.forms.table = name;
  keep();
  showSheet();
}

export const openTable = (name) => {
  draft.forms.table = name;
  location.hash = "tables";
};

export const tab = {
  title: "Tables",
  build: () => {
    on("checked", showErrors);
    addEventListener("focus", noticeFiles);
    // Tabulator cannot lay out a grid that is hidden, and what is in this one may change meanwhile.
    addEventListener("hashchange", whenSettled(() => {
      if (location.hash === "#tables") return;
      open?.grid.destroy();
      open = null;
      sheet.replaceChildren();
    }));
    noticeFiles();
    keepLooking();
    return [list, sheet];
  },
  show,
};
