// Builds the page: the top bar, the tabs and the place where a refusal is shown.
import { fit } from "../page/figure.js";
import { el } from "../page/text.js";
import { loadForms } from "./case.js";
import * as Case from "./case.js";
import { button, dialog } from "./controls.js";
import { check, edited, isBehind, keep, loadDraft } from "./draft.js";
import { tab as explore } from "./explore.js";
import * as Jobs from "./jobs.js";
import { tab as market } from "./market-study.js";
import { tab as odds } from "./odds.js";
import * as Preview from "./preview.js";
import { tab as run } from "./run.js";
import { contents, loadContents } from "./saving.js";
import * as Saving from "./saving.js";
import { get, on, post, tabs } from "./server.js";
import { tab as studies } from "./studies.js";
import { tab as sweep } from "./sweep.js";
import { tab as tables } from "./tables.js";
import { showWelcome } from "./welcome.js";

Object.assign(tabs, { explore, tables, run, sweep, odds, market, studies });
const notice = el("div", { className: "notice", role: "alert", hidden: true });
const views = new Map();
const links = Object.entries(tabs).map(([id, { title }]) => el("a", { href: `#${id}` }, title));
let hasQuit = false;

// Whatever fails and is not shown at a field ends up here.
addEventListener("unhandledrejection", (event) => {
  if (hasQuit || event.reason.status !== undefined) event.preventDefault();
  notice.replaceChildren(el("p", {}, event.reason.message), button("Close", () => { notice.hidden = true; }, "small"));
  notice.hidden = false;
});

on("reconnected", () => { notice.hidden = true; });

export const showTab = ({ isRestored = false } = {}) => {
  const id = views.has(location.hash.slice(1)) ? location.hash.slice(1) : "explore";
  views.forEach((view, each) => { view.hidden = each !== id; });
  links.forEach((link) => { link.ariaCurrent = link.hash === `#${id}` ? "page" : null; });
  return tabs[id].show({ isRestored });
};

async function quit() {
  const words = Jobs.open().length > 0 ? "A job is running, and will be stopped. Your edits are kept for next time." : "Your edits are kept for next time.";
  if (!await dialog("Quit Wright?", el("p", {}, words), "Quit")) return;
  await keep();
  hasQuit = true;
  const { writing } = await post("quit", {});
  const job = writing ? "The job that was stopped needs a few more seconds to write what it has. You will find it under Results. " : "";
  document.body.replaceChildren(el("main", { className: "alone" }, el("div", {}, el("h1", {}, "Wright has stopped"), el("p", {}, `${job}Your work is in ${contents.folder}. You can close this tab.`))));
}

/** Another tab or program may have changed things while the user was away. */
async function catchUp() {
  if (hasQuit) return;
  if (await isBehind()) {
    location.reload();
    return;
  }
  await loadContents();
  Jobs.watch();
  if (await Case.load()) edited({ reshaped: true });
  else if (Preview.isAnothers()) await check();
}

function busy() {
  const sign = el("span", { className: "busy", role: "status" });
  on("jobs", () => {
    const { length } = Jobs.open();
    sign.textContent = length === 0 ? "" : `${length} running`;
  });
  return sign;
}

async function start() {
  document.body.append(notice);
  const welcome = await get("welcome");
  if (!welcome.open) {
    showWelcome(welcome);
    return;
  }
  await Promise.all([loadForms(), loadContents(), loadDraft()]);
  await Promise.all([check(), Case.load()]);
  document.title = `${Case.settings().name ?? "Case"} · Wright`;
  for (const [id, tab] of Object.entries(tabs)) views.set(id, el("div", { className: `view ${id}` }, tab.build()));
  document.body.replaceChildren(
    el("header", {}, el("h1", { className: "brand", title: contents.folder }, "Wright"), el("nav", {}, links), busy(), Saving.bar(), button("Quit", quit, "quiet")),
    el("main", {}, [...views.values()]), notice);
  addEventListener("hashchange", showTab);
  addEventListener("resize", fit);
  addEventListener("focus", catchUp);
  Jobs.watch();
  await showTab();
}

start();
