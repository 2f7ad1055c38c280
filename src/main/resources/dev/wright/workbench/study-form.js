// A form for any study file: a field for each value, a group for each object and a grid for each table.
"use strict";
class StudyForm {
  #fields = new Map();
  #grids = new Map();
  #pending = [];

  /** Edits `study` in place, and calls `changed` each time. */
  constructor(study, changed) {
    this.study = study;
    this.changed = changed;
    this.element = Wright.el("div", { className: "study" }, this.#object(study, ""));
  }

  /** Grids are drawn once the form is on the page. */
  draw() {
    this.#pending.splice(0).forEach((draw) => draw());
  }

  #object(object, path, parent) {
    const { el } = Wright;
    const entries = Object.entries(object).filter(([key]) => !["method", "format_version"].includes(key))
      .map(([key, value]) => ({ key, value, at: path + key, words: StudyWords.of(key, value, parent, this.study.currency) }));
    const isPlain = ({ value }) => [value].flat().every((item) => typeof item !== "object" || item === null);
    const isTable = ({ value }) => Array.isArray(value) && value.every((row) => row?.constructor === Object);
    const group = (entry) => el("fieldset", {}, el("legend", {}, entry.words.label), isTable(entry) ? this.#table(entry.at, entry.value, (rows) => { object[entry.key] = rows; })
      : entry.words.named && !Array.isArray(entry.value) ? this.#named(object, entry) : Array.isArray(entry.value) ? App.hint("Kept as it was written.") : this.#object(entry.value, `${entry.at}.`, entry.key));
    return [App.form(entries.filter(isPlain).map((entry) => this.#field(object, entry))), ...entries.filter((entry) => !isPlain(entry)).map(group)];
  }

  #field(object, { key, value, at, words }) {
    const isList = Array.isArray(value);
    const isText = typeof value === "string" && !words.unit;
    const spec = { ...words, text: isText || isList, label: isList && words.unit ? `${words.label}, ${words.unit}` : words.label, hint: isList ? "With commas between." : "" };
    const field = App.field(spec, isList ? value.map((item) => App.shown(words, item)).join(", ") : value, (typed) => {
      object[key] = isList ? (typed ?? "").split(",").map(Grid.plain).filter((item) => item !== undefined).map((item) => App.stored(words, item)) : typed ?? (isText ? "" : null);
      this.changed();
    });
    this.#fields.set(at, field);
    return field;
  }

  #named(object, { key, value, at, words }) {
    const rows = Object.entries(value).map(([name, number]) => ({ name, value: number }));
    const write = (edited) => { object[key] = Object.fromEntries(edited.map((row) => [row.name, row.value])); };
    return this.#table(at, rows.length > 0 ? rows : [{ name: "", value: "" }], write, words.named);
  }

  #table(at, value, write, unit) {
    const host = Wright.el("div", { className: "grid" });
    const names = Wright.distinct(value.flatMap(Object.keys));
    const isNumber = (name) => name !== "id" && name !== "parent" && value.every((row) => typeof Grid.plain(row[name]) !== "string");
    const columns = names.map((name) => ({ name, title: Case.words(name), isNumber: isNumber(name), unit: name === "value" ? unit : "" }));
    let grid;
    let nextId = value.length;
    const changed = () => {
      write(grid.rows().map((row) => Object.fromEntries(columns.map((column) =>
        [column.name, (column.isNumber ? Grid.plain(row[column.name]) : row[column.name]) ?? ""]))));
      this.changed();
    };
    this.#pending.push(() => {
      grid = new Grid(host, columns, value.map((row, _id) => ({ ...row, _id })), { changed, height: Math.min(380, 110 + 29 * value.length) });
      this.#grids.set(at, grid);
    });
    return [host, Wright.el("div", { className: "actions" }, App.button("Add a row", () => grid.add({ _id: nextId++ }), "small"),
      App.button("Remove selected rows", () => Promise.all(grid.selectedRows().map((row) => row.delete())).then(changed), "small"),
      unit ? null : App.hint("Rates and shares are fractions here: 0.15 is 15%."))];
  }

  /** Shows each problem at its field or cell, and returns those that have neither. */
  showProblems(problems) {
    const [tableOf, rowOf] = [1, 2].map((part) => ({ key }) => /^(.*?)\[(\d+)\]/.exec(key)?.[part]);
    const fieldOf = (problem) => this.#fields.get(problem.key) ?? this.#fields.get(tableOf(problem));
    for (const field of this.#fields.values()) field.showError(problems.find((problem) => fieldOf(problem) === field)?.message);
    for (const [at, grid] of this.#grids) {
      grid.ready.then(() => grid.showErrors(problems.filter((problem) => tableOf(problem) === at)
        .map((problem) => ({ ...problem, id: grid.rows()[rowOf(problem) - 1]?._id }))));
    }
    return problems.filter((problem) => !fieldOf(problem) && !this.#grids.has(tableOf(problem)));
  }

  destroy() {
    this.#grids.forEach((grid) => grid.destroy());
  }
}
