// The card of a lever. The server says what its fields are, what the case has now, and what is wrong.
import { el } from "../page/text.js";
import { forms } from "./case.js";
import * as Case from "./case.js";
import * as Controls from "./controls.js";
import { edited } from "./draft.js";
import * as Preview from "./preview.js";

const LONGEST_NARROW_UNIT = 12;

export const kind = (id) => forms.levers.find((lever) => lever.id === id);

/** The spec of `App.field` for one of a lever's fields. */
export const specOf = ({ key, label, type, unit, blank, slider, options }) => {
  const years = [...blank == null ? [] : [{ value: undefined, name: Case.words(blank) }], ...Case.yearOptions()];
  const control = { YEAR: { options: years }, CHOICE: { options }, TEXT: { text: true } }[type] ?? { unit, slider: slider.length > 0 ? slider : undefined };
  return { key, label, blank: blank ?? "", wide: unit.length > LONGEST_NARROW_UNIT, ...control };
};

/** Controls that write into a lever. `card` is the server's latest view of it. */
export const fields = (lever, card, changed) => card.fields
  .filter(({ key }) => key !== "applies_to" || card.region.members.length > 1)
  .map((field) => {
    const spec = specOf(field);
    const given = lever[spec.key];
    if (Array.isArray(given) && spec.key === "region") spec.options = [{ value: given, name: card.region.name }, ...spec.options];
    // A file may give a name in place of an id, or leave a choice out.
    const value = !spec.options || spec.options.some((option) => option.value === given) ? given : card.values[spec.key] ?? given;
    return Controls.field(spec, value, (typed) => {
      if (typed === undefined) delete lever[spec.key];
      else lever[spec.key] = typed;
      changed(spec);
    });
  });

export const sourceField = (lever, changed) => Controls.fields(
  [{ key: "source", label: "The source of your figures", text: true, blank: "assumption", wide: true }], lever, changed)[0];

/** Puts each problem at its field, and returns those that have none. */
export const placeProblems = (fields, problems) => {
  const isAt = ({ spec }, { column }) => [column, `${column}_percent`].includes(spec.key);
  fields.forEach((field) => field.showError(problems.find((problem) => isAt(field, problem))?.message));
  return problems.filter((problem) => !fields.some((field) => isAt(field, problem)));
};

/** What the case has before this card, in the card's own place. */
function nowText({ now, region, technology }) {
  const followed = Preview.chosenArea();
  const own = followed.members.length === 1 && now.byRegion[followed.members[0]];
  const place = own ? followed : region;
  const planned = now.outcome && Preview.inStartingPlan(now.outcome, region, technology);
  return [el("strong", {}, place ? `Now, in ${Preview.placeName(place)}: ` : "Now: "), `${own || now.text}.`, planned ? ` ${planned}` : ""];
}

/** Leaves alone the fields that are as they were, and the one being typed in, which would lose its caret. */
function redrawChanged(form, fields) {
  const shape = ({ spec }) => JSON.stringify(spec);
  const wanted = fields.map((field) => {
    const old = [...form.children].find(({ spec }) => spec.key === field.spec.key);
    if (!old || (shape(old) !== shape(field) && !old.matches(":focus-within"))) return field;
    old.querySelector("label").textContent = field.spec.label;
    return old;
  });
  [...form.children].filter((field) => !wanted.includes(field)).forEach((field) => field.remove());
  wanted.forEach((field, i) => form.children[i] === field || form.insertBefore(field, form.children[i] ?? null));
}

/** The body of a card, with an `update` for each new view of it. */
export const body = (lever, touched) => {
  const form = Controls.form();
  const now = el("p", { className: "today" });
  const listed = el("ul");
  const changed = ({ key }) => {
    // Another curve has other rates and prices.
    if (key === "curve") Object.keys(lever).filter((each) => /_percent$|_per_kw$/.test(each)).forEach((each) => delete lever[each]);
    touched(key);
    edited();
  };
  const sources = el("details", {}, el("summary", {}, "Sources"), listed, sourceField(lever, () => edited()));
  let drawn;
  const update = (card) => {
    if (card !== drawn) redrawChanged(form, fields(lever, card, changed));
    drawn = card;
    now.replaceChildren(...nowText(card));
    listed.replaceChildren(...card.now.sources.slice(0, 12).map((source) => el("li", {}, source)));
  };
  return { nodes: [form, now, sources], update };
};
