// Axes, reference marks and the frame that every kind of chart shares.
import { FONT, INK, MUTED, extent, number, onAxis, textWidth, wrap } from "./text.js";

const LINE_HEIGHT = 14;
const GRID_LINE = "#e3e8ed";

export const fits = (axis, value) => value != null && (axis.scale !== "LOG" || value > 0);

function niceStep(span, ticks) {
  const power = 10 ** Math.floor(Math.log10(span / ticks));
  return [1, 2, 5, 10].map((m) => m * power).find((step) => span / step <= ticks + 1e-9);
}

function logBounds(low, high) {
  const ladder = (value) => [1, 2, 5, 10].map((m) => m * 10 ** Math.floor(Math.log10(value)));
  const min = ladder(low).findLast((value) => value <= low * (1 + 1e-9));
  const max = ladder(high).find((value) => value >= high * (1 - 1e-9));
  return min < max ? { min, max } : { min: min / 2, max: max * 2 };
}

/** Ends and tick spacing. A tight axis stops at its data; others stop at round numbers. */
function bounds(axis, values, { zero, tight, length }) {
  let [low, high] = extent(values.filter((value) => fits(axis, value)));
  if (low > high) [low, high] = [1, 1];
  if (axis.scale === "LOG") {
    const ends = tight && low < high ? { min: low, max: high } : logBounds(low, high);
    return { min: axis.min ?? ends.min, max: axis.max ?? ends.max };
  }
  const year = axis.scale === "YEAR";
  if (zero && !year) [low, high] = [Math.min(low, 0), Math.max(high, 0)];
  [low, high] = [axis.min ?? low, axis.max ?? high];
  if (high - low <= 1e-12 * Math.abs(high)) {
    const margin = year ? 1 : Math.abs(high) / 10 || 1;
    [low, high] = [low === 0 ? 0 : low - margin, high + margin];
  }
  const ticks = Math.max(3, Math.min(8, length / 55));
  const step = Math.max(year ? 1 : 0, niceStep(high - low, ticks));
  const round = (value, how) => (tight ? value : Number((how(value / step) * step).toPrecision(12)));
  return {
    min: axis.min ?? round(low, (n) => Math.floor(n + 1e-9)),
    max: axis.max ?? round(high, (n) => Math.ceil(n - 1e-9)),
    minInterval: step,
    maxInterval: step,
  };
}

/** Powers of ten, with 2 and 5 or every digit between them where there is room. */
function logTicks({ min, max }, { length, upright }) {
  const room = upright ? 30 : Math.max(36, textWidth(number(max)) + 10);
  const perDecade = Math.max(length, 50) / Math.log10(max / min);
  if (!(perDecade > 0 && perDecade < Infinity)) return [];
  const digits = perDecade > 13 * room ? [1, 1.5, 2, 3, 4, 5, 6, 8] : perDecade > 3.4 * room ? [1, 2, 5] : [1];
  const ticks = [];
  for (let power = Math.floor(Math.log10(min)); 10 ** power <= max; power += Math.ceil(room / perDecade)) {
    ticks.push(...digits.map((digit) => Number(`${digit}e${power}`)));
  }
  return ticks.filter((tick) => tick >= min * (1 - 1e-9) && tick <= max * (1 + 1e-9));
}

/** Round years, and the first year too where it has room. */
function yearTicks({ min, max, minInterval: step }, { length }) {
  const first = Math.ceil(min / step) * step;
  const ticks = Array.from({ length: Math.floor((max - first) / step) + 1 }, (_, i) => first + i * step);
  return Number.isInteger(min) && ((first - min) / (max - min)) * length > 36 ? [min, ...ticks] : ticks;
}

/** ECharts cannot put ticks at chosen values, so such `ticks` are drawn apart from the axis. */
function numericAxis(axis, values, place) {
  const ends = bounds(axis, values, place);
  const log = axis.scale === "LOG";
  const ticks = place.ticks ?? { LOG: logTicks, YEAR: yearTicks }[axis.scale]?.(ends, place);
  const isRound = (value) => Math.abs(value / ends.minInterval - Math.round(value / ends.minInterval)) < 1e-6;
  const labels = (ticks ?? [ends.min, ends.max, ends.minInterval]).map((value) => onAxis(axis, value, 3));
  return {
    ticks,
    room: Math.max(0, ...labels.map((label) => textWidth(label))) + 14,
    option: {
      type: log ? "log" : "value",
      ...ends,
      axisLabel: {
        show: !ticks,
        color: MUTED,
        hideOverlap: true,
        showMinLabel: isRound(ends.min),
        showMaxLabel: isRound(ends.max),
        formatter: (value) => onAxis(axis, value, 6),
      },
    },
  };
}

function tickShapes({ axis, lines }, ticks, upright, grid, coord) {
  return (ticks ?? []).flatMap((tick) => {
    const [x, y] = coord([tick, tick]);
    const shape = upright
      ? { x1: grid.x, x2: grid.x + grid.width, y1: y, y2: y } : { x1: x, x2: x, y1: grid.y, y2: grid.y + grid.height };
    const style = { fill: MUTED, font: `12px ${FONT}`, align: upright ? "right" : "center" };
    const label = textShape(onAxis(axis, tick), ...(upright ? [grid.x - 8, y] : [x, shape.y2 + 14]), style);
    return lines ? [{ type: "line", shape, style: { stroke: GRID_LINE } }, label] : [label];
  });
}

/** For names that are consecutive years, a test that picks the round ones. */
function roundYears(names, slot) {
  const step = [2, 5, 10, 20].find((years) => years * slot > 40);
  const consecutive = names.every((name, i) => Number(name) === Number(names[0]) + i);
  return step && consecutive ? (index) => Number(names[index]) % step === 0 : null;
}

/** ECharts sees only indexes, so that a name can mean nothing to it. */
function categoryAxis(axis, { upright, length, breadth }) {
  const names = axis.categories;
  const slot = length / Math.max(1, names.length);
  const width = upright ? breadth * 0.42 : slot - 6;
  const lines = names.map((name) => wrap(name, width));
  const widest = Math.max(0, ...lines.flat().map((line) => textWidth(line)));
  const tallest = Math.max(1, ...lines.map((each) => each.length));
  const crowded = !upright && (widest > slot - 3 || tallest > 4);
  const thinned = crowded && (slot < 15 || names.every((name) => /^\d{4}$/.test(name)));
  const tilted = crowded && !thinned;
  const longest = Math.min(170, Math.max(0, ...names.map((name) => textWidth(name))));
  const below = tilted ? longest * 0.71 + LINE_HEIGHT : (crowded ? 1 : tallest) * LINE_HEIGHT;
  return {
    room: (upright ? Math.min(widest, breadth / 2) : below) + 12,
    option: {
      type: "category",
      data: names.map((_, index) => String(index)),
      inverse: upright,
      axisLabel: {
        color: upright ? INK : MUTED,
        lineHeight: LINE_HEIGHT,
        interval: thinned ? roundYears(names, slot) ?? "auto" : 0,
        rotate: tilted ? 45 : 0,
        formatter: (index) => (crowded ? names[index] : lines[index].join("\n")),
      },
    },
  };
}

/**
 * The grid and axes of a chart. `across` and `up` each hold an axis, the values it must show, and
 * whether it is tight, includes zero and has grid lines.
 */
export const frame = (across, up, { width, height }, right = 26) => {
  const build = (side, place) => (side.axis.scale === "CATEGORY"
    ? categoryAxis(side.axis, place) : numericAxis(side.axis, side.values, { ...side, ...place }));
  const left = build(up, { upright: true, length: height, breadth: width });
  const grid = { left: left.room + (up.axis.label ? 24 : 4), right, top: 22 };
  const bottom = build(across, { upright: false, length: width - grid.left - grid.right });
  if (across.axis.scale !== "CATEGORY") grid.right = Math.max(right, bottom.room / 2 - 4);
  const below = across.axis.scale === "CATEGORY" ? bottom.room : 26;
  const name = across.axis.label === "Year" ? "" : across.axis.label;
  grid.bottom = below + (name ? 22 : 2);
  const dress = (built, side, label, nameGap) => ({
    ...built.option,
    name: label,
    nameGap,
    nameLocation: "middle",
    nameTextStyle: { color: MUTED, fontSize: 12 },
    axisTick: { show: false },
    axisLine: { show: !side.lines, onZero: Boolean(across.lines || up.lines), lineStyle: { color: "#8c97a3" } },
    splitLine: { show: Boolean(side.lines) && !built.ticks, lineStyle: { color: GRID_LINE } },
  });
  return {
    animation: false,
    textStyle: { fontFamily: FONT },
    grid,
    xAxis: dress(bottom, across, name, below + 2),
    yAxis: dress(left, up, up.axis.label, left.room + 4),
    series: [drawing((area, coord) => [...tickShapes(across, bottom.ticks, false, area, coord),
      ...tickShapes(up, left.ticks, true, area, coord)], 0)],
  };
};

export const textShape = (text, x, y, style = {}) => ({
  type: "text",
  silent: true,
  z2: 100,
  style: { text, x, y, fill: INK, font: `11px ${FONT}`, verticalAlign: "middle", ...style },
});

/** A series whose shapes are drawn in one go from a function of the grid and its coordinates. */
export const drawing = (draw, z) => ({
  type: "custom",
  silent: true,
  z,
  data: [0],
  encode: { x: -1, y: -1 },
  tooltip: { show: false },
  renderItem: ({ coordSys }, api) => ({ type: "group", children: draw(coordSys, api.coord) }),
});

/** Places labels by their anchors, each on the first side where it covers no earlier one. */
export const labelPlacer = (grid) => {
  const taken = [];
  return (text, anchors, force) => {
    const width = textWidth(text, 11) + 4;
    const boxes = anchors.map(([x, y, side]) => ({ x: x - (side < 0 ? width : 0), y, width }));
    const inside = boxes.filter((box) => box.x >= grid.x - 2 && box.y >= grid.y - 14
      && box.x + width <= grid.x + grid.width + 24 && box.y <= grid.y + grid.height - 5);
    const free = inside.find((box) => taken.every((other) => Math.abs(other.y - box.y) >= 13
      || other.x >= box.x + width || box.x >= other.x + other.width));
    const box = free ?? (force ? inside[0] ?? boxes[0] : null);
    if (!box) return [];
    taken.push(box);
    const shape = { x: box.x, y: box.y - 6.5, width, height: 13, r: 2 };
    return [{ type: "rect", z2: 99, shape, style: { fill: "#fff", opacity: 0.85 } }, textShape(text, box.x + 2, box.y)];
  };
};

/** Names beside the ends of lines, { x, y, name, colour }, moved apart where they would overlap. */
export const endLabels = (ends, grid) => {
  const sorted = [...ends].sort((a, b) => a.y - b.y);
  const at = sorted.map((end) => end.y);
  for (let i = 1; i < at.length; i++) at[i] = Math.max(at[i], at[i - 1] + LINE_HEIGHT);
  for (let i = at.length - 1; i >= 0; i--) at[i] = Math.min(at[i], (at[i + 1] ?? grid.y + grid.height + 8) - LINE_HEIGHT);
  return sorted.flatMap(({ x, y, name, colour }, i) => [
    { type: "line", shape: { x1: x + 3, y1: y, x2: x + 24, y2: at[i] }, style: { stroke: colour, lineWidth: 1 } },
    textShape(name, x + 28, at[i], { font: `12px ${FONT}` })]);
};

export const around = ([x, y]) => [[x + 6, y - 10, 1], [x - 6, y + 11, -1], [x - 6, y - 10, -1], [x + 6, y + 11, 1]];

/** Reference lines and ringed points, given in pixels with null for a free direction. */
export const markShapes = (marks, grid, place) => marks.flatMap(({ x, y, label }) => {
  const [right, bottom] = [grid.x + grid.width, grid.y + grid.height];
  if (x < grid.x - 1 && x != null || x > right + 1 || y < grid.y - 1 && y != null || y > bottom + 1) return [];
  const named = (anchors) => (label ? place(label, anchors, true) : []);
  if (x != null && y != null) {
    const style = { fill: "#fff", stroke: INK, lineWidth: 2 };
    return [{ type: "circle", shape: { cx: x, cy: y, r: 4.5 }, style }, ...named(around([x, y]))];
  }
  const shape = x == null
    ? { x1: grid.x, x2: right, y1: y, y2: y } : { x1: x, x2: x, y1: grid.y, y2: bottom };
  const anchors = x == null
    ? [right, grid.x + grid.width * 0.66, grid.x + grid.width * 0.33].flatMap((at) => [[at, y - 8, -1], [at, y + 9, -1]])
    : [-8, 8, 24, 40].flatMap((down) => [[x + 2, grid.y + down, 1], [x - 2, grid.y + down, -1]]);
  return [{ type: "line", shape, style: { stroke: MUTED, lineWidth: 1, lineDash: [5, 4] } }, ...named(anchors)];
});

export const tooltip = (trigger, formatter) => ({
  trigger,
  formatter,
  confine: true,
  transitionDuration: 0,
  borderColor: "#d5dce3",
  textStyle: { color: INK, fontSize: 12 },
});
