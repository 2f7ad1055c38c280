// The first screen with the bundled case, which cannot hold anyone's work.
import { el } from "../page/text.js";
import { fields, form, hint } from "./controls.js";
import { post } from "./server.js";

export const showWelcome = ({ suggestedFolder, usedBefore, countries }) => {
  const values = { folder: suggestedFolder, country: "" };
  const [field] = fields([{ key: "folder", label: "Folder", text: true, wide: true }], values, () => field.showError());
  const [place] = fields([{ key: "country", label: "What to model",
    options: [{ value: "", name: "The world, in 13 regions" }, ...countries.map((name) => ({ value: name, name, group: "A country" }))],
    hint: "A country takes the learning of the rest of the world with it." }], values, () => field.showError());
  const onsubmit = async (event) => {
    event.preventDefault();
    try {
      location.replace((await post("folder", { folder: values.folder ?? "", country: values.country ?? "" })).address);
    } catch (error) {
      field.showError(error.message);
    }
  };
  document.body.replaceChildren(el("main", { className: "alone" }, el("form", { onsubmit },
    el("p", { className: "brand" }, "Wright"), el("h1", {}, "Where shall your work be kept?"),
    el("p", {}, usedBefore ? "This is where you worked last time. Name a new folder to start afresh, with the world or a country."
      : "Wright puts the case of the world, or of a country, in a new folder, and saves your scenarios and results there."),
    form(place, field), hint("To go on with earlier work, name its folder, or a case's workbook. Nothing in it is replaced."),
    el("div", { className: "actions" }, el("button", { className: "button primary" }, "Start")))));
  field.control.focus();
};
