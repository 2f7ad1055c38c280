// Elements and numbers as text. Nothing in these scripts turns a string into markup.

export const FONT = "'Segoe UI', 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";
export const INK = "#1c2733";
export const MUTED = "#566370";
export const PALETTE = ["#1f6fb2", "#e0821f", "#2a9d7c", "#c8453c", "#8064b0", "#56b4e9", "#8c6239",
  "#d47fb0", "#9aa826", "#5f6b76"];

/** An element with properties, and children that are nodes or plain text. */
export const el = (tag, properties = {}, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  for (const child of children.flat()) if (child != null) element.append(child);
  return element;
};

/** Four significant digits, or the whole number if it is longer. */
export const number = (value, digits = 4) => {
  if (!Number.isFinite(value)) return "";
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-6 || size >= 1e15)) return value.toExponential(1).replace("-", "−");
  const options = size >= 10 ** (digits - 1)
    ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
  return (value + 0).toLocaleString("en-US", options).replace("-", "−");
};

/** A value as its axis writes it. */
export const onAxis = (axis, value, digits = 4) => {
  if (value == null) return "";
  if (axis.scale === "CATEGORY") return axis.categories[Math.round(value)] ?? "";
  if (axis.scale === "YEAR") return String(Math.round(value * 10) / 10);
  if (axis.scale === "PERCENT") return number(100 * value, digits) + "%";
  return number(value, digits);
};

export const textWidth = (() => {
  const context = document.createElement("canvas").getContext("2d");
  return (text, size = 12) => {
    context.font = `${size}px ${FONT}`;
    return context.measureText(text).width;
  };
})();

/** Breaks text at spaces and after underscores into lines no wider than a width. */
export const wrap = (text, width, size = 12) => {
  const lines = [];
  for (const word of text.split(/(?<=[ _])/)) {
    const last = lines.length - 1;
    if (last >= 0 && textWidth((lines[last] + word).trimEnd(), size) <= width) lines[last] += word;
    else lines.push(word);
  }
  return lines.map((line) => line.trimEnd());
};

/** The items under each key, in order of first appearance. */
export const groupBy = (items, keyOf) => {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
};

export const distinct = (values) => [...new Set(values)];
export const ascending = (values) => distinct(values).sort((a, b) => a - b);
export const sum = (items, valueOf) => items.reduce((total, item) => total + (valueOf(item) ?? 0), 0);
export const extent = (values) => values.reduce(
  ([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
