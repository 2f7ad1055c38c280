// The commands that are running or have run, with their progress. The server runs them, so they outlast the page.
import { distinct, el } from "../page/text.js";
import { button, command, dialog, hint, redraw } from "./controls.js";
import { showTab } from "./main.js";
import * as Results from "./results.js";
import { contents } from "./saving.js";
import { emit, get, oneAtATime, pause, post, tabs } from "./server.js";

const POLL_MILLISECONDS = 600;
const STATUS = { WAITING: "Waiting its turn", RUNNING: "Running", STOPPING: "Stopping", DONE: "Done", STOPPED: "Stopped", FAILED: "Failed" };
const KEEPS_PLAN = ["Stopping keeps the best plan so far.", "It is writing its best plan so far."];
const KEEPS_RUNS = ["Stopping keeps the runs that are done."];
const ON_STOP = { run: KEEPS_PLAN, together: KEEPS_PLAN, sweep: KEEPS_RUNS, market: KEEPS_RUNS, odds: KEEPS_RUNS };
const panels = [];
let jobs = [];
let justStarted = null;

// The second click of a double click would land on whatever the first one brought up.
addEventListener("click", (event) => {
  if (event.detail < 2 || !event.target.closest?.(".button.primary, :is(.job, .results, .main table) .button")) return;
  event.preventDefault();
  event.stopPropagation();
}, { capture: true });

const isOpen = (job) => ["WAITING", "RUNNING", "STOPPING"].includes(job.status);
const clock = (seconds) => (seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`);
export const open = () => jobs.filter(isOpen);

export const watch = oneAtATime(async () => {
  do {
    const before = jobs;
    const latest = await get("jobs");
    // A job that was ordered meanwhile may be missing from this answer.
    if (jobs !== before) continue;
    const wasOpen = open().length;
    jobs = latest;
    panels.forEach((show) => show());
    emit("jobs");
    if (open().length < wasOpen || open().length === 0) emit("results");
  } while (open().length > 0 && await pause(POLL_MILLISECONDS).then(() => true));
});

/** Orders a job, and brings its card into view on whichever tab shows its kind. */
async function order(request, body) {
  const job = await post(request, body);
  jobs = [...jobs.filter(({ id }) => id !== job.id), job];
  justStarted = job.id;
  panels.forEach((show) => show());
  emit("results");
  watch();
}
export const start = (body) => order("jobs", body);
export const resume = (name) => order("resume", { name });

async function ask(request, body) {
  await post(request, body);
  watch();
}

async function stopAtOnce({ id }) {
  const question = el("p", {}, "The job has not yet written its best plan. If you end it now, that plan is lost.");
  if (await dialog("End it at once?", question, "End it")) await ask("stop", { id, atOnce: true });
}

function offers(job) {
  const { id, status, results: [result] } = job;
  const stop = button("Stop", () => ask("stop", { id }), "", { disabled: status === "STOPPING" });
  if (status === "WAITING") return [stop];
  const [onStop = "", whileStopping = ""] = ON_STOP[job.kind] ?? [];
  if (status === "RUNNING") return [stop, hint(onStop)];
  if (status === "STOPPING") return [stop, hint(whileStopping), button("End it at once", () => stopAtOnce(job), "quiet")];
  const isResumable = result && !job.reported && ON_STOP[job.kind] === KEEPS_RUNS;
  return [job.reported && Results.link(result, "Open the report", "button primary"),
    isResumable && button("Go on", () => resume(result), "primary"),
    hint(result ? `Kept as ${new Intl.ListFormat("en-GB").format(job.results)}.` : "Nothing was written."),
    button("Dismiss", () => ask("dismiss", { id }), "quiet dismiss")];
}

function progress(job) {
  const { standing } = job;
  if (!isOpen(job)) return null;
  const done = job.lines.map((line) => /^(Stage )?(\d+) of (\d+)(?::| runs done)/.exec(line)).findLast(Boolean);
  const figure = (label, value) => el("div", {}, el("dt", {}, label), el("dd", {}, value || "not yet"));
  return [el("progress", { ariaLabel: "Progress", ...done && { max: done[3], value: done[1] ? done[2] - 0.5 : done[2] } }),
    standing ? el("dl", { className: "standing" }, figure("Stage", standing.phase), figure("Best cost, million", standing.cost),
      figure("No plan costs less than", standing.bound), figure("Gap", standing.gapPercent && `${standing.gapPercent}%`))
      : distinct([done?.[1] && done.input, job.lines.at(-1)].filter(Boolean)).map((line) => hint(line))].flat();
}

/** The parts that change are filled in place, so that the keyboard's focus and an opened log stay. */
function jobCard(first) {
  const [state, live, actions] = [el("span", { className: "state" }), el("div"), el("div", { className: "actions" })];
  const log = el("pre");
  const details = el("details", {}, el("summary", {}, "What it printed"), log);
  const card = el("section", { className: "card job", ariaLabel: first.title }, el("div", { className: "head" }, el("h3", {}, first.title), state),
    live, actions, command(contents.goThere, first.command), details);
  let shown = "";
  card.update = (job) => {
    state.textContent = STATUS[job.status] + (job.status === "WAITING" ? "" : `, ${clock(job.seconds)}`);
    if (log.textContent !== job.lines.join("\n")) log.textContent = job.lines.join("\n");
    live.replaceChildren(...progress(job) ?? []);
    const stage = JSON.stringify([job.status, job.results]);
    if (shown === stage) return;
    shown = stage;
    redraw(actions, offers(job));
    if (card.dataset.status === job.status) return;
    card.dataset.status = job.status;
    details.open ||= job.status === "FAILED" || (job.status === "DONE" && job.kind !== "run");
  };
  return card;
}

function reveal(card) {
  justStarted = null;
  const view = card.closest(".view");
  if (view?.hidden) {
    location.hash = Object.keys(tabs).find((id) => view.classList.contains(id));
    showTab();
  }
  card.scrollIntoView({ block: "nearest" });
}

/** Shows the jobs of these kinds, the latest first. Under those of a sweep or a market study are its results. */
export const panel = (...kinds) => {
  const host = el("div", { className: "cards jobs" });
  const cards = new Map();
  const show = () => {
    const own = jobs.filter(({ kind }) => kinds.includes(kind));
    for (const [id, card] of cards) {
      if (own.some((job) => job.id === id)) continue;
      card.remove();
      cards.delete(id);
    }
    for (const job of own) {
      if (!cards.has(job.id)) {
        host.querySelectorAll("details").forEach((earlier) => { earlier.open = false; });
        cards.set(job.id, jobCard(job));
        host.prepend(cards.get(job.id));
      }
      cards.get(job.id).update(job);
      if (job.id === justStarted) reveal(cards.get(job.id));
    }
  };
  panels.push(show);
  show();
  return ON_STOP[kinds[0]] === KEEPS_RUNS ? el("div", { className: "jobs-and-results" }, host, Results.panel(kinds[0])) : host;
};
