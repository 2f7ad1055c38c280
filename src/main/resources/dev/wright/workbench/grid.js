// An editable grid of rows, on Tabulator, with each error under its cell's row.
"use strict";
class Grid {
  #table;
  #errors = [];
  #marked = [];

  static plain(text) {
    const trimmed = String(text ?? "").trim();
    return trimmed === "" ? undefined : /^-?\d+(\.\d+)?(e-?\d+)?$/.test(trimmed) ? Number(trimmed) : trimmed;
  }

  /**
   * Each column is { name, title, unit, meaning, isNumber, choices }. Each row has its cells by column and a unique
   * `_id`. `changed` is called after each edit, and `isEdited(row, column)` says which cells to mark.
   */
  constructor(host, columns, rows, { changed, isEdited = () => false, height }) {
    this.columns = columns;
    this.isEdited = isEdited;
    this.#table = new Tabulator(host, {
      data: rows, index: "_id", height, layout: "fitDataFill", nestedFieldSeparator: false, placeholder: "No rows.",
      columns: columns.map((column, i) => ({ ...this.#column(column), cssClass: i === 0 ? "pinned" : undefined })),
      selectableRange: 1, selectableRangeClearCells: true, selectableRangeAutoFocus: false, editTriggerEvent: "dblclick",
      clipboard: true, clipboardCopyStyled: false, clipboardCopyConfig: { columnHeaders: false, formatCells: false }, clipboardCopyRowRange: "range",
      clipboardPasteParser: "range", clipboardPasteAction: "range",
      // Tab leaves the grid, and the arrows move in it.
      keybindings: { navNext: false, navPrev: false },
      rowFormatter: (row) => this.#decorate(row),
    });
    this.ready = new Promise((resolve) => { this.#table.on("tableBuilt", resolve); });
    this.ready.then(() => host.querySelectorAll(".tabulator-header, .tabulator-header-contents").forEach((header) => { header.tabIndex = -1; }));
    this.#table.on("cellEdited", (cell) => {
      changed();
      this.#decorate(cell.getRow());
    });
    this.#table.on("cellEditCancelled", (cell) => this.#decorate(cell.getRow()));
    this.#table.on("clipboardPasted", (text, data, pasted) => {
      changed();
      pasted.forEach((row) => this.#decorate(row.getComponent?.() ?? row));
    });
    this.#table.on("rangeChanged", () => requestAnimationFrame(() => this.#uncover()));
    host.addEventListener("keydown", (event) => {
      const types = event.key.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey;
      if ((types || event.key === "F2") && event.target.tagName !== "INPUT") this.#cell()?.edit();
    });
  }

  #column({ name, title, unit, meaning, isNumber, choices = [] }) {
    const { el } = Wright;
    const offered = choices.map((value) => ({ value, label: value }));
    return {
      field: name, headerSort: false, hozAlign: isNumber ? "right" : "left", minWidth: 84, maxInitialWidth: 260,
      titleFormatter: () => el("span", { title: meaning ?? "" }, title, el("small", {}, unit || "\u00a0")),
      formatter: (cell) => el("span", {}, String(cell.getValue() ?? "")),
      editor: choices.length > 0 ? "list" : "input",
      editorParams: choices.length > 0 ? { values: offered, autocomplete: true, freetext: true, listOnEmpty: true, allowEmpty: true }
        : { selectContents: true, elementAttributes: { "aria-label": title } },
    };
  }

  #decorate(row) {
    const errors = this.#errors.filter(({ id }) => id === row.getIndex());
    for (const cell of row.getCells()) {
      const error = errors.find(({ column }) => column === cell.getField());
      const element = cell.getElement();
      element.tabIndex = -1;
      element.classList.toggle("edited", this.isEdited(row.getData(), cell.getField()));
      element.ariaInvalid = String(error !== undefined);
      element.title = error?.message ?? (String(cell.getValue() ?? "").length > 30 ? cell.getValue() : "");
    }
    row.getElement().querySelectorAll(".cell-error").forEach((old) => old.remove());
    for (const { column, message } of errors.slice(0, 1)) {
      const title = this.columns.find(({ name }) => name === column)?.title;
      const note = Wright.el("div", { className: "cell-error", role: "alert" }, title ? `${title}: ${message}` : message);
      const cell = (row.getCells().find((each) => each.getField() === column) ?? row.getCells()[0]).getElement();
      row.getElement().append(note);
      // It starts at its cell, or ends there if it would run out of sight.
      const fits = cell.offsetLeft + note.offsetWidth <= this.#holder().scrollLeft + this.#holder().clientWidth;
      note.style.marginLeft = `${Math.max(0, cell.offsetLeft + (fits ? 0 : cell.offsetWidth - note.offsetWidth))}px`;
    }
  }

  #holder() {
    return this.#table.element.querySelector(".tabulator-tableholder");
  }

  /** The first column stays in view, and must not hide the cell that the arrows have reached. */
  #uncover() {
    if (!this.#holder()) return;
    const cells = this.#table.getRanges()[0]?.getCells().flat() ?? [];
    if (cells.length !== 1) return;
    const [own, first] = [cells[0], cells[0].getRow().getCells()[0]].map((cell) => cell.getElement());
    this.#holder().scrollLeft = Math.min(this.#holder().scrollLeft, own === first ? 0 : own.offsetLeft - first.offsetWidth);
  }

  #cell() {
    return this.#table.getRanges()[0]?.getCells().flat()[0];
  }

  rows() {
    return this.#table.getData();
  }

  /** Each is { id, column, message }. */
  async showErrors(errors) {
    await this.ready;
    this.#errors = errors;
    const ids = errors.map(({ id }) => id);
    this.#table.getRows().filter((row) => ids.includes(row.getIndex()) || this.#marked.includes(row.getIndex())).forEach((row) => this.#decorate(row));
    this.#marked = ids;
  }

  async filter(keeps) {
    await this.ready;
    this.#table.setFilter(keeps);
  }

  async add(cells) {
    const row = await this.#table.addRow(cells);
    await row.scrollTo("center", false);
    const [cell] = row.getCells();
    this.#table.addRange(cell, cell);
    setTimeout(() => cell.edit());
  }

  /** Those with a selected cell. */
  selectedRows() {
    return this.#table.getRanges().flatMap((range) => range.getRows());
  }

  destroy() {
    this.#table.destroy();
  }
}
