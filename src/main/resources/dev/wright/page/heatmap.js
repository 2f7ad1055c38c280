// Turns a grid of values into coloured cells with contour lines.
import { fits } from "./axes.js";
import * as Axes from "./axes.js";
import { INK, ascending, distinct, el, extent, onAxis, textWidth } from "./text.js";

const RAMP = ["#f6f3c9", "#b5dfb7", "#62bdc0", "#2b8cbe", "#22529c", "#172a66"];
const BLANK = "#d9dde1";
const scaleOf = (axis) => (axis.scale === "LOG" ? [Math.log, Math.exp] : [Number, Number]);

/** Where each cell ends: half way to its neighbour. */
function edges(axis, centres) {
  const [to, from] = scaleOf(axis);
  const at = centres.map(to);
  if (at.length === 1) return [from(at[0] - 0.5), from(at[0] + 0.5)];
  const padded = [2 * at[0] - at[1], ...at, 2 * at.at(-1) - at.at(-2)];
  return padded.slice(1).map((value, i) => from((value + padded[i]) / 2));
}

/** Marching squares: the pieces of one level's line, from corners [x, y, value]. */
function contour(corners, level) {
  const pieces = [];
  for (let i = 1; i < corners.length; i++) {
    for (let j = 1; j < corners[i].length; j++) {
      const square = [corners[i - 1][j - 1], corners[i][j - 1], corners[i][j], corners[i - 1][j]];
      if (square.some((corner) => corner[2] == null)) continue;
      const crossings = square.flatMap((a, k) => {
        const b = square[(k + 1) % 4];
        const t = (level - a[2]) / (b[2] - a[2]);
        return a[2] < level === b[2] < level ? [] : [[a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]];
      });
      for (let k = 1; k < crossings.length; k += 2) pieces.push([crossings[k - 1], crossings[k]]);
    }
  }
  return pieces;
}

export const heatMap = (map) => {
  const [xs, ys] = ["x", "y"].map((side) => ascending(map.cells.map((cell) => cell[side])));
  const [xEdges, yEdges] = [edges(map.x, xs), edges(map.y, ys)];
  const [to, from] = scaleOf(map.value);
  const scaled = (value) => (fits(map.value, value) ? to(value) : null);
  const found = extent(map.cells.map((cell) => scaled(cell.value)).filter((value) => value != null));
  const [low, high] = [scaled(map.value.min) ?? found[0], scaled(map.value.max) ?? found[1]];
  const depth = (value) => Math.max(0, Math.min(1, ((scaled(value) ?? low) - low) / (high - low || 1)));
  const colour = (value) => (value == null ? BLANK : echarts.color.lerp(depth(value), RAMP));
  const written = (value) => (value == null ? map.blank : onAxis(map.value, value, 3));
  // A cell near zero would otherwise show more decimals than its neighbours. Its tip has them.
  const grain = ["LINEAR", "PERCENT"].includes(map.value.scale) && high > low ? 10 ** (Math.floor(Math.log10(high - low)) - 2) : 0;
  const inCell = (value) => written(value == null || grain === 0 ? value : Math.round(value / grain) * grain + 0);

  /** The pixels at which a cell starts and ends along one side. */
  const span = (side, cell, api) => {
    const [axis, centres, ends] = side === 0 ? [map.x, xs, xEdges] : [map.y, ys, yEdges];
    const centre = [cell.x, cell.y];
    if (axis.scale === "CATEGORY") {
      return [-0.5, 0.5].map((half) => api.coord(centre)[side] + half * api.size([1, 1])[side]);
    }
    const i = centres.indexOf(centre[side]);
    return [ends[i], ends[i + 1]].map((end) => api.coord(side === 0 ? [end, cell.y] : [cell.x, end])[side]);
  };

  const renderItem = ({ dataIndex }, api) => {
    const cell = map.cells[dataIndex];
    const [[x, x2], [y, y2]] = [span(0, cell, api), span(1, cell, api)];
    const fill = colour(cell.value);
    const text = inCell(cell.value);
    const roomy = map.contours.length === 0 && Math.abs(y2 - y) > 16 && Math.abs(x2 - x) > 40
      && Math.abs(x2 - x) > textWidth(text, 11) + 4;
    const style = { fill, stroke: roomy ? "#fff" : fill, lineWidth: 1 };
    const ink = cell.value != null && depth(cell.value) > 0.55 ? "#fff" : INK;
    return {
      type: "group",
      children: [{ type: "rect", shape: { x, y, width: x2 - x, height: y2 - y }, style },
        ...(roomy ? [Axes.textShape(text, (x + x2) / 2, (y + y2) / 2, { align: "center", fill: ink })] : [])],
    };
  };

  const annotations = (grid, coord) => {
    const values = new Map(map.cells.map((cell) => [`${cell.x} ${cell.y}`, scaled(cell.value)]));
    const corners = xs.map((x) => ys.map((y) => [...coord([x, y]), values.get(`${x} ${y}`)]));
    const place = Axes.labelPlacer(grid);
    const marks = Axes.markShapes(map.marks.map((mark) => {
      const [x, y] = coord([mark.x ?? xs[0], mark.y ?? ys[0]]);
      return { x: mark.x == null ? null : x, y: mark.y == null ? null : y, label: mark.label };
    }), grid, place);
    const lines = map.contours.flatMap((level) => {
      const pieces = contour(corners, scaled(level));
      if (pieces.length === 0) return [];
      const style = { stroke: depth(level) > 0.55 ? "#fff" : INK, fill: "none", lineWidth: 1.2 };
      const anchors = [0.5, 0.3, 0.7, 0.1, 0.9]
        .map((along) => pieces[Math.floor(along * pieces.length)][0]).map(([x, y]) => [x - 10, y, 1]);
      return [...pieces.map((points) => ({ type: "polyline", shape: { points }, style })),
        ...place(written(level), anchors, false)];
    });
    return [...lines, ...marks];
  };

  const tip = ({ dataIndex }) => {
    const cell = map.cells[dataIndex];
    const lines = [[map.x.label, onAxis(map.x, cell.x)], [map.y.label, onAxis(map.y, cell.y)],
      [map.value.label, written(cell.value)]];
    return el("div", { className: "tip" },
      lines.map(([name, value]) => el("div", {}, el("span", {}, name), el("strong", {}, value))));
  };

  const levels = low > high ? [] : RAMP.map((_, i) => from(low + ((high - low) * i) / (RAMP.length - 1)))
    .map((value) => (map.value.scale === "YEAR" ? Math.round(value) : Number(value.toPrecision(3))));
  if (map.cells.some((cell) => cell.value == null)) levels.push(null);
  const place = (axis, value) => (axis.scale === "CATEGORY" ? axis.categories[value] : value);
  return {
    empty: map.cells.length === 0,
    height: map.y.scale === "CATEGORY" ? Math.max(330, 70 + 24 * ys.length) : 360,
    legendTitle: map.value.label,
    fixedLegend: true,
    legend: distinct(levels).map((value) => ({ kind: "AREA", name: written(value), colour: colour(value) })),
    option: (size) => {
      const side = (axis, values, centres, most) => (
        { axis: { ...axis, min: null, max: null }, values, tight: true, ticks: centres.length <= most ? centres : null });
      const frame = Axes.frame(side(map.x, xEdges, xs, size.width / 50), side(map.y, yEdges, ys, 14), size);
      const cells = { type: "custom", progressive: 0, renderItem, data: map.cells.map((cell) => [cell.x, cell.y, cell.value]) };
      return { ...frame, tooltip: Axes.tooltip("item", tip), series: [cells, Axes.drawing(annotations, 6), ...frame.series] };
    },
    numbers: () => [[map.x.label, map.y.label, map.value.label],
      ...map.cells.map((cell) => [place(map.x, cell.x), place(map.y, cell.y), cell.value])],
  };
};
