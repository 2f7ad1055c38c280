// The first tab: a starting point and the levers on it, beside the preview.
import { el, groupBy } from "../page/text.js";
import * as Cards from "./cards.js";
import { forms } from "./case.js";
import * as Case from "./case.js";
import * as Controls from "./controls.js";
import { draft, edited, verdict } from "./draft.js";
import * as Preview from "./preview.js";
import { contents } from "./saving.js";
import { awaited, on } from "./server.js";

const start = el("div", { className: "start" });
const list = el("div", { className: "cards" });
const doubts = el("div");
const menu = el("div", { className: "menu" });

// It stays in view when the cards have pushed the menu out of it.
const toMenu = el("h2", { className: "to-menu" }, el("button", { type: "button", id: "add-lever", onclick: () => {
  menu.scrollIntoView({ block: "end" });
  menu.querySelector("button").focus();
} }, "Add a lever"));

/** A list for each scenario that it starts from, and one more on request, as scenarios combine. */
function showStart(oneMore = false) {
  const scenarios = contents.scenarios.filter(({ name }) => name !== draft.name);
  const names = [draft.scenario.extends ?? []].flat();
  const field = (name, i) => {
    const others = scenarios.filter((each) => each.name === name || !names.includes(each.name));
    const options = [{ value: "", name: i === 0 ? "The case as it stands" : "Nothing more" }, ...others.map((each) => ({ value: each.name, name: each.name, group: "Scenarios" }))];
    const hint = name ? scenarios.find((each) => each.name === name)?.description : i === 0 && Case.settings().description;
    return Controls.field({ label: i === 0 ? "Start from" : "and then", options, hint }, name, async (chosen) => {
      const now = names.toSpliced(i, 1, chosen).filter(Boolean);
      draft.scenario.extends = now.length > 1 ? now : now[0];
      edited({ reshaped: true });
      await Case.load();
    });
  };
  const isOpen = oneMore || names.length === 0;
  Controls.redraw(start, [...names, ...isOpen ? [""] : []].map(field), isOpen ? null : Controls.button("Combine with another scenario", () => showStart(true), "quiet"));
}

/** In the order of the clicks, though each asks the server. */
let adding = Promise.resolve();
function add({ id }) {
  adding = adding.catch(() => {}).then(async () => {
    if (!await Cards.add(id)) return;
    list.lastChild.scrollIntoView({ block: "nearest" });
    list.lastChild.querySelector(".field :is(input, select)").focus();
  });
  return awaited(adding);
}

function showMenu() {
  Controls.redraw(menu, [...groupBy(forms.levers, (lever) => lever.group)].map(([group, levers]) =>
    el("div", { role: "group", ariaLabel: group }, el("h3", {}, group),
      el("div", { className: "chips" }, levers.map((lever) => Controls.button(lever.title, () => add(lever), "chip", { title: lever.help }))))));
}

function updateCards() {
  const cards = [...list.children];
  cards.forEach((card) => card.update());
  const warnings = verdict.warnings.filter((warning) => !cards.some((card) => card.owns(warning)));
  doubts.replaceChildren(...warnings.length === 0 ? [] : [el("details", { className: "warning" },
    el("summary", {}, `${warnings.length} thing${warnings.length === 1 ? "" : "s"} to check`), el("ul", {}, warnings.slice(0, 20).map(({ full }) => el("li", {}, full))))]);
}

let unseen = 0;
function showCards() {
  unseen = Cards.unseen();
  list.replaceChildren(...Cards.all());
  updateCards();
}

/** Brings the card of a patch into view. */
export const showCard = (patch) => [...list.children].find((card) => card.owns({ patch, key: "" }))?.scrollIntoView({ block: "nearest" });

export const tab = {
  title: "Explore",
  build: () => {
    on("reshaped", () => {
      // They name patches by place, and the places have moved.
      verdict.warnings = [];
      showStart();
      showCards();
    });
    on("contents", () => showStart());
    on("checked", () => (Cards.unseen() === unseen ? updateCards() : showCards()));
    on("previewed", updateCards);
    showStart();
    showCards();
    showMenu();
    return [el("div", { className: "side" }, start, list, doubts, toMenu, menu), Preview.start()];
  },
  show: Preview.draw,
};
