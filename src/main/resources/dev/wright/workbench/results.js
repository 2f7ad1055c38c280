// The case's result folders: to open, download, name, compare and delete.
import { el, number } from "../page/text.js";
import * as Controls from "./controls.js";
import * as Jobs from "./jobs.js";
import * as Run from "./run.js";
import { get, on, oneAtATime, post, same, url } from "./server.js";

const STATES = { STOPPED_EARLY: "Stopped early", UNFINISHED: "Stopped, with no report", BEING_WRITTEN: "Still being written" };
const POLL_MILLISECONDS = 1500;
const panels = [];
let results = [];
let ticked = [];
let timer;

export const link = (name, text, className = "") =>
  el("a", { href: url("/report", { name }), target: "_blank", rel: "noopener", className }, text);

const download = (name, as, text) => el("a", { href: url("/download", { name, as }), download: "", ariaLabel: `Download ${name}: ${text}` }, text);

async function rename(name) {
  const values = { name };
  const fields = Controls.fields([{ key: "name", label: "Name", text: true, wide: true, hint: "Its folder gets this name, and so do comparisons with it." }], values, () => {});
  const asked = Controls.dialog("Name the result", Controls.form(fields), "Rename", async () => {
    const renamed = await post("rename", { name, to: values.name ?? "" });
    ticked = ticked.map((each) => (each === name ? renamed.name : each));
  });
  fields[0].control.select();
  if (await asked) Jobs.watch();
  await show();
}

async function remove(name) {
  const question = el("p", {}, `The folder results/${name} is deleted, with all that is in it. This cannot be undone.`);
  if (await Controls.dialog(`Delete ${name}?`, question, "Delete", () => post("delete", { name }))) Jobs.watch();
  await show();
}

function about({ kind, title, plan }) {
  if (!plan) return title;
  return [plan.scenario || "The case as it stands", Run.effort(plan.solver), kind === "together" && "solved for a comparison",
    plan.stoppedBy === "time_limit" && "out of time"].filter(Boolean).join(", ");
}

function row(result, tick) {
  const { name, state, written, workbook, plan } = result;
  const hasReport = state === "FINISHED" || state === "STOPPED_EARLY";
  const box = plan && el("input", { type: "checkbox", checked: ticked.includes(name), ariaLabel: `Compare ${name}`, onchange: () => tick(name) });
  const action = (text, work, className = "quiet") => Controls.button(text, () => work(name), className, { ariaLabel: `${text}: ${name}` });
  const figures = [plan ? `${number(plan.costMillion, 6)} ${plan.currency}` : "", plan?.gap ?? ""];
  return el("tr", { ariaLabel: name }, tick && el("td", {}, box),
    el("td", {}, hasReport ? link(name, name) : name, el("small", {}, about(result)), STATES[state] && el("span", { className: "count edited" }, STATES[state])),
    tick && figures.map((text) => el("td", { className: "number" }, text)),
    el("td", { className: "when" }, new Date(written).toLocaleString("en-GB", { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" })),
    el("td", { className: "downloads" }, result.resumable ? action("Go on", Jobs.resume, "small") : null,
      hasReport ? [download(name, "html", "Report"), workbook ? download(name, "xlsx", "Excel") : null, download(name, "zip", "All files")] : null),
    el("td", { className: "manage" }, state === "BEING_WRITTEN" ? null : [action("Rename", rename), action("Delete", remove)]));
}

const table = (headings, rows) => el("table", {}, el("thead", {}, el("tr", {},
  headings.map((text) => el("th", { className: /^(Total|Gap)/.test(text) ? "number" : "" }, text)))), el("tbody", {}, rows));

function everything() {
  if (results.length === 0) return [el("h2", {}, "Results"), el("p", { className: "empty" }, "No results yet.")];
  const compare = Controls.button("Compare the ticked runs", () => Jobs.start({ kind: "compare", results: ticked }));
  const advice = Controls.hint();
  const advise = () => {
    compare.disabled = ticked.length < 2;
    advice.textContent = ticked.length < 2 ? "Tick two or more. Differences are from the one that you tick first." : `Differences will be from ${ticked[0]}.`;
  };
  const tick = (name) => {
    ticked = ticked.includes(name) ? ticked.filter((each) => each !== name) : [...ticked, name];
    advise();
  };
  advise();
  return [el("h2", {}, "Results"), table(["", "Report", "Total cost, million", "Gap", "Written", "Download", ""], results.map((result) => row(result, tick))),
    el("div", { className: "actions" }, compare, advice)];
}

function ofKind(wanted) {
  const own = results.filter(({ kind }) => kind === wanted);
  return own.length === 0 ? [] : [el("h2", {}, "Results"), table(["Report", "Written", "Download", ""], own.map((result) => row(result, null)))];
}

export const show = oneAtATime(async () => {
  const latest = await get("results");
  clearTimeout(timer);
  if (latest.some(({ state }) => state === "BEING_WRITTEN")) timer = setTimeout(show, POLL_MILLISECONDS);
  if (same(latest, results)) return;
  results = latest;
  ticked = ticked.filter((name) => results.some((result) => result.name === name));
  panels.forEach((show) => show());
});
on("results", show);

/** Lists the results of one kind of job, or with no kind all of them, to be compared. */
export const panel = (kind) => {
  const host = el("section", { className: "results", ariaLabel: "Results" });
  panels.push(() => Controls.redraw(host, kind ? ofKind(kind) : everything()));
  panels.at(-1)();
  return host;
};
