// Builds the page: the top bar, the tabs and the place where a refusal is shown.
"use strict";
(() => {
  const { el } = Wright;
  const notice = el("div", { className: "notice", role: "alert", hidden: true });
  const views = new Map();
  const links = Object.entries(App.tabs).map(([id, { title }]) => el("a", { href: `#${id}` }, title));
  let hasQuit = false;

  // Whatever fails and is not shown at a field ends up here.
  addEventListener("unhandledrejection", (event) => {
    if (hasQuit || event.reason.status !== undefined) event.preventDefault();
    notice.replaceChildren(el("p", {}, event.reason.message), App.button("Close", () => { notice.hidden = true; }, "small"));
    notice.hidden = false;
  });

  App.on("reconnected", () => { notice.hidden = true; });

  App.showTab = ({ isRestored = false } = {}) => {
    const id = views.has(location.hash.slice(1)) ? location.hash.slice(1) : "explore";
    views.forEach((view, each) => { view.hidden = each !== id; });
    links.forEach((link) => { link.ariaCurrent = link.hash === `#${id}` ? "page" : null; });
    return App.tabs[id].show({ isRestored });
  };

  async function quit() {
    const words = Jobs.open().length > 0 ? "A job is running, and will be stopped. Your edits are kept for next time." : "Your edits are kept for next time.";
    if (!await App.dialog("Quit Wright?", el("p", {}, words), "Quit")) return;
    await App.keep();
    hasQuit = true;
    const { writing } = await App.post("quit", {});
    const job = writing ? "The job that was stopped needs a few more seconds to write what it has. You will find it under Results. " : "";
    document.body.replaceChildren(el("main", { className: "alone" }, el("div", {}, el("h1", {}, "Wright has stopped"), el("p", {}, `${job}Your work is in ${App.contents.folder}. You can close this tab.`))));
  }

  /** Another tab or program may have changed things while the user was away. */
  async function catchUp() {
    if (hasQuit) return;
    if (await App.isBehind()) {
      location.reload();
      return;
    }
    await App.loadContents();
    Jobs.watch();
    if (await Case.load()) App.edited({ reshaped: true });
    else if (Preview.isAnothers()) await App.check();
  }

  function busy() {
    const sign = el("span", { className: "busy", role: "status" });
    App.on("jobs", () => {
      const { length } = Jobs.open();
      sign.textContent = length === 0 ? "" : `${length} running`;
    });
    return sign;
  }

  async function start() {
    document.body.append(notice);
    const welcome = await App.get("welcome");
    if (!welcome.open) {
      App.welcome(welcome);
      return;
    }
    [App.forms] = await Promise.all([App.get("forms"), App.loadContents(), App.loadDraft()]);
    await Promise.all([App.check(), Case.load()]);
    document.title = `${Case.settings().name ?? "Case"} · Wright`;
    for (const [id, tab] of Object.entries(App.tabs)) views.set(id, el("div", { className: `view ${id}` }, tab.build()));
    document.body.replaceChildren(
      el("header", {}, el("h1", { className: "brand", title: App.contents.folder }, "Wright"), el("nav", {}, links), busy(), Saving.bar(), App.button("Quit", quit, "quiet")),
      el("main", {}, [...views.values()]), notice);
    addEventListener("hashchange", App.showTab);
    addEventListener("resize", Wright.fit);
    addEventListener("focus", catchUp);
    Jobs.watch();
    await App.showTab();
  }

  start();
})();
