// The form of a lever that adds a technology. Later changes name it by its id, so they follow it when it is renamed or removed.
import { distinct, el } from "../page/text.js";
import * as Cards from "./cards.js";
import { dialog, form, hint } from "./controls.js";
import { draft, edited, formValues, keep, patches, setPatches } from "./draft.js";
import * as LeverCard from "./lever-card.js";
import { post } from "./server.js";

const NAMING = ["technology", "original", "curve"];
const LAST_MAIN_FIELD = "largest_share_percent";

export const is = (lever) => ["new-technology", "copy-technology"].includes(lever);

const partsOf = (patch) => [patch, patch?.where, patch?.set, ...Array.isArray(patch?.add) ? patch.add : []].filter((part) => part?.constructor === Object);

/** Whether a patch or lever names any of these ids. */
export const isNamedIn = (patch, ids) => partsOf(patch).some((part) => NAMING.some((key) => ids.includes(part[key])));

function rename(patches, before, after) {
  const renamed = (id) => (before.includes(id) ? after[before.indexOf(id)] ?? after[0] : id);
  for (const part of patches.flatMap(partsOf)) {
    for (const key of NAMING.filter((each) => part[each] != null)) part[key] = Array.isArray(part[key]) ? part[key].map(renamed) : renamed(part[key]);
  }
}

/** Resolves to the lever's card if the case accepts it, and otherwise shows each error at its field. */
async function attempt(earlier, lever, fields) {
  const verdict = await post("preview", { json: { ...draft.scenario, patches: [...earlier, lever] }, tried: true });
  const problems = verdict.problems.filter(({ patch }) => patch === earlier.length);
  const others = LeverCard.placeProblems(fields, problems);
  const wrong = fields.find(({ control }) => control.ariaInvalid === "true");
  wrong?.closest("details")?.setAttribute("open", "");
  wrong?.control.focus();
  const card = verdict.cards[earlier.length];
  if (others.length > 0 || !card) throw new Error(distinct((card ? others : verdict.problems).map(({ message }) => message)).join("\n"));
  return problems.length === 0 && card;
}

/** Asks for a new technology, or changes the one that is `old`. */
export const ask = async (card, old) => {
  const { title, help } = LeverCard.kind(card.lever);
  const lever = old ? structuredClone(old) : formValues(card.lever, { lever: card.lever, ...card.values });
  const all = LeverCard.fields(lever, card, keep);
  const count = all.findIndex(({ spec }) => spec.key === LAST_MAIN_FIELD) + 1 || all.length;
  all[0].classList.add("wide");
  const content = [hint(help, old || count === all.length ? "" : " The figures are only examples: put in your own."),
    form(all.slice(0, count), LeverCard.sourceField(lever, keep)),
    count < all.length ? el("details", {}, el("summary", {}, "Fuel, storage, groups and more"), form(all.slice(count))) : null];
  await dialog(title, content, old ? "Change it" : "Add it", async () => {
    const place = old ? patches().indexOf(old) : patches().length;
    const accepted = await attempt(patches().slice(0, place), lever, all);
    if (!accepted) return false;
    const later = patches().slice(place + 1);
    if (old) {
      rename(later, card.defines, accepted.defines);
      // A name that was given in Tables would hide the new one.
      if (lever.name !== old.name) later.filter(({ where }) => where?.technology === accepted.defines[0]).forEach(({ set }) => set?.name && Object.assign(set, { name: lever.name }));
    }
    setPatches([...patches().slice(0, place), lever, ...later]);
    delete draft.forms[card.lever];
    [draft.forms.subject] = accepted.defines;
    Cards.know(lever, accepted);
    edited({ reshaped: true });
    return true;
  });
};
