// The first screen with the bundled case, which cannot hold anyone's work.
import { el } from "../page/text.js";
import { fields, form, hint } from "./controls.js";
import { post } from "./server.js";

export const showWelcome = ({ suggestedFolder, usedBefore }) => {
  const values = { folder: suggestedFolder };
  const [field] = fields([{ key: "folder", label: "Folder", text: true, wide: true }], values, () => field.showError());
  const onsubmit = async (event) => {
    event.preventDefault();
    try {
      location.replace((await post("folder", { folder: values.folder ?? "" })).address);
    } catch (error) {
      field.showError(error.message);
    }
  };
  document.body.replaceChildren(el("main", { className: "alone" }, el("form", { onsubmit },
    el("p", { className: "brand" }, "Wright"), el("h1", {}, "Where shall your work be kept?"),
    el("p", {}, usedBefore ? "This is where you worked last time. Name a new folder to start afresh, with a copy of the world case."
      : "Wright puts a copy of its world case in a new folder, and saves your scenarios and results there."),
    form(field), hint("To go on with earlier work, name its folder, or a case's workbook. Nothing in it is replaced."),
    el("div", { className: "actions" }, el("button", { className: "button primary" }, "Start")))));
  field.control.focus();
};
