// The preview beside the levers: follows the server's latest, and says how far it can be trusted.
"use strict";
const Preview = {};
(() => {
  const { el } = Wright;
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
  const caveat = App.hint("A short search in long periods: run the scenario for figures to quote. Resource cost leaves out carbon payments and subsidies.");
  const pane = el("section", { id: "preview", ariaLabel: "Preview" },
    el("div", { className: "head" }, el("h2", { className: "badge" }, "Preview"), status, chooser), notice, figures, caveat);
  let latest = { version: -1, edit: -1 };
  let shown = null;

  const among = (options, ...liked) => liked.map((id) => options.find(({ value }) => value === id)).find(Boolean);

  /** The technology that a new lever or study starts with. */
  Preview.subject = () => (among(Case.subjects(), App.draft.forms.subject, "wave_energy", "wave") ?? Case.subjects().at(-1))?.value;

  /** What the preview shows: the user's choice, or else that of the lever in hand. */
  Preview.followed = () => among(Case.generators(), App.draft.forms.subject, Cards.latestWith("technology")?.value, Preview.subject()) ?? Case.generators()[0];
  Preview.area = () => among(Case.areas(), App.draft.forms.area) ?? Cards.latestWith("region") ?? Case.areas()[0] ?? { name: "", members: [] };

  const isWorld = (area) => area.members.length === Case.areas()[0]?.members.length;
  Preview.placeName = (area) => (area.group === "Groups" ? `the ${area.value} regions` : isWorld(area) && area.members.length > 1 ? "all regions" : area.name);

  const startIn = (area) => shown && PreviewCharts.inArea(shown.start, area);

  /** What the starting point emits in an area in these years, in Mt; null if that is not known. */
  Preview.startEmissions = (area, from, until) => {
    const start = startIn(area);
    return start && until < start.years.at(-1) + start.lengths.at(-1) ? PreviewCharts.emitted(start, from, until) : null;
  };

  /** A sentence on what the starting point's plan has of the quantity that a lever bears on. */
  Preview.inStartingPlan = ({ quantity, from, until }, area, technology) => {
    const start = startIn(area);
    if (!start) return "";
    if (quantity === "EMISSIONS") {
      const mt = Preview.startEmissions(area, from, until);
      return mt == null ? "" : `The starting point emits ${PreviewCharts.mass(mt)} in these years.`;
    }
    const period = Math.max(0, start.years.findLastIndex((year) => year <= from));
    return `In the starting point's plan it ${quantity === "SHARE"
      ? `has ${PreviewCharts.percent(PreviewCharts.shares(start, technology.members)[period])} of generation`
      : `has ${Wright.number(start.gw(technology.members)[period], 3)} GW`} in ${start.years[period]}.`;
  };

  const isCurrent = () => latest.edit === App.verdict.edit && App.verdict.problems.length === 0;

  /** The first sentence of the first conflict, without the places of its rows. */
  const conflict = () => latest.message.split("\n\n").at(latest.message.includes("\n\n") ? 1 : 0).replace(/ \[.*?\](?=[.\n]|$)/g, "").split(/(?<=\.) /)[0];

  /** What goes wrong in the plan from a card on, if it `owns` the patch that is the cause. */
  Preview.trouble = (owns) => {
    if (!isCurrent() || latest.cause < 0 || !owns({ patch: latest.cause, key: "" })) return "";
    const lead = latest.cause > 0 ? "With this card and those above it," : "With this card";
    return latest.stage === "NO_PLAN" ? `${lead} there is no plan. ${conflict()}` : `${lead} demand goes unmet. The preview says where and when.`;
  };

  function draw() {
    if (!shown || !pane.checkVisibility()) return;
    const area = Preview.area();
    const [start, changed] = [shown.start, shown.changed].map((plan) => plan && PreviewCharts.inArea(plan, area));
    const subject = { ...Preview.followed(), name: Preview.followed().name.replace(" (all)", "") };
    const whose = Preview.placeName(area);
    const doubt = shown.stage === "SEARCHED" ? shown.doubtMillion : null;
    Wright.fill(figures, [el("h3", { className: "whose" }, `Figures for ${whose}`), PreviewCharts.headlines(start, changed, subject, doubt),
      ...PreviewCharts.charts(start, changed, subject).map((chart) => Wright.figure({ ...chart, title: `${chart.title}${isWorld(area) ? "" : `, ${area.name}`} (preview)` }))]);
    Wright.fit();
  }

  function refusal(message) {
    const { cause } = latest;
    return el("p", { className: "refusal", role: "alert" }, message,
      isCurrent() && cause >= 0 ? [" ", App.button("Show the card", () => App.showCard(cause), "small")] : null);
  }

  function showChoosers() {
    const choose = (key) => (value) => {
      App.draft.forms[key] = value;
      App.keep();
      show();
    };
    const area = Preview.area();
    const areas = among(Case.areas(), area.value) ? Case.areas() : [area, ...Case.areas()];
    App.redraw(chooser, App.field({ label: "Region", options: areas }, area.value, choose("area")),
      App.field({ label: "Follow", options: Case.generators() }, Preview.followed()?.value, choose("subject")));
  }

  let drawn;
  function show() {
    const stage = App.verdict.problems.length > 0 ? "NONE" : isCurrent() ? latest.stage : "SOLVING";
    pane.dataset.stage = stage;
    pane.ariaBusy = String(stage === "SOLVING");
    status.textContent = STATUS[stage];
    if (isCurrent() && latest.start) shown = latest;
    const elsewhere = App.verdict.problems.filter(({ patch, key }) => patch < 0 && !key.startsWith("settings."));
    const unmet = shown && ["FIRST_LOOK", "SEARCHED", "SOLVING"].includes(stage) && PreviewCharts.unmet(shown.changed ?? shown.start);
    const messages = stage === "NO_PLAN" ? [latest.message] : unmet ? [unmet] : elsewhere.slice(0, 8).map(({ full }) => full);
    notice.replaceChildren(...messages.map(refusal));
    const state = [shown?.stage, shown?.start, shown?.changed, Preview.area(), Preview.followed(), Case.generators()];
    if (!App.same(state, drawn)) {
      drawn = state;
      showChoosers();
      draw();
    }
    App.emit("previewed");
  }

  async function follow() {
    for (;;) {
      try {
        latest = await App.get("preview", { after: latest.version });
      } catch (error) {
        status.textContent = error.message;
        await App.pause(RETRY_MILLISECONDS);
        continue;
      }
      show();
    }
  }

  Preview.start = () => {
    ["edited", "checked"].forEach((event) => App.on(event, show));
    show();
    follow();
    return pane;
  };
  Preview.draw = draw;

  /** Whether another tab has asked for a preview since this one did. */
  Preview.isAnothers = () => App.verdict.edit >= 0 && latest.edit > App.verdict.edit;
})();
