// Buttons, labelled fields and dialogs.
import { el, groupBy } from "../page/text.js";
import { awaited, readNumbers, settled, whenSettled } from "./server.js";

let lastId = 0;

/** Without the noise of binary fractions: 15.000000000000002 is 15. */
export const tidy = (number) => Number(number.toPrecision(12));

/** Text that could not be read, as the work keeps it. With a question mark, no reader of files takes 13.000 for 13. */
export const unanswered = (text) => (/^[-+−\d\s.,'’e]+%?$/i.test(text) ? `${text}?` : text);

/** A stored number is shown as `times` its value. */
export const PERCENT = { unit: "%", times: 100 };
export const shown = ({ times = 1 }, value) => (typeof value === "number" ? tidy(times * value) : value ?? "");
export const stored = ({ times = 1 }, value) => (typeof value === "number" && times !== 1 ? tidy(value / times) : value);

export const button = (text, onclick, className = "", properties = {}) =>
  el("button", { type: "button", className: `button ${className}`, onclick: onclick && whenSettled(onclick), ...properties }, text);

export const hint = (...text) => el("p", { className: "hint" }, text);

/** What a study answers, from pairs of a question and its answer. */
export const questions = (title, pairs) => el("section", {}, el("h2", {}, title),
  el("dl", { className: "questions" }, pairs.flatMap(([question, answer]) => [el("dt", {}, question), el("dd", {}, answer)])));

export const command = (...lines) => {
  const copy = button("Copy", async () => {
    await navigator.clipboard.writeText(lines.join("\n"));
    copy.textContent = "Copied";
  }, "small");
  return el("div", { className: "command" }, el("code", {}, lines.join("\n")), copy);
};

function select(spec, value, change) {
  const known = spec.options.some((option) => option.value === value);
  const options = known || value === undefined ? spec.options : [{ value, name: String(value) }, ...spec.options];
  const list = el("select");
  for (const [group, members] of groupBy(options, (option) => option.group)) {
    const items = members.map((option) => el("option", { selected: option.value === value, chosen: option.value }, option.name));
    list.append(...(group ? [el("optgroup", { label: group }, items)] : items));
  }
  list.onchange = whenSettled(() => change(list.selectedOptions[0].chosen));
  return [list];
}

/** The buttons that answer a question about an ambiguous number. */
export const choiceButtons = (choices, choose) => choices.map((choice) => button(String(choice), () => choose(choice), "small"));

/** The slider grows to hold a value that lies beyond its ends. */
function slideTo(slider, [min, max, step], value) {
  const beyond = (end) => tidy(end + Math.sign(value - end) * step * Math.ceil((Math.abs(value - end) + Math.abs(value) / 4) / step));
  slider.min = value < min ? beyond(min) : min;
  slider.max = value > max ? beyond(max) : max;
  slider.value = value;
}

function number(spec, value, change, ask) {
  const box = el("input", { type: "text", inputMode: "decimal", className: "amount", value: shown(spec, value), placeholder: spec.blank ?? "" });
  const slider = spec.slider && el("input", { type: "range", step: spec.slider[2], ariaLabel: `${spec.label} slider` });
  const follow = (shown) => slider && slideTo(slider, spec.slider, shown ?? (Number.parseFloat(box.placeholder) || spec.slider[0]));
  let turn = 0;
  const set = (shown) => {
    turn++;
    box.value = shown;
    ask();
    change(stored(spec, shown));
  };
  const read = async (report) => {
    const [mine, text] = [++turn, box.value.trim()];
    const [reading] = await readNumbers([{ text, unit: spec.unit ?? "" }]).catch(({ message }) => [{ value: null, problem: message, choices: [] }]);
    if (mine !== turn) return;
    ask(reading.problem, choiceButtons(reading.choices, (choice) => {
      box.focus();
      follow(choice);
      set(choice);
    }));
    if (!reading.problem) follow(reading.value);
    report(reading.problem ? text : stored(spec, reading.value ?? undefined));
  };
  box.oninput = () => awaited(read(change));
  if (slider) slider.oninput = () => set(Number(slider.value));
  follow(typeof value === "number" ? shown(spec, value) : null);
  // Text that could not be read last time gets its question again.
  if (typeof value === "string") awaited(read(() => {}));
  return [box, spec.unit ? el("span", { className: "unit" }, spec.unit) : null, slider];
}

const text = (spec, value, change) => [el(spec.rows ? "textarea" : "input", {
  ...spec.rows ? { rows: spec.rows } : { type: "text" }, value: value ?? "", placeholder: spec.blank ?? "", oninput: ({ target }) => change(target.value.trim() || undefined) })];

/** Stands for one spell of typing in a field, or one drag of a slider, while that field reports a change. */
export let currentGesture = null;

/**
 * A labelled control: a list if the spec has `options`, text if it has `text`, and else a number with any `unit`
 * and `slider`. Its `showError` puts a message under it, or takes it away.
 *
 * The server reads a number. `change` then gets that number, undefined for a blank, or the text as typed if it is
 * unreadable or ambiguous. Until that is mended, the field's `isUnread()` is true and it says why.
 */
export const field = (spec, value, change) => {
  const error = el("p", { className: "error", role: "alert" });
  const answers = el("div", { className: "actions answers" });
  const messages = { reading: "", given: "" };
  const show = (changed) => {
    Object.assign(messages, changed);
    error.textContent = messages.reading || messages.given;
    control.ariaInvalid = String(error.textContent !== "");
  };
  const ask = (reading = "", buttons = []) => {
    answers.replaceChildren(...buttons);
    show({ reading, given: "" });
  };
  let gesture = {};
  const report = (changed) => {
    currentGesture = spec.options ? null : gesture;
    try {
      return change(changed);
    } finally {
      currentGesture = null;
    }
  };
  const parts = (spec.options ? select : spec.text ? text : number)(spec, value, report, ask);
  const [control] = parts;
  control.id = `field-${++lastId}`;
  error.id = `${control.id}-error`;
  control.setAttribute("aria-describedby", error.id);
  const entry = el("div", { className: "entry" }, parts);
  entry.onpointerdown = () => { gesture = {}; };
  // A slider that is pressed moves before it takes the focus.
  entry.addEventListener("focusin", () => { gesture = entry.matches(":active") ? gesture : {}; });
  const field = el("div", { className: spec.slider || spec.wide ? "field wide" : "field" },
    el("label", { htmlFor: control.id }, spec.label), entry, spec.hint ? hint(spec.hint) : null, error, answers);
  const showError = (message = "") => show({ given: spec.times === 100 ? inPercent(message) : message });
  return Object.assign(field, { spec, control, showError, isUnread: () => messages.reading !== "" });
};

/** A message about a fraction, for a field that shows it in percent. */
export const inPercent = (message) => message.replace(/ ?(Rates and shares are fractions|Growth is a fraction).*/, "")
  .replace(/\b(from|to|above|below|at least|at most) (-?\d+(?:\.\d+)?)(?!\.?\d|%)/g, (all, word, bound) => `${word} ${tidy(100 * bound)}%`);

/** A field for each spec, which edits `values` under its `key`. */
export const fields = (specs, values, changed) => specs.map((spec) => field(spec, values[spec.key], (value) => {
  values[spec.key] = value;
  changed(spec);
}));

export const form = (...fields) => el("div", { className: "fields" }, fields.flat());

export const checkbox = (label, checked, change) => el("label", { className: "check" },
  el("input", { type: "checkbox", checked, onchange: ({ target }) => change(target.checked) }), label);

/** Replaces what an element holds, and keeps the keyboard's place in it. */
export const redraw = (host, ...nodes) => {
  const stops = () => [...host.querySelectorAll("input, select, button, a, summary")];
  const place = stops().indexOf(document.activeElement);
  host.replaceChildren(...nodes.flat().filter(Boolean));
  stops()[place]?.focus({ preventScroll: true });
};

/**
 * Asks something, and resolves to whether it was accepted. The dialog stays open if `accept` returns false, and
 * shows any error that it throws.
 */
export const dialog = (title, content, acceptLabel, accept = () => true) => new Promise((resolve) => {
  const error = el("p", { className: "error", role: "alert" });
  const form = el("form", {}, el("h2", {}, title), el("div", { className: "content" }, content), error,
    el("div", { className: "actions" }, button("Cancel", () => dialog.close()),
      acceptLabel ? el("button", { className: "button primary" }, acceptLabel) : null));
  const dialog = el("dialog", { ariaLabel: title }, form);
  form.onsubmit = async (event) => {
    event.preventDefault();
    error.textContent = "";
    try {
      await settled();
      const unread = [...form.querySelectorAll(".field")].find((field) => field.isUnread());
      if (unread) unread.control.focus();
      else if (await accept() !== false) dialog.close("accepted");
    } catch (refusal) {
      error.textContent = refusal.message;
    }
  };
  dialog.onclose = () => {
    dialog.remove();
    resolve(dialog.returnValue === "accepted");
  };
  document.body.append(dialog);
  dialog.showModal();
});
