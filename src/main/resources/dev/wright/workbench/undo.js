// Undo and redo, one step at a time: the scenario's history, and the buttons and keys for that of the tab in view.
import * as Case from "./case.js";
import { button, currentGesture } from "./controls.js";
import { draft, edited } from "./draft.js";
import { showTab } from "./main.js";
import { awaited, emit, on, same, settled, tabs } from "./server.js";

export class UndoHistory {
  static #MOST_STEPS = 200;
  #read;
  #restore;

  /** Each is a state as JSON text, with the place in the page where the change to it was made. */
  #steps;
  #at;
  #gesture;

  /** `read()` gives the work as it is, and `restore(work, place)` puts an earlier or later state back. */
  constructor(read, restore) {
    this.#read = read;
    this.#restore = restore;
    this.clear();
  }

  clear() {
    this.#steps = [{ text: JSON.stringify(this.#read()) }];
    this.#at = 0;
    this.#gesture = null;
    emit("history");
  }

  /** Notes any change. All that one spell of typing or one drag of a slider does is one step. */
  record(place) {
    const text = JSON.stringify(this.#read());
    if (text === this.#steps[this.#at].text) return;
    const kept = this.#steps.slice(0, currentGesture && currentGesture === this.#gesture ? this.#at : this.#at + 1);
    const isBack = kept.at(-1).text === text;
    this.#steps = (isBack ? kept : [...kept, { text, place }]).slice(-UndoHistory.#MOST_STEPS);
    this.#at = this.#steps.length - 1;
    this.#gesture = isBack ? null : currentGesture;
    emit("history");
  }

  /** `by` is -1 to undo, and 1 to redo. */
  canMove(by) {
    return this.#at + by in this.#steps;
  }

  async move(by) {
    if (!this.canMove(by)) return;
    const { place } = this.#steps[Math.max(this.#at, this.#at + by)];
    this.#at += by;
    this.#gesture = null;
    emit("history");
    await this.#restore(JSON.parse(this.#steps[this.#at].text), place);
  }
}

const tab = () => (Object.hasOwn(tabs, location.hash.slice(1)) ? location.hash.slice(1) : "explore");
let ofScenario;

/** A tab whose work is not the scenario has a `history()` of its own. */
const inView = () => (tabs[tab()].history ? tabs[tab()].history() : ofScenario);

/** The description is typed when saving, and is no step. */
function withoutDescription() {
  const { description, ...rest } = draft.scenario;
  return rest;
}

/** It goes to where the step was made, so that nothing changes out of sight. */
async function restore(scenario, place) {
  const hasOtherStart = !same(scenario.extends, draft.scenario.extends);
  draft.scenario = { description: draft.scenario.description, ...scenario };
  if (place.tab === "tables") draft.forms.table = place.table;
  if (hasOtherStart) await Case.load();
  edited({ reshaped: true });
  if (place.tab === tab()) await showTab({ isRestored: true });
  else location.hash = place.tab;
}

async function move(by) {
  await settled();
  const stops = () => [...document.querySelectorAll(".view:not([hidden]) .field :is(input, select, textarea)")];
  const focused = stops().indexOf(document.activeElement);
  await awaited(inView()?.move(by) ?? Promise.resolve());
  if (document.activeElement === document.body) stops()[focused]?.focus({ preventScroll: true });
}

/** Text that is no part of the work, as in a dialog or the box for finding rows, has the browser's own undo. */
const isOtherText = ({ target }) => document.querySelector("dialog")
  || (target.matches("input[type=text], textarea") && (target.closest(".toolbar") || !target.closest(".explore, .tables, .studies")));

export const buttons = () => {
  ofScenario = new UndoHistory(withoutDescription, restore);
  on("edited", () => ofScenario.record({ tab: tab(), table: draft.forms.table }));
  on("opened", () => ofScenario.clear());
  const buttons = [["Undo", -1, "Ctrl+Z"], ["Redo", 1, "Ctrl+Y"]].map(([name, by, title]) => ({ by, button: button(name, () => move(by), "quiet", { title }) }));
  const show = () => buttons.forEach(({ by, button }) => { button.disabled = !inView()?.canMove(by); });
  on("history", show);
  addEventListener("hashchange", show);
  show();
  addEventListener("keydown", (event) => {
    const by = { z: event.shiftKey ? 1 : -1, y: 1 }[event.key?.toLowerCase()];
    if (!by || !(event.ctrlKey || event.metaKey) || event.altKey || isOtherText(event)) return;
    event.preventDefault();
    move(by);
  });
  return buttons.map(({ button }) => button);
};
