// Saves a chart as SVG or PNG, complete with its title and legend, and numbers as CSV.
import { INK, MUTED, el, textWidth, wrap } from "./text.js";

const WIDTH = 800;
const MARGIN = 16;
const PNG_SCALE = 3;

function download(title, extension, blob) {
  const name = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 80).replace(/^-|-$/g, "");
  const link = el("a", { href: URL.createObjectURL(blob), download: `${name || "chart"}.${extension}` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function csvCell(value) {
  if (typeof value !== "string") return Number.isFinite(value) ? String(value) : "";
  // A spreadsheet would run text that starts like a formula; an apostrophe keeps it text.
  const inert = /^(\s*[=+\-@]|[\t\r])/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** The byte order mark tells Excel that the file is UTF-8. */
export const saveCsv = (title, rows) => download(title, "csv", new Blob(
  ["\ufeff", ...rows.map((row) => row.map(csvCell).join(",") + "\r\n")], { type: "text/csv" }));

function svg(tag, attributes, text = "") {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.textContent = text;
  return node;
}

/** A band that lies on others of its colour is as dark in the key as in the chart. */
function key({ kind, colour, dashed, layers }, x, y) {
  if (kind === "DOTS") return svg("circle", { cx: x + 7, cy: y, r: 4.5, fill: colour });
  if (kind === "LINE" || kind === "STEPS") {
    const dashes = dashed ? { "stroke-dasharray": "5 3" } : {};
    return svg("line", { x1: x, x2: x + 14, y1: y, y2: y, stroke: colour, "stroke-width": 2.5, ...dashes });
  }
  const opacity = kind === "BAND" ? 1 - 0.8 ** layers : 1;
  return svg("rect", { x: x + 1, y: y - 6, width: 12, height: 12, rx: 2, fill: colour, opacity });
}

/** A series' sign in a legend or tooltip. */
export const swatch = (series) => {
  const sign = svg("svg", { width: 14, height: 14, "aria-hidden": "true" });
  sign.append(key(series, 0, 7));
  return sign;
};

/** The chart's shapes, with text set by plain attributes, which is all that Word reads. */
function shapes(plot, hidden, size) {
  const host = el("div");
  const chart = echarts.init(host, null, { renderer: "svg", ...size });
  chart.setOption(plot.option(size, hidden));
  chart.getZr().refreshImmediately();
  const nodes = [...host.querySelector("svg").cloneNode(true).childNodes];
  chart.dispose();
  for (const text of nodes.flatMap((node) => [...node.querySelectorAll("text")])) {
    const fontSize = parseFloat(text.style.fontSize) || 12;
    text.removeAttribute("style");
    text.removeAttribute("dominant-baseline");
    text.setAttribute("font-size", fontSize);
    text.setAttribute("y", Number(text.getAttribute("y")) + 0.35 * fontSize);
  }
  return nodes;
}

function picture({ title, note }, plot, hidden) {
  const root = svg("svg", { "font-family": "Arial, 'Liberation Sans', Helvetica, sans-serif" });
  root.append(svg("rect", { width: "100%", height: "100%", fill: "#fff" }));
  let y = MARGIN;
  const write = (text, size, attributes) => {
    for (const line of text ? wrap(text, (WIDTH - 2 * MARGIN) * 0.92, size) : []) {
      y += size * 1.35;
      root.append(svg("text", { x: MARGIN, y: y - 5, "font-size": size, ...attributes }, line));
    }
  };
  write(title, 17, { fill: INK, "font-weight": "bold" });
  write(note, 12, { fill: MUTED });
  const size = { width: WIDTH - MARGIN, height: Math.max(plot.height, 380) };
  const body = svg("g", { transform: `translate(${MARGIN / 2} ${y})` });
  body.append(...shapes(plot, hidden, size));
  root.append(body);
  y += size.height;
  write(plot.legendTitle, 12, { fill: MUTED });
  let x = Infinity;
  for (const series of plot.legend.filter((each) => !hidden.has(each))) {
    const width = textWidth(series.name) * 1.05 + 34;
    if (x + width > WIDTH) [x, y] = [MARGIN, y + 20];
    root.append(key(series, x, y - 8), svg("text", { x: x + 19, y: y - 4, "font-size": 12, fill: INK }, series.name));
    x += width;
  }
  const height = Math.ceil(y + MARGIN);
  for (const [name, value] of Object.entries({ width: WIDTH, height, viewBox: `0 0 ${WIDTH} ${height}` })) {
    root.setAttribute(name, value);
  }
  // XML has no way to write these control characters.
  // eslint-disable-next-line no-control-regex
  return new XMLSerializer().serializeToString(root).replace(/[\0-\x08\v\f\x0e-\x1f]/g, " ");
}

export const saveSvg = (chart, plot, hidden) => download(
  chart.title, "svg", new Blob([picture(chart, plot, hidden)], { type: "image/svg+xml" }));

export const savePng = async (chart, plot, hidden) => {
  const image = el("img", { src: "data:image/svg+xml," + encodeURIComponent(picture(chart, plot, hidden)) });
  await image.decode();
  const canvas = el("canvas", { width: image.width * PNG_SCALE, height: image.height * PNG_SCALE });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((blob) => download(chart.title, "png", blob));
};
