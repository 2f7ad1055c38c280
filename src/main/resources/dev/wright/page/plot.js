// Turns a chart of lines, dots, bars, areas and bands into an ECharts option and a table.
import { fits } from "./axes.js";
import * as Axes from "./axes.js";
import { swatch } from "./save.js";
import { INK, PALETTE, ascending, el, extent, groupBy, onAxis, textWidth } from "./text.js";

const has = (chart, choice) => (chart.layout ?? []).includes(choice);
const isFilled = (series) => series.kind === "BARS" || series.kind === "AREA";

/** Gives each bar, area and band point the two values it is drawn between. */
function spans(chart, shown) {
  const piles = new Map();
  return shown.map((series) => ({
    ...series,
    points: series.points.filter((point) => fits(chart.x, point.x)).map((point) => {
      if (series.kind === "BAND" || point.y == null) return { ...point, from: point.low, to: point.high };
      if (!isFilled(series)) return point;
      if (series.kind === "BARS" && !has(chart, "STACKED")) return { ...point, from: 0, to: point.y };
      const below = series.kind === "AREA" ? series.points.some((each) => each.y < 0) : point.y < 0;
      const pile = `${series.kind} ${point.x} ${below}`;
      const from = piles.get(pile) ?? 0;
      piles.set(pile, from + point.y);
      return { ...point, from, to: from + point.y };
    }),
  }));
}

/** The least distance between bars, which sets their width. */
function barSpacing(chart, bars) {
  if (chart.x.scale === "CATEGORY") return 1;
  const xs = ascending(bars.flatMap((series) => series.points.map((point) => point.x)));
  return xs.length < 2 ? 1 : extent(xs.slice(1).map((x, i) => x - xs[i]))[0];
}

export class Plot {
  constructor(chart, shown, size) {
    this.chart = chart;
    this.series = spans(chart, shown);
    this.bars = this.series.filter((series) => series.kind === "BARS");
    this.spacing = barSpacing(chart, this.bars);
    this.flipped = has(chart, "HORIZONTAL");
    const names = Math.max(0, ...shown.map((series) => textWidth(series.name)));
    const tangled = shown.length > 5 && shown.every((series) => series.kind === "LINE");
    const roomy = shown.length * 16 < size.height - 60 && size.width > 700 && names < size.width / 3;
    this.nameRoom = tangled && roomy ? names + 36 : undefined;
    this.frame = this.#frame(size);
    [this.xAxis, this.yAxis] = this.pair(this.frame.xAxis, this.frame.yAxis);
  }

  /** From (position, value) to (across, up), and back. */
  pair(a, b) {
    return this.flipped ? [b, a] : [a, b];
  }

  #frame(size) {
    const { chart, series } = this;
    const points = series.flatMap((each) => each.points);
    const marks = chart.marks ?? [];
    const edges = this.bars.flatMap((each) => each.points)
      .flatMap((point) => [point.x - this.spacing / 2, point.x + this.spacing / 2]);
    const scatter = series.every((each) => each.kind === "DOTS");
    const floating = this.bars.length > 0 && points.every((point) => point.y == null);
    const values = [...points.flatMap((p) => [p.to ?? p.y, p.from, p.low, p.high]), ...marks.map((m) => m.y), chart.reach].flat();
    if (this.bars.some((each) => each.points.some((point) => point.label))) {
      const [low, high] = extent(values.filter((value) => value != null));
      const room = (high - low) * (this.flipped ? 0.12 : 0.04);
      values.push(high + room, low < 0 || floating ? low - room : low);
    }
    const x = {
      axis: chart.x,
      values: [...points.map((point) => point.x), ...edges, ...marks.map((mark) => mark.x)],
      tight: !scatter && chart.x.scale !== "LOG",
      lines: chart.x.scale === "LOG",
    };
    const y = { axis: chart.y, values, zero: !floating && (!scatter || chart.x.scale === "CATEGORY"), lines: true };
    return Axes.frame(...this.pair(x, y), size, this.nameRoom);
  }

  /** The pixel of a position and a value; a bar on a log axis starts at the axis's end. */
  pixel(coord, x, y) {
    return coord(this.pair(x, fits(this.chart.y, y) ? y : this.yAxis.min));
  }

  /** A bar's or dot's place beside its neighbours: its offset from the position and its width. */
  slot(coord, series, x) {
    const along = (at) => this.pair(...this.pixel(coord, at, this.yAxis.max))[0];
    const categories = this.chart.x.scale === "CATEGORY";
    const count = this.chart.x.categories?.length;
    const grid = this.frame.grid;
    const full = categories
      ? (count > 1 ? Math.abs(along(1) - along(0)) : 2 * (along(0) - (this.flipped ? grid.top : grid.left)))
      : Math.abs(along(x + this.spacing) - along(x));
    const peers = series.kind === "BARS"
      ? (has(this.chart, "STACKED") ? [series] : this.bars)
      : this.series.filter((each) => each === series || (categories && each.kind === "DOTS"));
    const width = categories ? Math.min((full * (full < 6 ? 1 : 0.74)) / peers.length, 84) : (full * 0.92) / peers.length;
    return { offset: (peers.indexOf(series) - (peers.length - 1) / 2) * width, width };
  }

  shapes(series, point, coord) {
    const { offset, width } = this.slot(coord, series, point.x);
    const at = (value, aside = 0) => {
      const [along, up] = this.pair(...this.pixel(coord, point.x, value));
      return this.pair(along + offset + aside, up);
    };
    const shapes = [];
    const style = { fill: series.colour };
    if (series.kind === "BARS" && point.from != null && point.to != null) {
      const [[x, y], [x2, y2]] = [at(point.from, -width / 2), at(point.to, width / 2)];
      shapes.push({ type: "rect", shape: { x, y, width: x2 - x, height: y2 - y },
        // An outline closes the seams between very thin bars.
        style: width < 3 && point.to !== point.from ? { ...style, stroke: series.colour, lineWidth: 0.7 } : style });
    }
    if (point.y != null && point.low != null && point.high != null) {
      const points = [at(point.low, -5), at(point.low, 5), at(point.low), at(point.high),
        at(point.high, -5), at(point.high, 5)];
      const stroke = series.kind === "BARS" ? INK : series.colour;
      shapes.push({ type: "polyline", shape: { points }, style: { stroke, fill: "none", lineWidth: 1.5 } });
    }
    if (series.kind === "DOTS" && fits(this.chart.y, point.y)) {
      const [cx, cy] = at(point.y);
      const many = series.points.length > 100;
      const dot = { ...style, stroke: "#fff", lineWidth: many ? 0 : 1, opacity: many ? 0.6 : 1 };
      shapes.push({ type: "circle", shape: { cx, cy, r: many ? 2.5 : 4.5 }, style: dot });
    }
    return shapes;
  }

  drawn(series) {
    const { kind, colour, points } = series;
    if (kind === "LINE" || kind === "STEPS") {
      const lone = (i) => points[i - 1]?.y == null && points[i + 1]?.y == null;
      return {
        type: "line",
        z: 4,
        color: colour,
        step: kind === "STEPS" && "end",
        showAllSymbol: true,
        lineStyle: { width: series.dashed ? 1.9 : 2.2, type: series.dashed ? [6, 4] : "solid" },
        emphasis: { disabled: true },
        data: points.map((point, i) => ({
          value: this.pair(point.x, fits(this.chart.y, point.y) ? point.y : null),
          symbol: lone(i) ? "circle" : "none",
          symbolSize: 7,
        })),
      };
    }
    const [x, y] = this.pair(0, 1);
    const custom = {
      type: "custom",
      clip: kind !== "DOTS" || [this.chart.x, this.chart.y].some((axis) => (axis.min ?? axis.max) != null),
      z: kind === "DOTS" ? 5 : 2,
      progressive: 0,
      encode: { x, y },
      data: points.map((point) => [point.x, point.y ?? point.to]),
    };
    if (kind === "BARS" || kind === "DOTS") {
      const children = (index, api) => this.shapes(series, points[index], api.coord);
      return { ...custom, renderItem: ({ dataIndex }, api) => ({ type: "group", children: children(dataIndex, api) }) };
    }
    const whole = points.filter((point) => point.from != null && point.to != null);
    const outline = (coord) => [
      ...whole.map((point) => this.pixel(coord, point.x, point.to)),
      ...whole.map((point) => this.pixel(coord, point.x, point.from)).reverse()];
    const style = { fill: colour, opacity: kind === "BAND" ? 0.2 : 1 };
    return {
      ...custom,
      renderItem: ({ dataIndex }, api) => (points[dataIndex] === whole[0]
        ? { type: "polygon", silent: true, shape: { points: outline(api.coord) }, style } : null),
    };
  }

  pointLabel(series, point, coord, place) {
    if (series.kind !== "BARS") {
      if (!fits(this.chart.y, point.y)) return [];
      return place(point.label, Axes.around(this.pixel(coord, point.x, point.y)), false);
    }
    if (point.to == null) return [];
    const sign = point.to < point.from ? -1 : 1;
    const end = point.y != null && point.high != null ? (sign > 0 ? point.high : point.low) : point.to;
    const [along, up] = this.pair(...this.pixel(coord, point.x, end));
    const middle = along + this.slot(coord, series, point.x).offset;
    return [this.flipped
      ? Axes.textShape(point.label, up + 5 * sign, middle, { align: sign > 0 ? "left" : "right" })
      : Axes.textShape(point.label, middle, up - 9 * sign, { align: "center" })];
  }

  annotations(grid, coord) {
    const place = Axes.labelPlacer(grid);
    const marks = (this.chart.marks ?? []).map((mark) => {
      const [along, up] = this.pair(...this.pixel(coord, mark.x ?? this.xAxis.min ?? 0, mark.y));
      const [x, y] = this.pair(mark.x == null ? null : along, mark.y == null ? null : up);
      return { x, y, label: mark.label };
    });
    const [, last] = extent(this.series.flatMap(({ points }) => points.map((point) => point.x)));
    const ends = (this.nameRoom ? this.series : []).flatMap(({ name, colour, points }) => {
      const end = points.find((point) => point.x === last && fits(this.chart.y, point.y));
      const [x, y] = end ? coord([end.x, end.y]) : [];
      return y >= grid.y - 1 && y <= grid.y + grid.height + 1 ? [{ name, colour, x, y }] : [];
    });
    return [...Axes.endLabels(ends, grid), ...Axes.markShapes(marks, grid, place), ...this.series.flatMap((series) => series.points
      .filter((point) => point.label).sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0)).flatMap((point) => this.pointLabel(series, point, coord, place)))];
  }

  tip(entries) {
    const { x, y } = this.chart;
    const rows = entries.filter(([series, point]) => (point.y ?? point.low) != null
      && !(point.y === 0 && isFilled(series) && entries.length > 1));
    if (rows.length === 0) return "";
    if (!this.flipped && rows.every(([series]) => series.kind !== "BARS" || has(this.chart, "STACKED"))) {
      rows.sort(([, a], [, b]) => (b.to ?? b.y) - (a.to ?? a.y));
    }
    const range = (point) => (point.low == null ? "" : `${onAxis(y, point.low)} to ${onAxis(y, point.high)}`);
    const value = (point) => (point.y == null
      ? range(point) : onAxis(y, point.y) + (point.low == null ? "" : ` (${range(point)})`));
    const named = x.scale === "YEAR" || x.scale === "CATEGORY" ? "" : `${x.label}: `;
    return el("div", { className: "tip" }, el("strong", {}, named + onAxis(x, rows[0][1].x)),
      rows.map(([series, point]) => el("div", {}, swatch(series),
        el("span", {}, series.name + (point.label && series.kind !== "BARS" ? `, ${point.label}` : "")),
        el("strong", {}, value(point)))));
  }

  option() {
    const scatter = this.series.every((series) => series.kind === "DOTS");
    const tooltip = Axes.tooltip(scatter ? "item" : "axis", (hits) => {
      const hit = [hits].flat().find((each) => this.series[each.seriesIndex]);
      if (!hit) return "";
      const series = this.series[hit.seriesIndex];
      const point = series.points[hit.dataIndex];
      return this.tip(scatter ? [[series, point]] : this.series
        .flatMap((each) => each.points.filter((p) => p.x === point.x).map((p) => [each, p])));
    });
    return {
      ...this.frame,
      tooltip: { ...tooltip, axisPointer: { axis: this.flipped ? "y" : "x" } },
      series: [...this.series.map((series) => this.drawn(series)),
        Axes.drawing((grid, coord) => this.annotations(grid, coord), 6), ...this.frame.series],
    };
  }
}

/** A row for each position and a column for each series; repeated positions get further rows. */
function numbers(chart) {
  const columns = chart.series.flatMap((series) => [["y", ""], ["low", ", from"], ["high", ", to"], ["label", ", label"]]
    .filter(([field]) => series.points.some((point) => (point[field] ?? "") !== ""))
    .map(([field, suffix]) => ({
      field,
      name: series.name + suffix + (field === "label" || !chart.y.label ? "" : ` [${chart.y.label}]`),
      at: groupBy(series.points, (point) => point.x),
    })));
  const rows = ascending(columns.flatMap((column) => [...column.at.keys()])).flatMap((x) => {
    const depth = Math.max(...columns.map((column) => column.at.get(x)?.length ?? 0));
    return Array.from({ length: depth }, (_, i) => [
      chart.x.scale === "CATEGORY" ? chart.x.categories[x] : x,
      ...columns.map((column) => column.at.get(x)?.[i]?.[column.field])]);
  });
  return [[chart.x.label || "Name", ...columns.map((column) => column.name)], ...rows];
}

/**
 * What a figure needs of a chart: legend entries, a height, an option and the numbers. A script's
 * chart may also set `height`, `legend` (on or off) and `reach` (values that the axis must show).
 */
export const plot = (given) => {
  const series = given.series
    .map((each, i) => ({ ...each, colour: each.colour || PALETTE[i % PALETTE.length] }))
    .filter((each) => each.points.some((point) => (point.y ?? point.low) != null))
    .map((each, i, all) => ({ ...each, layers: all.slice(0, i + 1).filter(({ kind, colour }) => kind === "BAND" && colour === each.colour).length }));
  const chart = { ...given, series };
  const abreast = has(chart, "STACKED") ? 1 : series.filter((each) => each.kind === "BARS").length;
  const rows = chart.x.categories?.length ?? 0;
  return {
    empty: series.length === 0,
    wide: has(chart, "WIDE"),
    height: chart.height ?? (has(chart, "HORIZONTAL")
      ? Math.max(150, 80 + rows * Math.max(32, 13 * abreast + 10)) : has(chart, "WIDE") ? 400 : 330),
    legend: chart.legend ?? series.length > 1 ? series : [],
    option: (size, hidden) => new Plot(chart, series.filter((each) => !hidden.has(each)), size).option(),
    numbers: () => numbers(chart),
  };
};
