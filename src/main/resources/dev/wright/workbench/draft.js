// The work in hand: an ordinary scenario, and what is typed in the other forms. The server keeps every change.
//
// Events: "edited" at each change of the scenario, "reshaped" when its cards must be built again, and "checked"
// when the server has judged it.
import { emit, get, oneAtATime, post, same } from "./server.js";

const CHECK_AFTER_MILLISECONDS = 150;
const TRY_AGAIN_MILLISECONDS = 3000;
const tab = crypto.randomUUID();
let seen = 0;
let count = 0;
let unsent = false;
let timer;

/** `saved` is the scenario as its file has it, and `version` stands for that file. */
export const draft = { scenario: {}, name: "", version: "", saved: {}, forms: {} };
export let verdict = { edit: -1, problems: [], warnings: [] };

export const patches = () => (Array.isArray(draft.scenario.patches) ? draft.scenario.patches : []);
export const setPatches = (patches) => {
  draft.scenario.patches = patches.length > 0 ? patches : undefined;
};
export const startName = () => [draft.scenario.extends ?? []].flat().join("+");
export const hasChanges = () => patches().length > 0 || draft.scenario.settings != null;
export const isUnsaved = () => (draft.name ? !same(draft.scenario, draft.saved) : hasChanges());

/** What is typed in a form, which starts as `defaults`. */
export const formValues = (name, defaults) => {
  draft.forms[name] ??= defaults;
  return draft.forms[name];
};

/** Wraps work so that, if Wright does not answer, it is started `again` until it does. The failure is reported once. */
function persisting(work, again) {
  let retry;
  let hasFailed = false;
  return async () => {
    clearTimeout(retry);
    try {
      await work();
      if (hasFailed) emit("reconnected");
      hasFailed = false;
    } catch (error) {
      if (error.status !== 0) throw error;
      hasFailed = true;
      retry = setTimeout(() => again().catch(() => {}), TRY_AGAIN_MILLISECONDS);
      throw error;
    }
  };
}

const store = (options) => post("draft", { tab, count: ++count, seen, json: draft }, options);
const storeInTurn = oneAtATime(persisting(async () => {
  const turn = count + 1;
  try {
    seen = await store();
    if (count === turn) unsent = false;
  } catch (error) {
    if (error.status !== 409) throw error;
    unsent = false;
    location.reload();
  }
}, () => storeInTurn()));

export const keep = () => {
  unsent = true;
  count++;
  return storeInTurn();
};

export const check = oneAtATime(persisting(async () => {
  const sent = structuredClone(draft.scenario);
  const answer = await post("preview", { json: sent });
  if (!same(sent, draft.scenario)) return;
  verdict = answer;
  emit("checked");
}, () => check()));

export const edited = ({ reshaped = false } = {}) => {
  verdict = { ...verdict, edit: -1 };
  keep();
  if (reshaped) {
    verdict.problems = [];
    emit("reshaped");
  }
  emit("edited");
  clearTimeout(timer);
  timer = setTimeout(check, CHECK_AFTER_MILLISECONDS);
};

export const loadDraft = async () => {
  const kept = await get("draft");
  seen = kept.revision;
  Object.assign(draft, kept.draft);
};

/** Whether another tab has changed the work since this one did. */
export const isBehind = async () => !unsent && (await get("draft")).revision > seen && !unsent;

addEventListener("pagehide", () => unsent && store({ keepalive: true }));
