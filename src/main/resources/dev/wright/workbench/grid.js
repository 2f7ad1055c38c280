// An editable grid of rows, on Tabulator, with each error under its cell's row. grid-keys.js has its keys and clipboard.
import { el, groupBy } from "../page/text.js";
import { choiceButtons, unanswered } from "./controls.js";
import { GridKeys } from "./grid-keys.js";
import { awaited, readNumbers } from "./server.js";

export class Grid {
  static MOST_PASTED_ROWS = 10_000;
  static #TALLEST_NOTE = 70;
  static #made = 0;

  #table;
  #options;

  /** The rows as the server has read them, by id. Tabulator holds only their text. */
  #rows;
  #nextId;
  #queue = Promise.resolve();
  #waiting = 0;
  #readings = new Map();
  #errors = [];
  #marked = new Set();
  #keeps = null;
  #isDestroyed = false;

  /**
   * Each column is { name, title, unit, meaning, choices }, and one of numbers has `readAs(row)`, the unit in which its
   * cell is read. Each row has its cells by column and a unique whole `_id`. The options are:
   * - `changed(rows)`, called once for each entry, paste or removal;
   * - `isEdited(row, column)`, which says which cells to mark, and `identify(row)`, by which a row keeps the selection;
   * - `say(message)`, which tells the user why nothing happened, and `showed()`, called once errors are drawn;
   * - `firstNewId()`, below which no new row is numbered;
   * - `height`, without which the grid grows with its rows.
   */
  constructor(host, columns, rows, options) {
    this.host = host;
    this.columns = columns;
    this.#options = { isEdited: () => false, identify: (row) => row._id, ...options };
    this.#take(rows);
    const lists = columns.map(({ choices = [] }) => choices.length > 0
      && el("datalist", { id: `choices-${++Grid.#made}` }, choices.map((value) => el("option", { value }))));
    host.style.height = this.#height();
    this.#table = new Tabulator(host, {
      data: rows.map((row) => this.#texts(row)), index: "_id", height: this.#height(), layout: "fitDataFill", nestedFieldSeparator: false,
      placeholder: "No rows. Add one, or click here and paste.",
      columns: columns.map((column, i) => ({ ...this.#column(column, lists[i]), cssClass: i === 0 ? "pinned" : undefined })),
      selectableRange: 1, selectableRangeAutoFocus: false, editTriggerEvent: "dblclick",
      clipboard: "copy", clipboardCopyStyled: false, clipboardCopyConfig: { columnHeaders: false, formatCells: false }, clipboardCopyRowRange: "range",
      keybindings: { navNext: false, navPrev: false, scrollPageUp: false, scrollPageDown: false, scrollToStart: false, scrollToEnd: false },
      rowFormatter: (row) => this.#decorate(row),
    });
    this.ready = new Promise((resolve) => { this.#table.on("tableBuilt", resolve); }).then(() => {
      host.querySelectorAll(".tabulator-header, .tabulator-header-contents").forEach((header) => { header.tabIndex = -1; });
      host.append(...lists.filter(Boolean));
    });
    this.#table.on("cellEdited", (cell) => this.enter([{ id: cell.getRow().getIndex(), column: cell.getField(), text: cell.getValue() }]));
    this.#table.on("cellEditCancelled", (cell) => this.#decorate(cell.getRow()));
    this.#table.on("cellMouseDown", () => this.markSelected(true));
    this.keys = new GridKeys(this, this.#table);
    this.#askAgain();
  }

  #column({ name, title, unit, meaning, readAs }, list) {
    return {
      field: name, headerSort: false, hozAlign: readAs ? "right" : "left", minWidth: 84, maxInitialWidth: 260,
      titleFormatter: () => el("span", { title: meaning ?? "" }, title, el("small", {}, unit || "\u00a0")),
      formatter: (cell) => el("span", {}, cell.getValue()),
      editor: "input",
      editorParams: { selectContents: true, elementAttributes: { "aria-label": title, autocomplete: "off", ...list ? { list: list.id } : {} } },
    };
  }

  #take(rows) {
    this.#rows = new Map(rows.map((row) => [row._id, { ...row }]));
    this.#nextId = rows.reduce((next, row) => Math.max(next, row._id + 1), this.#options.firstNewId?.() ?? 0);
  }

  #texts(row) {
    return { ...Object.fromEntries(this.columns.map(({ name }) => [name, String(row[name] ?? "")])), _id: row._id };
  }

  #height() {
    return this.#options.height ?? `${Math.min(380, 120 + 28 * this.#rows.size)}px`;
  }

  #resize() {
    if (this.host.style.height !== this.#height()) this.#table.setHeight(this.#height());
  }

  /** Runs work after all that came before it, since the server's answers may overtake each other. */
  #inTurn(work) {
    this.#waiting++;
    const done = this.#queue.then(() => this.ready).then(() => (this.#isDestroyed ? undefined : work())).finally(() => this.#waiting--);
    this.#queue = done.catch(() => {});
    return awaited(done);
  }

  /** What the server is asked about a cell; null if that is not text in a column of numbers. */
  #question(row, column) {
    return column.readAs && typeof row[column.name] === "string" ? { text: row[column.name], unit: column.readAs(row) } : null;
  }

  /** Text in a column of numbers could not be read when it was typed, so it gets its question again. */
  #askAgain() {
    return this.#inTurn(async () => {
      const asked = this.rows().flatMap((row) => this.columns.map((column) => this.#question(row, column))).filter(Boolean);
      (await readNumbers(asked)).forEach((reading, i) => this.#readings.set(JSON.stringify(asked[i]), reading));
      if (asked.length > 0) await this.showErrors(this.#errors);
    });
  }

  /** Puts each { id, column, text } in its cell, as one change. */
  enter(entries) {
    return this.#inTurn(async () => {
      const cells = entries.map(({ id, column, text }) => ({ row: this.#rows.get(id), column: this.columns.find(({ name }) => name === column), text: text.trim() }))
        .filter(({ row, column, text }) => row && text !== String(row[column.name] ?? ""));
      cells.forEach(({ row, column, text }) => { row[column.name] = text || undefined; });
      const numbers = cells.filter(({ row, column }) => this.#question(row, column));
      const readings = await readNumbers(numbers.map(({ row, column }) => this.#question(row, column)))
        .catch(({ message }) => numbers.map(() => ({ value: null, problem: message, choices: [] })));
      numbers.forEach(({ row, column, text }, i) => {
        row[column.name] = readings[i].problem ? unanswered(text) : readings[i].value ?? undefined;
        if (readings[i].problem) this.#readings.set(JSON.stringify(this.#question(row, column)), readings[i]);
      });
      if (cells.length > 0) this.#options.changed(this.rows());
      if (!this.#isDestroyed) this.#show(entries);
    });
  }

  #show(entries) {
    const shown = new Map(this.#table.getRows().map((row) => [row.getIndex(), row]));
    for (const [id, own] of groupBy(entries.filter((entry) => shown.has(entry.id)), (entry) => entry.id)) {
      const [row, texts] = [shown.get(id), this.#texts(this.#rows.get(id))];
      const differing = own.map(({ column }) => column).filter((column) => row.getData()[column] !== texts[column]);
      if (differing.length > 0) row.update(Object.fromEntries(differing.map((column) => [column, texts[column]])));
      this.#marked.add(id);
    }
    return this.showErrors(this.#errors);
  }

  #unreadIn(row) {
    return this.columns.filter((column) => this.#question(row, column)).map((column) => ({ column: column.name, reading: this.#readings.get(JSON.stringify(this.#question(row, column))) }))
      .filter(({ reading }) => reading?.problem).map(({ column, reading }) => ({ id: row._id, column, message: reading.problem, choices: reading.choices }));
  }

  /** The errors of these rows, each as { id, column, message }. What could not be read comes first, and a cell has one. */
  errors(rows = this.rows()) {
    const given = groupBy(this.#errors, ({ id }) => id);
    return rows.flatMap((row) => [...this.#unreadIn(row), ...given.get(row._id) ?? []]
      .filter((error, i, all) => all.findIndex(({ column }) => column === error.column) === i));
  }

  /** Such as "Year: Not a number." */
  inWords({ column, message }) {
    const title = this.columns.find(({ name }) => name === column)?.title;
    return title ? `${title}: ${message}` : message;
  }

  #decorate(row) {
    const own = this.#rows.get(row.getIndex());
    if (!own) return;
    const errors = this.errors([own]);
    for (const cell of row.getCells()) {
      const error = errors.find(({ column }) => column === cell.getField());
      const element = cell.getElement();
      element.tabIndex = -1;
      element.classList.toggle("edited", this.#options.isEdited(own, cell.getField()));
      element.ariaInvalid = String(error !== undefined);
      element.title = error?.message ?? (cell.getValue().length > 30 ? cell.getValue() : "");
    }
    const [error] = errors;
    const old = row.getElement().querySelector(".cell-error");
    if (old && old.firstChild.textContent === (error && this.inWords(error))) {
      this.#place(old, row, error);
      return;
    }
    old?.remove();
    if (!error) return;
    const answer = (choice) => {
      this.select(error.id, error.column);
      return this.enter([{ ...error, text: choice.toExponential() }]);
    };
    const note = el("div", { className: "cell-error", role: "alert" }, this.inWords(error), choiceButtons(error.choices ?? [], answer));
    row.getElement().append(note);
    this.#place(note, row, error);
  }

  /** A note starts at its cell, or ends there if it would run out of sight. */
  #place(note, row, { column }) {
    const cell = (row.getCell(column || this.columns[0].name) || row.getCells()[0]).getElement();
    const fits = cell.offsetLeft + note.offsetWidth <= this.holder().scrollLeft + this.holder().clientWidth;
    note.style.marginLeft = `${Math.max(0, cell.offsetLeft + (fits ? 0 : cell.offsetWidth - note.offsetWidth))}px`;
  }

  /** Each is { id, column, message }. */
  async showErrors(errors) {
    this.#errors = errors;
    await this.ready;
    if (this.#isDestroyed) return;
    const now = new Set(this.errors().map(({ id }) => id));
    this.#table.getRows().filter((row) => now.has(row.getIndex()) || this.#marked.has(row.getIndex())).forEach((row) => this.#decorate(row));
    if (now.size + this.#marked.size > 0) this.#followNotes();
    this.#marked = now;
    this.#options.showed?.();
  }

  /** A note makes its row taller, which moves the selected cell, and may push it just out of view. */
  #followNotes() {
    const row = this.host.contains(document.activeElement) && this.keys.cell()?.getRow();
    if (!row || !row.getElement().isConnected) return;
    if (Math.abs(this.#outOfView(row)) < Grid.#TALLEST_NOTE) this.holder().scrollTop += this.#outOfView(row);
    this.keys.redrawSelection();
  }

  /** The part that scrolls, and has the keyboard. */
  holder() {
    return this.host.querySelector(".tabulator-tableholder");
  }

  rows() {
    return [...this.#rows.values()];
  }

  /** Tabulator always has a range, but it is the user's selection only once they have made it. */
  markSelected(isSelected) {
    this.host.classList.toggle("has-selection", isSelected);
  }

  /** How far the grid must scroll down for the whole of a row to show. */
  #outOfView(row) {
    const [inner, outer] = [row.getElement(), this.holder()].map((element) => element.getBoundingClientRect());
    return Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.top - this.holder().clientHeight));
  }

  /** Selects a cell and brings it into view. A column that the grid lacks stands for the first. */
  select(id, column, { focus = true } = {}) {
    const row = this.#table.getRows("active").find((each) => each.getIndex() === id);
    if (!row) return false;
    const cell = row.getCells().find((each) => each.getField() === column) ?? row.getCells()[0];
    const holder = this.holder();
    if (row.getElement().isConnected) holder.scrollTop += this.#outOfView(row);
    else row.scrollTo("center", true);
    this.#table.getRanges()[0].setBounds(cell, cell);
    this.keys.uncover();
    this.#decorate(row);
    this.markSelected(true);
    if (focus) holder.focus({ preventScroll: true });
    return true;
  }

  #deselect() {
    const [first] = this.#table.getRows("active")[0]?.getCells() ?? [];
    if (first) this.#table.getRanges()[0].setBounds(first, first);
    this.markSelected(false);
  }

  /** Hides the rows that do not pass now. Rows that are added or edited later stay in view. */
  async filter(keeps) {
    this.#keeps = keeps;
    await this.ready;
    this.#hide();
    this.#deselect();
  }

  #hide() {
    const hidden = new Set(this.#keeps ? this.rows().filter((row) => !this.#keeps(row)).map((row) => row._id) : []);
    this.#table.setFilter((row) => !hidden.has(row._id));
  }

  /** Adds blank rows at the end, and returns their ids. */
  grow(count) {
    const added = Array.from({ length: count }, () => ({ _id: this.#nextId++ }));
    added.forEach((row) => this.#rows.set(row._id, row));
    if (count > 0) this.#table.addData(added.map((row) => this.#texts(row)));
    this.#resize();
    return added.map((row) => row._id);
  }

  addRow() {
    this.select(this.grow(1)[0]);
  }

  removeSelected() {
    const rows = this.host.classList.contains("has-selection") ? this.#table.getRanges()[0].getRows() : [];
    if (rows.length === 0) {
      this.say("No row is selected. Click a cell of the row to remove, or drag over several.");
      return;
    }
    this.#deselect();
    rows.forEach((row) => this.#rows.delete(row.getIndex()));
    this.#table.replaceData(this.rows().map((row) => this.#texts(row)));
    this.#resize();
    this.#options.changed(this.rows());
  }

  say(message) {
    this.#options.say(message);
  }

  /**
   * Shows what `makeRows()` gives, which is called once all that was typed has taken effect. The selection stays on its
   * row, with anything that is being typed. With `showsChange` it goes to the first cell that differs.
   */
  async replace(makeRows, showsChange) {
    await this.ready;
    while (this.#waiting > 0) await this.#queue;
    if (this.#isDestroyed) return;
    const { identify } = this.#options;
    const cell = this.host.classList.contains("has-selection") && this.keys.cell();
    const at = cell && { key: identify(this.#rows.get(cell.getRow().getIndex())), column: cell.getField() };
    const [typed, focus, before] = [this.keys.editor()?.value, this.host.contains(document.activeElement), this.#rows];
    const rows = makeRows();
    if (!rows) return;
    this.keys.cancel();
    this.#take(rows);
    this.#table.replaceData(rows.map((row) => this.#texts(row)));
    this.#hide();
    this.#deselect();
    const differs = (row) => this.columns.find(({ name }) => (row[name] ?? "") !== (before.get(row._id)?.[name] ?? ""));
    const changed = showsChange && rows.find(differs);
    const same = at && rows.find((row) => identify(row) === at.key);
    if (!(changed && this.select(changed._id, differs(changed).name, { focus })) && same && this.select(same._id, at.column, { focus }) && typed !== undefined) {
      this.keys.edit(typed);
    }
    await this.#askAgain();
  }

  destroy() {
    this.#isDestroyed = true;
    this.keys.destroy();
    this.ready.then(() => this.#table.destroy());
  }
}
