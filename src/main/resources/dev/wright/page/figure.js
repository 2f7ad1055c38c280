// Puts charts and tables on the page, each with its buttons.
import { heatMap } from "./heatmap.js";
import * as Plot from "./plot.js";
import { saveCsv, savePng, saveSvg, swatch } from "./save.js";
import { el, number, onAxis } from "./text.js";

const FIRST_ROWS = 15;
const NARROWEST = 280;
const button = (text, onclick, title = "") => el("button", { type: "button", onclick, title }, text);

function caption({ title, note }, savers) {
  const buttons = Object.entries(savers).map(([format, save]) => button(format, save, `Save as ${format}`));
  return el("figcaption", {}, el("strong", {}, title), el("span", { className: "save" }, buttons),
    note ? el("p", {}, note) : null);
}

function legend(plot, hidden, redraw) {
  const entry = (series) => {
    const face = [swatch(series), series.name];
    if (plot.fixedLegend) return el("span", {}, face);
    const toggle = button(face, () => {
      if (!hidden.delete(series)) hidden.add(series);
      toggle.ariaPressed = String(!hidden.has(series));
      redraw();
    }, "Hide or show");
    toggle.ariaPressed = "true";
    return toggle;
  };
  return el("div", { className: "legend" },
    plot.legendTitle ? el("span", {}, plot.legendTitle) : null, plot.legend.map(entry));
}

function showChart(figure, chart) {
  const plot = chart.cells ? heatMap(chart) : Plot.plot(chart);
  figure.classList.toggle("half", !plot.wide);
  if (plot.empty) {
    figure.append(caption(chart, {}), el("p", { className: "empty" }, chart.empty ?? "Nothing to show."));
    return;
  }
  const hidden = new Set();
  const canvas = el("div", { className: "canvas", role: "img", ariaLabel: chart.title });
  canvas.style.setProperty("--height", `${plot.height}px`);
  let drawnWidth = 0;
  const draw = () => {
    drawnWidth = canvas.clientWidth;
    const size = { width: Math.max(drawnWidth, NARROWEST), height: plot.height };
    echarts.dispose(canvas);
    echarts.init(canvas, null, { renderer: "svg", ...size }).setOption(plot.option(size, hidden));
    // With a view box the picture scales to the paper without being drawn again.
    canvas.querySelector("svg").setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
  };
  figure.append(caption(chart, {
    SVG: () => saveSvg(chart, plot, hidden),
    PNG: () => savePng(chart, plot, hidden),
    CSV: () => saveCsv(chart.title, plot.numbers()),
  }), canvas, legend(plot, hidden, draw));
  canvas.fit = () => canvas.clientWidth !== drawnWidth && draw();
}

function showTable(figure, table) {
  const { header, rows } = table;
  figure.className = table.half ? "table half" : "table";
  if (rows.length === 0) {
    figure.append(caption(table, {}), el("p", { className: "empty" }, table.empty ?? "None."));
    return;
  }
  const figureLike = (cell) => typeof cell === "number" || /^[-+−]?[\d.,]+%?$/.test(cell);
  const className = header.map((_, i) => (rows.some((row) => typeof row[i] === "number")
    || rows.every((row) => figureLike(row[i] || 0)) ? "number" : ""));
  const isYear = header.map((name) => /(^|[ _])year($|[ _])/i.test(name) && !/[ _]per[ _]/i.test(name));
  const written = (cell, i) => (typeof cell !== "number" ? String(cell ?? "")
    : onAxis({ scale: isYear[i] ? "YEAR" : "LINEAR" }, cell));
  const line = (tag) => (row) => el("tr", {}, row.map((cell, i) => el(tag, { className: className[i] }, written(cell, i))));
  const folded = rows.length > FIRST_ROWS + 5;
  const body = el("tbody", {}, (folded ? rows.slice(0, FIRST_ROWS) : rows).map(line("td")));
  figure.append(caption(table, { CSV: () => saveCsv(table.title, [header, ...rows]) }),
    el("div", { className: "scroll" }, el("table", {}, el("thead", {}, line("th")(header)), body)));
  if (!folded) return;
  const more = el("p", { className: "more" }, `The first ${FIRST_ROWS} of ${number(rows.length)} rows. `,
    button("Show all", () => {
      for (const row of rows.slice(FIRST_ROWS)) body.append(line("td")(row));
      more.remove();
    }));
  figure.append(more);
}

/** A chart, heat map or table as an element. Charts are drawn by the next call of `fit`. */
export const figure = (data) => {
  const figure = el("figure");
  (data.header ? showTable : showChart)(figure, data);
  return figure;
};

/** Draws each chart that is new or whose width has changed. */
export const fit = () => document.querySelectorAll(".canvas").forEach((canvas) => canvas.fit());

/** Replaces what an element holds. */
export const fill = (host, nodes) => {
  host.querySelectorAll(".canvas").forEach((canvas) => echarts.dispose(canvas));
  host.replaceChildren(...nodes);
};

/** By name, what draws each of a page's panels. */
export const panels = {};

export const start = () => {
  const figures = JSON.parse(document.getElementById("figures").textContent);
  for (const host of document.querySelectorAll("[data-figure]")) {
    const data = figures[host.dataset.figure];
    if (data.panel) {
      host.className = "blocks";
      panels[data.panel](host, data.data);
    } else {
      host.replaceWith(figure(data));
    }
  }
  fit();
  addEventListener("resize", () => matchMedia("print").matches || fit());
};
