// Opens and saves scenarios, and says in the top bar whether the work is saved.
"use strict";
const Saving = {};
(() => {
  const { el } = Wright;

  App.loadContents = async () => {
    const before = App.contents;
    App.contents = await App.get("contents");
    if (!App.same(before, App.contents)) App.emit("contents");
  };

  async function write(name, version) {
    const json = structuredClone(App.draft.scenario);
    const saved = await App.post("scenario", { name, version, json }).catch((error) => {
      throw error.status === 400 ? Object.assign(new Error(`The scenario was not saved. ${error.message}`), { status: 400 }) : error;
    });
    Object.assign(App.draft, { name: saved.name, version: saved.version, saved: json });
    App.keep();
    await App.loadContents();
    App.emit("saved");
  }

  /** Resolves to whether it was saved. `refusal` says why it could not be under its own name. */
  Saving.saveAs = (refusal) => {
    const values = { description: App.draft.scenario.description };
    const fields = App.fields([
      { key: "name", label: "Name", text: true, wide: true, hint: "Such as wave-support. It is also the name of its results." },
      { key: "description", label: "What it is for", text: true, wide: true }], values, () => {});
    const content = [refusal ? el("p", { className: "warning" }, refusal) : null, App.form(fields)];
    return App.dialog("Save the scenario", content, "Save", () => {
      const name = (values.name ?? "").replace(/\s+/g, "-");
      const { description, ...rest } = App.draft.scenario;
      App.draft.scenario = { description: values.description, extends: rest.extends, ...rest };
      return write(name, name === App.draft.name ? App.draft.version : "");
    });
  };

  Saving.save = async () => {
    await App.settled();
    if (!App.draft.name) return Saving.saveAs();
    try {
      await write(App.draft.name, App.draft.version);
      return true;
    } catch (error) {
      if (error.status !== 409) throw error;
      return Saving.saveAs(error.message);
    }
  };

  /** The name by which a command finds what is on the screen, saved first if need be; null if it was not. */
  Saving.nameToRun = async () => {
    await App.settled();
    if (!App.draft.name && !App.hasChanges()) return App.startName();
    // Running a scenario that was only opened leaves its file as it was written.
    const file = App.draft.name && !App.isUnsaved() && await App.get("scenario", { name: App.draft.name }).catch(() => null);
    return (file && file.version === App.draft.version) || await Saving.save() ? App.draft.name : null;
  };

  async function replaceWork({ name, version, json }) {
    const question = el("p", {}, "The scenario has changes that are not saved.");
    if (App.isUnsaved() && !await App.dialog("Discard your changes?", question, "Discard them")) return;
    Object.assign(App.draft, { name, version, scenario: json, saved: structuredClone(json) });
    App.emit("opened");
    await Case.load();
    App.edited({ reshaped: true });
    App.showTab();
  }

  async function open() {
    await App.loadContents();
    const entries = App.contents.scenarios.map(({ name, description }) => el("li", {}, el("button", {
      type: "button",
      onclick: async ({ target }) => {
        target.closest("dialog").close();
        const opened = await App.get("scenario", { name });
        if (opened.json?.constructor !== Object) throw new Error(`${name} is not a scenario.`);
        await replaceWork({ ...opened, json: await App.post("as-levers", { json: opened.json }) });
      },
    }, el("strong", {}, name), el("span", {}, description))));
    App.dialog("Open a scenario to edit", entries.length > 0 ? el("ul", { className: "choices" }, entries) : App.hint("This case has no scenarios yet."));
  }

  Saving.bar = () => {
    const name = el("strong");
    const state = el("span", { id: "save-state", role: "status" });
    const show = () => {
      name.textContent = App.draft.name || "New scenario";
      state.textContent = App.isUnsaved() ? "Not saved" : App.draft.name ? "Saved" : "";
      state.className = App.isUnsaved() ? "unsaved" : "";
    };
    ["edited", "saved"].forEach((event) => App.on(event, show));
    show();
    addEventListener("keydown", (event) => {
      if (event.key?.toLowerCase() !== "s" || !(event.ctrlKey || event.metaKey) || document.querySelector("dialog")) return;
      event.preventDefault();
      Saving.save();
    });
    return el("div", { className: "saving" }, el("div", { className: "name" }, name, state),
      Undo.buttons(), App.button("New", () => replaceWork({ name: "", version: "", json: {} })), App.button("Open", open),
      App.button("Save as", () => Saving.saveAs()), App.button("Save", Saving.save, "primary"));
  };
})();
