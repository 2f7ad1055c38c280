// A grid's keyboard and clipboard, as in a spreadsheet. Tabulator itself moves and stretches the selection, and copies it.
import { number } from "../page/text.js";
import { Grid } from "./grid.js";
import { on } from "./server.js";

export class GridKeys {
  #grid;
  #table;
  #listening = new AbortController();

  /** The column to which Enter returns, after a row was typed with Tab between its cells. */
  #firstTabbed = null;

  /** Whether the open cell is being typed over, so that every arrow leaves it. */
  #typesOver = false;
  #letsTabLeave = false;

  constructor(grid, table) {
    this.#grid = grid;
    this.#table = table;
    const { host } = grid;
    const options = { capture: true, signal: this.#listening.signal };
    host.addEventListener("keydown", (event) => this.#pressed(event), options);
    host.addEventListener("keyup", () => this.uncover(), options);
    host.addEventListener("mousedown", () => {
      this.#firstTabbed = null;
      this.#typesOver = false;
    }, options);
    host.addEventListener("focusin", ({ target }) => target.matches(".tabulator-tableholder:focus-visible") && grid.markSelected(true), options);
    // The browser aims a paste at the selected text, wherever the keyboard is.
    document.addEventListener("paste", (event) => host.contains(document.activeElement) && this.#paste(event), options);
    this.#listening.signal.onabort = on("commit", () => this.#commit());
  }

  /** The cells of tab-separated text. A spreadsheet ends its last line too, and quotes a cell that holds a line end. */
  static block(text) {
    const lines = [[]];
    const cells = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/gy;
    for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").replace(/\n$/, "").matchAll(cells)) {
      lines.at(-1).push(quoted?.replaceAll('""', '"') ?? plain);
      if (end === "") break;
      if (end === "\n") lines.push([]);
    }
    return lines;
  }

  editor() {
    return this.#grid.host.querySelector(".tabulator-cell.tabulator-editing input");
  }

  #range() {
    return this.#table.getRanges()[0];
  }

  /** The top left of the selection. */
  cell() {
    return this.#range()?.getRows()[0]?.getCells()[this.#range().getLeftEdge()];
  }

  redrawSelection() {
    const range = this.#range();
    if (range.getTopEdge() === range.getBottomEdge() && range.getLeftEdge() === range.getRightEdge()) range.setBounds(this.cell(), this.cell());
  }

  /** Opens the selected cell with all its text selected, or with the caret after `text`. */
  edit(text) {
    this.cell()?.edit();
    if (text === undefined || !this.editor()) return;
    this.editor().value = text;
    this.editor().setSelectionRange(text.length, text.length);
  }

  #commit() {
    this.editor()?.dispatchEvent(new Event("change"));
  }

  cancel() {
    if (this.editor()) this.cell().cancelEdit();
  }

  #pressed(event) {
    if (event.target.tagName === "BUTTON" || event.isComposing || ["Shift", "Control", "Meta", "Alt"].includes(event.key)) return;
    this.#grid.markSelected(true);
    const wasEscaped = this.#letsTabLeave;
    this.#letsTabLeave = event.key === "Escape" && !this.editor();
    if (event.key === "Tab" && wasEscaped) return;
    // AltGr, which types such signs as @ and €, shows as Ctrl and Alt together.
    const isCommand = event.metaKey || (event.ctrlKey && !event.altKey);
    if (!this.cell()) {
      // Tabulator's own keys fail where there is no cell.
      if (/^(Arrow|Enter)/.test(event.key) || (isCommand && event.key === "c")) event.stopPropagation();
    } else if (isCommand ? this.#commanded(event) : this.editor() ? this.#pressedInCell(event) : this.#pressedOnCell(event)) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  #commanded({ key }) {
    const letter = key.toLowerCase();
    if (this.editor()) {
      if (letter === "z") this.cancel();
      return letter === "z";
    }
    const rows = this.#table.getRows("active");
    if (key === "Home" || key === "End") return key === "Home" ? this.#goTo(0, 0) : this.#goTo(rows.length - 1, this.#grid.columns.length - 1);
    if (letter === "a") {
      this.#range().setBounds(rows[0].getCells()[0], rows.at(-1).getCells().at(-1));
    } else if (letter === "x") {
      this.#table.copyToClipboard();
      this.#fill([[""]]);
    }
    return letter === "a" || letter === "x";
  }

  #pressedOnCell({ key, shiftKey }) {
    if (key === "Tab") return this.#tab(shiftKey ? -1 : 1);
    if (/^(Arrow|Page|Home|End)/.test(key)) this.#firstTabbed = null;
    const [row, column] = [this.#range().getTopEdge(), this.#range().getLeftEdge()];
    if (key === "Home" || key === "End") return this.#goTo(row, key === "Home" ? 0 : this.#grid.columns.length - 1);
    if (key === "PageUp" || key === "PageDown") {
      const page = Math.max(1, this.#table.getRows("visible").length - 1);
      return this.#goTo(key === "PageUp" ? Math.max(0, row - page) : Math.min(row + page, this.#table.getDataCount("active") - 1), column);
    }
    this.#typesOver = key.length === 1;
    if (key === "Delete" || key === "Backspace") this.#fill([[""]]);
    else if (key === "Enter" && this.#firstTabbed !== null) this.#enter(shiftKey ? -1 : 1);
    else if (key === "Enter" || key === "F2") this.edit(this.cell().getValue());
    else {
      // The key then goes to the open cell, in place of its text.
      if (this.#typesOver) this.edit();
      return false;
    }
    return true;
  }

  #pressedInCell(event) {
    const { key, shiftKey } = event;
    const [down, right] = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[key] ?? [];
    const leaves = down !== undefined && !shiftKey && (down === 0 ? this.#typesOver : !this.editor().list);
    if (key !== "Tab" && key !== "Enter" && !leaves) {
      // Tabulator would take the arrows, Home and End from the text.
      if (key !== "Escape") event.stopPropagation();
      return false;
    }
    this.#commit();
    if (key === "Tab") this.#tab(shiftKey ? -1 : 1);
    else if (key === "Enter") this.#enter(shiftKey ? -1 : 1);
    else {
      this.#firstTabbed = null;
      this.#goTo(this.#range().getTopEdge() + down, this.#range().getLeftEdge() + right);
    }
    return true;
  }

  /** Returns whether there is such a cell. */
  #goTo(row, column) {
    const id = this.#table.getRows("active")[row]?.getIndex();
    return id !== undefined && column in this.#grid.columns && this.#grid.select(id, this.#grid.columns[column].name);
  }

  /** Returns false at either end of the grid, where Tab leaves it. */
  #tab(step) {
    const [row, column] = [this.#range().getTopEdge(), this.#range().getLeftEdge()];
    if (this.#goTo(row, column + step)) {
      this.#firstTabbed = Math.min(this.#firstTabbed ?? column, column + step);
      return true;
    }
    this.#firstTabbed = null;
    return this.#goTo(row + step, step > 0 ? 0 : this.#grid.columns.length - 1);
  }

  /** After the last row has been typed from cell to cell, there is a blank one to go on in. */
  #enter(step) {
    const [row, column] = [this.#range().getTopEdge() + step, this.#firstTabbed ?? this.#range().getLeftEdge()];
    if (this.#firstTabbed !== null && row === this.#table.getRows("active").length) this.#grid.grow(1);
    this.#firstTabbed = null;
    this.#goTo(row, column);
  }

  /** Brings the selected cell into view from the side, and from under the first column, which never scrolls. */
  uncover() {
    const [cell, holder] = [this.cell(), this.#grid.holder()];
    if (!cell || this.#range().getLeftEdge() !== this.#range().getRightEdge()) return;
    const [own, first] = [cell, cell.getRow().getCells()[0]].map((each) => each.getElement());
    if (!own.isConnected) return;
    const least = own.offsetLeft + own.offsetWidth - holder.clientWidth;
    holder.scrollLeft = own === first ? 0 : Math.min(Math.max(holder.scrollLeft, least), own.offsetLeft - first.offsetWidth);
  }

  #paste(event) {
    const text = event.clipboardData.getData("text/plain");
    if (this.editor() && !/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    if (text === "") return;
    this.cancel();
    this.#grid.markSelected(true);
    const left = this.cell() ? this.#range().getLeftEdge() : 0;
    const columns = this.#grid.columns.slice(left);
    const block = GridKeys.block(text);
    const isHeading = (cell, i) => [columns[i]?.name, columns[i]?.title.toLowerCase()].includes(cell.trim().toLowerCase());
    if (block.length > 1 && block[0].every(isHeading)) block.shift();
    if (block.length > Grid.MOST_PASTED_ROWS) {
      this.#grid.say(`Nothing was pasted: the block has more than the limit of ${number(Grid.MOST_PASTED_ROWS)} rows.`);
    } else if (block.some((line) => line.slice(columns.length).some((cell) => cell.trim() !== ""))) {
      this.#grid.say("Nothing was pasted: the block runs past the last column. Select the cell for its top left corner.");
    } else {
      this.#fill(block);
    }
  }

  /** Enters a block from the top left of the selection. It repeats to fill a selection that it fits a whole number of times. */
  #fill(block) {
    const range = this.#range();
    const [top, left] = this.cell() ? [range.getTopEdge(), range.getLeftEdge()] : [0, 0];
    const selected = this.cell() ? [range.getBottomEdge() - top + 1, range.getRightEdge() - left + 1] : [1, 1];
    const size = [block.length, block.reduce((widest, line) => Math.max(widest, line.length), 1)];
    const [height, width] = selected.every((length, i) => length % size[i] === 0) ? selected : size;
    const ids = this.#table.getRows("active").slice(top, top + height).map((row) => row.getIndex());
    ids.push(...this.#grid.grow(height - ids.length));
    const columns = this.#grid.columns.slice(left, left + width);
    this.#grid.enter(ids.flatMap((id, row) => columns.map(({ name }, column) => ({ id, column: name, text: block[row % size[0]][column % size[1]] })))
      .filter(({ text }) => text !== undefined));
  }

  destroy() {
    this.#listening.abort();
  }
}
