// The preview beside the levers: follows the server's latest, and says how far it can be trusted.
import { figure, fill, fit } from "../page/figure.js";
import { el, number } from "../page/text.js";
import * as Cards from "./cards.js";
import * as Case from "./case.js";
import { button, field, hint, redraw } from "./controls.js";
import { draft, keep, verdict } from "./draft.js";
import { showCard } from "./explore.js";
import * as PreviewCharts from "./preview-charts.js";
import { emit, get, on, pause, same } from "./server.js";

const STATUS = {
  SOLVING: "Working it out…",
  FIRST_LOOK: "A first look, which a wider search may change…",
  SEARCHED: "After a wider search. Nothing is proved.",
  NO_PLAN: "There is no plan.",
  NONE: "Mend the error to see a preview.",
};
const RETRY_MILLISECONDS = 2000;
const status = el("span", { id: "preview-status", role: "status" });
const chooser = el("div", { className: "follow" });
const notice = el("div");
const figures = el("div", { className: "figures" });
const caveat = hint("A short search in long periods: run the scenario for figures to quote. Resource cost leaves out carbon payments and subsidies.");
const pane = el("section", { id: "preview", ariaLabel: "Preview" },
  el("div", { className: "head" }, el("h2", { className: "badge" }, "Preview"), status, chooser), notice, figures, caveat);
let latest = { version: -1, edit: -1 };
let shown = null;

const among = (options, ...liked) => liked.map((id) => options.find(({ value }) => value === id)).find(Boolean);

/** The technology that a new lever or study starts with. */
export const subject = () => (among(Case.subjects(), draft.forms.subject, "wave_energy", "wave") ?? Case.subjects().at(-1))?.value;

/** What the preview shows: the user's choice, or else that of the lever in hand. */
export const followed = () => among(Case.generators(), draft.forms.subject, Cards.latestWith("technology")?.value, subject()) ?? Case.generators()[0];
export const chosenArea = () => among(Case.areas(), draft.forms.area) ?? Cards.latestWith("region") ?? Case.areas()[0] ?? { name: "", members: [] };

const isWorld = (area) => area.members.length === Case.areas()[0]?.members.length;
export const placeName = (area) => (area.group === "Groups" ? `the ${area.value} regions` : isWorld(area) && area.members.length > 1 ? "all regions" : area.name);

const startIn = (area) => shown && PreviewCharts.inArea(shown.start, area);

/** What the starting point emits in an area in these years, in Mt; null if that is not known. */
export const startEmissions = (area, from, until) => {
  const start = startIn(area);
  return start && until < start.years.at(-1) + start.lengths.at(-1) ? PreviewCharts.emitted(start, from, until) : null;
};

/** A sentence on what the starting point's plan has of the quantity that a lever bears on. */
export const inStartingPlan = ({ quantity, from, until }, area, technology) => {
  const start = startIn(area);
  if (!start) return "";
  if (quantity === "EMISSIONS") {
    const mt = startEmissions(area, from, until);
    return mt == null ? "" : `The starting point emits ${PreviewCharts.mass(mt)} in these years.`;
  }
  const period = Math.max(0, start.years.findLastIndex((year) => year <= from));
  return `In the starting point's plan it ${quantity === "SHARE"
    ? `has ${PreviewCharts.percent(PreviewCharts.shares(start, technology.members)[period])} of generation`
    : `has ${number(start.gw(technology.members)[period], 3)} GW`} in ${start.years[period]}.`;
};

const isCurrent = () => latest.edit === verdict.edit && verdict.problems.length === 0;

/** The first sentence of the first conflict, without the places of its rows. */
const conflict = () => latest.message.split("\n\n").at(latest.message.includes("\n\n") ? 1 : 0).replace(/ \[.*?\](?=[.\n]|$)/g, "").split(/(?<=\.) /)[0];

/** What goes wrong in the plan from a card on, if it `owns` the patch that is the cause. */
export const trouble = (owns) => {
  if (!isCurrent() || latest.cause < 0 || !owns({ patch: latest.cause, key: "" })) return "";
  const lead = latest.cause > 0 ? "With this card and those above it," : "With this card";
  return latest.stage === "NO_PLAN" ? `${lead} there is no plan. ${conflict()}` : `${lead} demand goes unmet. The preview says where and when.`;
};

export function draw() {
  if (!shown || !pane.checkVisibility()) return;
  const area = chosenArea();
  const [start, changed] = [shown.start, shown.changed].map((plan) => plan && PreviewCharts.inArea(plan, area));
  const subject = { ...followed(), name: followed().name.replace(" (all)", "") };
  const whose = placeName(area);
  const doubt = shown.stage === "SEARCHED" ? shown.doubtMillion : null;
  fill(figures, [el("h3", { className: "whose" }, `Figures for ${whose}`), PreviewCharts.headlines(start, changed, subject, doubt),
    ...PreviewCharts.charts(start, changed, subject).map((chart) => figure({ ...chart, title: `${chart.title}${isWorld(area) ? "" : `, ${area.name}`} (preview)` }))]);
  fit();
}

function refusal(message) {
  const { cause } = latest;
  return el("p", { className: "refusal", role: "alert" }, message,
    isCurrent() && cause >= 0 ? [" ", button("Show the card", () => showCard(cause), "small")] : null);
}

function showChoosers() {
  const choose = (key) => (value) => {
    draft.forms[key] = value;
    keep();
    show();
  };
  const area = chosenArea();
  const areas = among(Case.areas(), area.value) ? Case.areas() : [area, ...Case.areas()];
  redraw(chooser, field({ label: "Region", options: areas }, area.value, choose("area")),
    field({ label: "Follow", options: Case.generators() }, followed()?.value, choose("subject")));
}

let drawn;
function show() {
  const stage = verdict.problems.length > 0 ? "NONE" : isCurrent() ? latest.stage : "SOLVING";
  pane.dataset.stage = stage;
  pane.ariaBusy = String(stage === "SOLVING");
  status.textContent = STATUS[stage];
  if (isCurrent() && latest.start) shown = latest;
  const elsewhere = verdict.problems.filter(({ patch, key }) => patch < 0 && !key.startsWith("settings."));
  const unmet = shown && ["FIRST_LOOK", "SEARCHED", "SOLVING"].includes(stage) && PreviewCharts.unmet(shown.changed ?? shown.start);
  const messages = stage === "NO_PLAN" ? [latest.message] : unmet ? [unmet] : elsewhere.slice(0, 8).map(({ full }) => full);
  notice.replaceChildren(...messages.map(refusal));
  const state = [shown?.stage, shown?.start, shown?.changed, chosenArea(), followed(), Case.generators()];
  if (!same(state, drawn)) {
    drawn = state;
    showChoosers();
    draw();
  }
  emit("previewed");
}

async function follow() {
  for (;;) {
    try {
      latest = await get("preview", { after: latest.version });
    } catch (error) {
      status.textContent = error.message;
      await pause(RETRY_MILLISECONDS);
      continue;
    }
    show();
  }
}

export const start = () => {
  ["edited", "checked"].forEach((event) => on(event, show));
  show();
  follow();
  return pane;
};

/** Whether another tab has asked for a preview since this one did. */
export const isAnothers = () => verdict.edit >= 0 && latest.edit > verdict.edit;
