// The tab of the market study: one technology's whole case, under the scenario on the screen.
"use strict";
(() => {
  const { el } = Wright;
  const form = el("div", { className: "side" });
  const QUESTIONS = [
    ["What share does it get?", "In the cheapest plan, and at the least and most in plans that cost almost the same."],
    ["What must it cost?", "The capital cost at which it breaks even, in each region and year."],
    ["What support does it need?", "The least after which market investors carry on unaided, and who pays and gains."],
    ["Which inputs decide that?", "Such as its floor and its resource, each set low and high."],
  ];

  function show() {
    const studies = App.contents.studies.filter(({ method }) => method === "market");
    const values = App.formValues("market", {});
    const settle = (key, options, first) => {
      if (!options.some(({ value }) => value === values[key])) values[key] = first;
      return { key, options, wide: true };
    };
    const regions = [{ value: "", name: "Leave it to the study" }, ...Case.areas()];
    const terms = settle("name", studies.map(({ name }) => ({ value: name, name })), "market");
    const fields = App.fields([
      { label: "Technology", ...settle("technology", Case.subjects(), Preview.subject()) },
      { label: "Who gives the support", ...settle("region", regions, ""), hint: "Unless its file names one, the study takes the region where the technology comes nearest to paying." },
      ...studies.length > 1 ? [{ label: "Study file", ...terms }] : []], values, App.keep);
    const run = async () => {
      const scenario = await Saving.nameToRun();
      if (scenario !== null) await Jobs.start({ kind: "market", ...values, scenario });
    };
    const under = App.draft.name || (App.hasChanges() ? "your scenario, which is saved first" : App.startName() || "the case as it stands");
    App.redraw(form, el("h2", {}, "Study a technology's market"), App.hint(`Under ${under}.`), App.form(fields),
      el("div", { className: "choice" }, App.button("Run the study", run, "primary"),
        App.hint("It solves the case twenty to thirty times, which takes minutes for the world. If you stop it, it goes on from where it was next time.")));
  }

  App.tabs.market = {
    title: "Market study",
    build: () => {
      App.on("saved", show);
      return [form, el("div", { className: "main" }, Jobs.panel("market"), el("section", {}, el("h2", {}, "One page answers four questions"),
        el("dl", { className: "questions" }, QUESTIONS.flatMap(([question, answer]) => [el("dt", {}, question), el("dd", {}, answer)]))))];
    },
    show,
  };
})();
