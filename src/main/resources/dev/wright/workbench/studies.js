// The tab of the cost studies. The answer follows the form, and a report is one step more.
"use strict";
(() => {
  const { el } = Wright;
  const list = el("div", { className: "side list" });
  const editor = el("div");
  const answer = el("div", { className: "answer", role: "status" });
  const actions = el("div", { className: "actions" });
  const histories = new Map();
  let tables;
  let form = null;
  let turn = 0;

  /** Each study that was opened, by name: its `json`, that as it was `saved`, and its file's `version`. */
  const opened = () => App.formValues("studies", {});
  const studies = () => App.contents.studies.filter(({ method }) => method && method !== "market");
  const chosen = () => studies().find(({ name }) => name === App.draft.forms.study) ?? studies()[0];
  const isEdited = (name) => Object.hasOwn(opened(), name) && !App.same(opened()[name].json, opened()[name].saved);

  const refusal = (text) => el("p", { className: "refusal" }, text);
  const showAnswer = (...lines) => answer.replaceChildren(el("h2", {}, "The answer"), ...lines);
  const isUnderScreen = ({ market }) => market?.constructor === Object && !market.scenario;

  const attempt = App.oneAtATime(async () => {
    const [mine, sent] = [form, JSON.stringify(form.study)];
    const { summary, warnings = [], problems } = await App.post("trial", { json: mine.study, scenario: isUnderScreen(mine.study) ? App.draft.scenario : {} })
      .catch(({ message }) => ({ summary: [], problems: [{ key: "", full: message }] }));
    if (mine !== form || sent !== JSON.stringify(form.study)) return;
    const others = form.showProblems(problems);
    const isMarked = problems.length > others.length || form.hasFaults();
    showAnswer(...isMarked ? [refusal("Mend what is marked in the form.")] : summary.map((line) => el("p", {}, line)),
      ...warnings.map((warning) => el("p", { className: "warning" }, form.inWords(warning))), ...others.map(({ full }) => refusal(full)));
    actions.firstChild.disabled = isMarked || problems.length > 0;
  });

  /** An edited study is saved as a file first, under the name that the user gives. So is a scenario that it builds on. */
  async function report(name) {
    await attempt();
    if (actions.firstChild.disabled) return;
    const work = opened()[name];
    const scenario = isUnderScreen(work.json) ? await Saving.nameToRun() : "";
    if (scenario === null) return;
    const json = scenario ? { ...work.json, market: { ...work.json.market, scenario } } : work.json;
    const values = { name: name.startsWith("my-") ? name : `my-${name}` };
    const save = async () => {
      const typed = (values.name ?? "").replace(/\s+/g, "-");
      const saved = await App.post("study", { name: typed, version: typed === name ? work.version : "", json });
      delete opened()[name];
      await App.loadContents();
      await choose(saved.name);
    };
    const fields = App.form(App.fields([{ key: "name", label: "Name", text: true, wide: true }], values, () => {}));
    if (!App.same(json, work.saved) && !await App.dialog("Save the study", fields, "Save and write the report", save)) return;
    await Jobs.start({ kind: "study", name: chosen().name });
  }

  function showList() {
    const entry = ({ name, title }) => el("button", { type: "button", ariaCurrent: String(name === chosen().name), onclick: App.whenSettled(() => choose(name)) },
      el("span", {}, title || name, el("small", {}, name)), isEdited(name) ? el("span", { className: "count edited" }, "edited") : null);
    App.redraw(list, [...Wright.groupBy(studies(), ({ method }) => method)]
      .flatMap(([method, own]) => [el("h2", {}, StudyWords.questions[method] ?? method), ...own.map(entry)]));
  }

  function changed(name) {
    histories.get(name).record();
    App.keep();
    if (Boolean(list.querySelector("[aria-current=true] .edited")) !== isEdited(name)) showList();
    attempt();
  }

  function showForm(name) {
    form?.destroy();
    form = new StudyForm(opened()[name].json, tables[chosen().method] ?? {}, () => changed(name));
    const { scrollTop } = editor.parentElement;
    editor.replaceChildren(el("h2", {}, StudyWords.questions[chosen().method] ?? name), form.element);
    form.draw();
    editor.parentElement.scrollTop = scrollTop;
  }

  function restore(name, json) {
    opened()[name].json = json;
    showForm(name);
    changed(name);
  }

  async function choose(name) {
    const mine = ++turn;
    tables ??= await App.get("study-tables");
    if (!isEdited(name)) {
      const { version, json } = await App.get("study", { name });
      await StudyForm.readNumbers(json);
      if (!App.same(json, opened()[name]?.saved)) histories.delete(name);
      opened()[name] = { version, json, saved: structuredClone(json) };
    }
    if (mine !== turn) return;
    Object.keys(opened()).filter((other) => other !== name && !isEdited(other)).forEach((other) => delete opened()[other]);
    App.draft.forms.study = name;
    App.keep();
    if (!histories.has(name)) histories.set(name, new UndoHistory(() => opened()[name].json, (json) => restore(name, json)));
    App.emit("history");
    showForm(name);
    showAnswer(App.hint("Working it out…"));
    App.redraw(actions, App.button("Write the report", () => report(name), "primary"),
      App.button("Undo my edits", () => restore(name, structuredClone(opened()[name].saved))));
    showList();
    await attempt();
  }

  App.tabs.studies = {
    title: "Cost studies",
    build: () => [list, el("div", { className: "main" }, editor), el("div", { className: "side aside" }, actions, Jobs.panel("study"), answer)],
    show: () => choose(chosen().name),
    history: () => form && histories.get(chosen().name),
  };
})();
