// Opens and saves scenarios, and says in the top bar whether the work is saved.
import { el } from "../page/text.js";
import * as Case from "./case.js";
import * as Controls from "./controls.js";
import { draft, edited, hasChanges, isUnsaved, keep, startName } from "./draft.js";
import { showTab } from "./main.js";
import { emit, get, on, post, same, settled } from "./server.js";
import * as Undo from "./undo.js";

/** What the case's folder holds. */
export let contents;

export const loadContents = async () => {
  const before = contents;
  contents = await get("contents");
  if (!same(before, contents)) emit("contents");
};

async function write(name, version) {
  const json = structuredClone(draft.scenario);
  const saved = await post("scenario", { name, version, json }).catch((error) => {
    throw error.status === 400 ? Object.assign(new Error(`The scenario was not saved. ${error.message}`), { status: 400 }) : error;
  });
  Object.assign(draft, { name: saved.name, version: saved.version, saved: json });
  keep();
  await loadContents();
  emit("saved");
}

/** Resolves to whether it was saved. `refusal` says why it could not be under its own name. */
export const saveAs = (refusal) => {
  const values = { description: draft.scenario.description };
  const fields = Controls.fields([
    { key: "name", label: "Name", text: true, wide: true, hint: "Such as wave-support. It is also the name of its results." },
    { key: "description", label: "What it is for", text: true, wide: true }], values, () => {});
  const content = [refusal ? el("p", { className: "warning" }, refusal) : null, Controls.form(fields)];
  return Controls.dialog("Save the scenario", content, "Save", () => {
    const name = (values.name ?? "").replace(/\s+/g, "-");
    const { description, ...rest } = draft.scenario;
    draft.scenario = { description: values.description, extends: rest.extends, ...rest };
    return write(name, name === draft.name ? draft.version : "");
  });
};

export const save = async () => {
  await settled();
  if (!draft.name) return saveAs();
  try {
    await write(draft.name, draft.version);
    return true;
  } catch (error) {
    if (error.status !== 409) throw error;
    return saveAs(error.message);
  }
};

/** The name by which a command finds what is on the screen, saved first if need be; null if it was not. */
export const nameToRun = async () => {
  await settled();
  if (!draft.name && !hasChanges()) return startName();
  // Running a scenario that was only opened leaves its file as it was written.
  const file = draft.name && !isUnsaved() && await get("scenario", { name: draft.name }).catch(() => null);
  return (file && file.version === draft.version) || await save() ? draft.name : null;
};

async function replaceWork({ name, version, json }) {
  const question = el("p", {}, "The scenario has changes that are not saved.");
  if (isUnsaved() && !await Controls.dialog("Discard your changes?", question, "Discard them")) return;
  Object.assign(draft, { name, version, scenario: json, saved: structuredClone(json) });
  emit("opened");
  await Case.load();
  edited({ reshaped: true });
  showTab();
}

async function open() {
  await loadContents();
  const entries = contents.scenarios.map(({ name, description }) => el("li", {}, el("button", {
    type: "button",
    onclick: async ({ target }) => {
      target.closest("dialog").close();
      const opened = await get("scenario", { name });
      if (opened.json?.constructor !== Object) throw new Error(`${name} is not a scenario.`);
      await replaceWork({ ...opened, json: await post("as-levers", { json: opened.json }) });
    },
  }, el("strong", {}, name), el("span", {}, description))));
  Controls.dialog("Open a scenario to edit", entries.length > 0 ? el("ul", { className: "choices" }, entries) : Controls.hint("This case has no scenarios yet."));
}

export const bar = () => {
  const name = el("strong");
  const state = el("span", { id: "save-state", role: "status" });
  const show = () => {
    name.textContent = draft.name || "New scenario";
    state.textContent = isUnsaved() ? "Not saved" : draft.name ? "Saved" : "";
    state.className = isUnsaved() ? "unsaved" : "";
  };
  ["edited", "saved"].forEach((event) => on(event, show));
  show();
  addEventListener("keydown", (event) => {
    if (event.key?.toLowerCase() !== "s" || !(event.ctrlKey || event.metaKey) || document.querySelector("dialog")) return;
    event.preventDefault();
    save();
  });
  return el("div", { className: "saving" }, el("div", { className: "name" }, name, state),
    Undo.buttons(), Controls.button("New", () => replaceWork({ name: "", version: "", json: {} })), Controls.button("Open", open),
    Controls.button("Save as", () => saveAs()), Controls.button("Save", save, "primary"));
};

/** What a job that starts now would run under. */
export const inWords = () => draft.name || (hasChanges() ? "your scenario, which is saved first" : startName() || "the case as it stands");

/** Saves a new study or sweep, and resolves to its name. It never takes an earlier one's file or results. */
export async function saveStudy(wanted, json) {
  for (let n = 1; ; n++) {
    const name = `${wanted.replace(/[^\p{L}\p{N}_-]/gu, "-").replace(/^-+/, "").slice(-54) || "study"}${n > 1 ? `-${n}` : ""}`;
    try {
      await post("study", { name, version: "", json });
      return name;
    } catch (error) {
      if (error.status !== 409) throw error;
    }
  }
}
