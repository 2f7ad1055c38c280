// The form of a cost study. It has every part that the study's method allows, whether the study gives it or not.
import { distinct, el, groupBy } from "../page/text.js";
import * as Case from "./case.js";
import * as Controls from "./controls.js";
import { Grid } from "./grid.js";
import { readNumbers } from "./server.js";
import * as StudyWords from "./study-words.js";

export class StudyForm {
  #tables;
  #changed;
  #body = el("div");

  /** For each path in the study, what shows the problems that lie at or under it. */
  #places = new Map();
  #grids = [];
  #faults = [];
  #problems = [];
  #lastCurrency;

  /** Edits `study` in place, and calls `changed` each time. `tables` has the columns of its method's tables, by key. */
  constructor(study, tables, changed) {
    this.study = study;
    this.#tables = tables;
    this.#changed = changed;
    this.#lastCurrency = study.currency;
    const heading = StudyWords.heading.map((part) => Controls.field(part, study[part.key], (typed) => {
      study[part.key] = typed;
      if (part.key === "currency") this.#followCurrency();
      changed();
    }));
    this.element = el("div", { className: "study" }, Controls.form(heading), this.#body);
  }

  static #isNumber = (part) => !(part.text || part.options || part.table || part.parts || part.isTechnology || part.isScenario);
  static #isObject = (value) => value?.constructor === Object;

  /** A file may give a number as text, such as "18%". This puts the number in its place, wherever that is clear. */
  static async readNumbers(study) {
    const textsIn = (object, parts) => parts.flatMap((part) => {
      const value = object[part.key];
      if (part.parts) return StudyForm.#isObject(value) ? textsIn(value, part.parts) : [];
      const holders = value && typeof value === "object" ? Object.keys(value).map((key) => [value, key]) : [[object, part.key]];
      return holders.filter(([holder, key]) => StudyForm.#isNumber(part) && typeof holder[key] === "string")
        .map(([holder, key]) => ({ holder, key, unit: part.times || !part.unit ? "share" : "" }));
    });
    const found = textsIn(study, StudyWords.parts[study.method] ?? []);
    const readings = await readNumbers(found.map(({ holder, key, unit }) => ({ text: holder[key], unit })));
    found.forEach(({ holder, key }, i) => { holder[key] = readings[i].value ?? Controls.unanswered(holder[key]); });
  }

  /** Builds the form afresh. It must be on the page, for the sake of its grids. */
  draw() {
    this.destroy();
    const known = [...StudyWords.heading, { key: "method" }, { key: "format_version" }];
    const later = [];
    Controls.redraw(this.#body, this.#object(this.study, StudyWords.parts[this.study.method] ?? [], "", later, known));
    later.forEach((draw) => draw());
    this.showProblems(this.#problems);
  }

  /** Units that the study spells out follow its currency, as the form's own do. */
  #followCurrency() {
    const [old, now] = [this.#lastCurrency, this.study.currency];
    const renamed = (unit) => {
      const [money] = unit.split("/");
      return money === old || (money.length >= 3 && old.startsWith(money)) ? now + unit.slice(money.length) : unit;
    };
    if (typeof old === "string" && now) {
      for (const [holder, key] of [[this.study, "cost_unit"], ...[this.study.rows].flat().map((row) => [row, "unit"])]) {
        if (typeof holder?.[key] === "string") holder[key] = renamed(holder[key]);
      }
    }
    this.#lastCurrency = now ?? old;
    this.draw();
  }

  #reshape(object, key, value) {
    object[key] = value;
    this.#problems = [];
    this.draw();
    this.#changed();
  }

  #spec(part, value) {
    const spec = { ...part, unit: part.unit?.replace("currency", this.study.currency ?? "money") };
    if (part.isScenario) spec.options = [{ value: undefined, name: "On the screen" }, ...value ? [{ value, name: `${value}, as it is saved` }] : []];
    if (part.isTechnology) {
      const technologies = Case.subjects().filter(({ value: id, members }) => members.includes(id));
      spec.options = [...value ? [] : [{ value: undefined, name: "Choose one" }], ...technologies.map(({ value: id, name }) => ({ value: id, name }))];
    }
    return spec;
  }

  #object(object, parts, path, later, known = []) {
    const entries = parts.map((part) => ({ object, key: part.key, value: object[part.key], at: path + part.key, spec: this.#spec(part, object[part.key]), later }));
    const isNamed = ({ spec, value }) => spec.named || (StudyForm.#isNumber(spec) && StudyForm.#isObject(value));
    const isField = (entry) => !(entry.spec.parts || entry.spec.table || entry.spec.list || isNamed(entry));
    const section = (entry) => {
      const errors = el("p", { className: "error", role: "alert" });
      const { nodes, show = (problems) => problems } = entry.spec.parts ? this.#optional(entry) : entry.spec.table ? this.#table(entry) : isNamed(entry) ? this.#named(entry) : this.#list(entry);
      this.#places.set(entry.at, (problems) => { errors.textContent = distinct(show(problems).map(({ message }) => message)).join("\n"); });
      return el("fieldset", {}, el("legend", {}, entry.spec.label), nodes, errors);
    };
    const strangers = Object.keys(object).filter((key) => object[key] !== undefined && ![...parts, ...known].some((part) => part.key === key));
    return [Controls.form(entries.filter(isField).map((entry) => this.#field(entry))), ...entries.filter((entry) => !isField(entry)).map(section),
      ...strangers.map((key) => el("fieldset", {}, el("legend", {}, key), this.#kept(object, key)))];
  }

  #kept(object, key) {
    return [el("pre", {}, JSON.stringify(object[key])),
      el("div", { className: "actions" }, Controls.hint("Kept as it was written."), Controls.button("Remove it", () => this.#reshape(object, key, undefined), "small"))];
  }

  #control(spec, value, change) {
    return Controls.field(spec, value ?? undefined, (typed) => {
      change(typeof typed === "string" && StudyForm.#isNumber(spec) ? Controls.unanswered(typed) : typed);
      this.#changed();
    });
  }

  #field({ object, key, value, at, spec }) {
    const field = this.#control(spec, spec.options && typeof value === "number" ? String(value) : value, (typed) => { object[key] = typed; });
    this.#places.set(at, (problems) => field.showError(problems[0]?.message));
    return field;
  }

  #optional({ object, key, value, at, spec, later }) {
    const [name, isGiven] = [spec.label.replace(/^(?!Monte)./, (first) => first.toLowerCase()), value != null];
    if (isGiven && !StudyForm.#isObject(value)) return { nodes: this.#kept(object, key) };
    const button = Controls.button(`${isGiven ? "Remove" : "Add"} ${name}`, () => this.#reshape(object, key, isGiven ? undefined : {}), "small");
    return { nodes: [...isGiven ? this.#object(value, spec.parts, `${at}.`, later) : [], el("div", { className: "actions" }, button)] };
  }

  /** A box for each item, and always a blank one at the end, so that a comma can only be part of a number. */
  #list({ object, key, value, spec }) {
    const items = [value ?? []].flat();
    const boxes = el("div", { className: "fields items" });
    const addBox = (i) => boxes.append(this.#control({ ...spec, label: `${spec.label} ${i + 1}`, blank: spec.blank ?? "another" }, items[i], (typed) => {
      items[i] = typed;
      const given = items.filter((item) => item !== undefined);
      object[key] = given.length > 0 ? given : undefined;
      if (i === boxes.children.length - 1) addBox(i + 1);
    }));
    [...items.keys(), items.length].forEach(addBox);
    const show = (problems) => {
      const filled = [...boxes.children].filter((_, i) => items[i] !== undefined);
      const boxOf = (problem) => filled[/\[(\d+)]$/.exec(problem.key)?.[1] - 1];
      [...boxes.children].forEach((box) => box.showError(problems.find((problem) => boxOf(problem) === box)?.message));
      return problems.filter((problem) => !boxOf(problem));
    };
    return { nodes: boxes, show };
  }

  /** `write` gets the rows that are not blank, and `locate(problem, rows)` gives a problem's { id, column } among them. */
  #grid({ later }, columns, rows, { write, locate, faults = () => [], hint }) {
    const [host, said] = [el("div", { className: "grid" }), el("p", { className: "hint", role: "status" }, hint)];
    let grid;
    const filled = () => grid.rows().filter((row) => columns.some(({ name }) => row[name] !== undefined));
    const changed = () => {
      said.textContent = hint ?? "";
      write(filled());
      this.#changed();
    };
    later.push(() => {
      grid = new Grid(host, columns, rows.map((row, _id) => ({ ...row, _id })), { changed, say: (message) => { said.textContent = message; } });
      this.#grids.push(grid);
      this.#faults.push(() => faults(filled()));
    });
    const show = (problems) => {
      const located = problems.map((problem) => ({ ...problem, ...locate(problem, filled()) }));
      grid.showErrors([...faults(filled()), ...located.filter(({ id }) => id !== undefined)]);
      const [first] = grid.errors();
      toError.hidden = !first;
      toError.onclick = () => grid.select(first.id, first.column);
      return located.filter(({ id }) => id === undefined);
    };
    const toError = Controls.button("Show the error", null, "small wrong", { hidden: true });
    return { show, nodes: [host, el("div", { className: "actions" }, Controls.button("Add a row", () => grid.addRow(), "small"),
      Controls.button("Remove selected rows", () => grid.removeSelected(), "small"), toError, said)] };
  }

  #table(entry) {
    const { object, key, value, spec } = entry;
    const rows = value ?? [];
    if (!Array.isArray(rows) || !rows.every(StudyForm.#isObject)) return { nodes: this.#kept(object, key) };
    const own = this.#tables[key];
    const others = distinct(rows.flatMap(Object.keys)).filter((name) => !own.some((column) => column.name === name)).map((name) => ({ name }));
    const columns = [...own, ...others].map((column) => {
      const [, stem, ending] = /^(.*?)(_mw|_per_kw)?$/s.exec(column.name);
      const unit = { _mw: "MW", _per_kw: `${this.study.currency ?? "money"}/kW` }[ending] ?? "";
      return { ...column, title: Case.words(stem), unit, readAs: column.isNumber ? () => (column.isShare ? "share" : unit) : undefined };
    });
    const given = (row) => Object.fromEntries(columns.filter(({ name, needed }) => needed || row[name] !== undefined).map(({ name }) => [name, row[name] ?? null]));
    const grid = this.#grid(entry, columns, rows.map((row) => Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== null && cell !== ""))), {
      write: (edited) => { object[key] = edited.length > 0 ? edited.map(given) : undefined; },
      locate: (problem, edited) => ({ id: edited[/\[(\d+)]/.exec(problem.key)?.[1] - 1]?._id }),
      hint: columns.some(({ isShare }) => isShare) ? "Rates and shares are fractions here: type 0.15 or 15%." : undefined,
    });
    return spec.yieldsTo ? this.#yielding(entry, grid) : grid;
  }

  /** Says so while a figure of the user's own takes the place of the one that the table would give. */
  #yielding({ object, key, spec }, { nodes, show }) {
    const { label } = StudyWords.parts[this.study.method].find((part) => part.key === spec.yieldsTo);
    const note = el("p", { className: "warning overridden" }, `The answer uses the figure under “${label}”, and not these. `,
      Controls.button("Use the components", () => this.#reshape(object, spec.yieldsTo, undefined), "small"));
    return { nodes: [note, ...nodes], show: (problems) => {
      note.hidden = object[spec.yieldsTo] == null || !(object[key]?.length > 0);
      return show(problems);
    } };
  }

  #named(entry) {
    const { object, key, value, at, spec } = entry;
    const pairs = StudyForm.#isObject(value) ? Object.entries(value) : [value ?? []].flat().map((number) => ["", number]);
    const rows = pairs.map(([name, number]) => ({ name: name.trim() || undefined, value: number === null ? undefined : Controls.shown(spec, number) }));
    const isNameless = (edited) => !spec.times && edited.every((row) => row.name === undefined);
    // An object holds a key once, so a name that is repeated is kept with spaces after it until it is mended.
    const keys = (edited) => edited.map(({ name = "" }, i) => name + " ".repeat(edited.slice(0, i).filter((row) => (row.name ?? "") === name).length));
    const repeats = ({ name = "" }, i, edited) => edited.findIndex((row) => (row.name ?? "").toLowerCase() === name.toLowerCase()) < i;
    return this.#grid(entry, [{ name: "name", title: "Name" }, { name: "value", title: "Value", unit: spec.unit, readAs: () => spec.unit ?? "" }], rows, {
      write: (edited) => {
        const numbers = edited.map((row) => Controls.stored(spec, row.value) ?? null);
        object[key] = edited.length === 0 ? undefined : isNameless(edited) ? numbers : Object.fromEntries(keys(edited).map((name, i) => [name, numbers[i]]));
      },
      locate: (problem, edited) => ({
        id: edited[isNameless(edited) ? /\[(\d+)]$/.exec(problem.key)?.[1] - 1 : keys(edited).findIndex((name) => problem.key === `${at}.${name}`)]?._id,
        column: "value", message: spec.times ? Controls.inPercent(problem.message) : problem.message,
      }),
      faults: (edited) => (isNameless(edited) ? [] : edited.filter(repeats))
        .map((row) => ({ id: row._id, column: "name", message: "Another row has the same name. Change or remove one of them." })),
    });
  }

  /** A problem under the name of its part of the form, and in that part's unit. */
  inWords({ key, message, full }) {
    const [name, inner] = key.split(/[.[]/);
    const outer = [...StudyWords.heading, ...StudyWords.parts[this.study.method] ?? []].find((part) => part.key === name);
    const part = outer?.parts?.find((each) => each.key === inner) ?? outer;
    const row = part?.table && /\[(\d+)]/.exec(key)?.[1];
    return part ? `${part.label}${row ? `, row ${row}` : ""}: ${part.times ? Controls.inPercent(message) : message}` : full;
  }

  /** Whether the form holds something that the study's file could not. */
  hasFaults() {
    return this.#faults.some((faults) => faults().length > 0);
  }

  /** Shows each problem at the smallest part that holds it, and returns those that lie in none. */
  showProblems(problems) {
    this.#problems = problems;
    const paths = [...this.#places.keys()].toSorted((a, b) => b.length - a.length);
    const placed = groupBy(problems, ({ key }) => paths.find((path) => key === path || key.startsWith(`${path}.`) || key.startsWith(`${path}[`)));
    this.#places.forEach((show, path) => show(placed.get(path) ?? []));
    return placed.get(undefined) ?? [];
  }

  destroy() {
    this.#grids.splice(0).forEach((grid) => grid.destroy());
    this.#places.clear();
    this.#faults = [];
  }
}
