// The work in hand: an ordinary scenario, and what is typed in the other forms. The server keeps every change.
//
// Events: "edited" at each change of the scenario, "reshaped" when its cards must be built again, and "checked"
// when the server has judged it.
"use strict";
(() => {
  const CHECK_AFTER_MILLISECONDS = 150;
  const TRY_AGAIN_MILLISECONDS = 3000;
  const tab = crypto.randomUUID();
  let seen = 0;
  let count = 0;
  let unsent = false;
  let timer;

  /** `saved` is the scenario as its file has it, and `version` stands for that file. */
  App.draft = { scenario: {}, name: "", version: "", saved: {}, forms: {} };
  App.verdict = { edit: -1, problems: [], warnings: [] };

  App.patches = () => (Array.isArray(App.draft.scenario.patches) ? App.draft.scenario.patches : []);
  App.setPatches = (patches) => {
    App.draft.scenario.patches = patches.length > 0 ? patches : undefined;
  };
  App.startName = () => [App.draft.scenario.extends ?? []].flat().join("+");
  App.hasChanges = () => App.patches().length > 0 || App.draft.scenario.settings != null;
  App.isUnsaved = () => (App.draft.name ? !App.same(App.draft.scenario, App.draft.saved) : App.hasChanges());

  /** What is typed in a form, which starts as `defaults`. */
  App.formValues = (name, defaults) => {
    App.draft.forms[name] ??= defaults;
    return App.draft.forms[name];
  };

  /** Wraps work so that, if Wright does not answer, it is started `again` until it does. The failure is reported once. */
  function persisting(work, again) {
    let retry;
    let hasFailed = false;
    return async () => {
      clearTimeout(retry);
      try {
        await work();
        if (hasFailed) App.emit("reconnected");
        hasFailed = false;
      } catch (error) {
        if (error.status !== 0) throw error;
        hasFailed = true;
        retry = setTimeout(() => again().catch(() => {}), TRY_AGAIN_MILLISECONDS);
        throw error;
      }
    };
  }

  const store = (options) => App.post("draft", { tab, count: ++count, seen, json: App.draft }, options);
  const storeInTurn = App.oneAtATime(persisting(async () => {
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

  App.keep = () => {
    unsent = true;
    count++;
    return storeInTurn();
  };

  App.check = App.oneAtATime(persisting(async () => {
    const sent = structuredClone(App.draft.scenario);
    const verdict = await App.post("preview", { json: sent });
    if (!App.same(sent, App.draft.scenario)) return;
    App.verdict = verdict;
    App.emit("checked");
  }, () => App.check()));

  App.edited = ({ reshaped = false } = {}) => {
    App.verdict = { ...App.verdict, edit: -1 };
    App.keep();
    if (reshaped) {
      App.verdict.problems = [];
      App.emit("reshaped");
    }
    App.emit("edited");
    clearTimeout(timer);
    timer = setTimeout(App.check, CHECK_AFTER_MILLISECONDS);
  };

  App.loadDraft = async () => {
    const kept = await App.get("draft");
    seen = kept.revision;
    Object.assign(App.draft, kept.draft);
  };

  /** Whether another tab has changed the work since this one did. */
  App.isBehind = async () => !unsent && (await App.get("draft")).revision > seen && !unsent;

  addEventListener("pagehide", () => unsent && store({ keepalive: true }));
})();
