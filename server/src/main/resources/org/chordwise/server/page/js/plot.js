// The convergence plot: errors on a logarithmic scale, or a search's value and bound.
import { fill, h } from "./dom.js";

/** @typedef {Record<string, number | null>} Point a line of a job's progress */

const HEIGHT = 280;
const MARGIN = { left: 58, right: 14, top: 12, bottom: 42 };

/** An error of 0 is drawn here, below the rounding of a double. */
const FLOOR = -16;

/** @type {Record<string, string>} */
const ERRORS = { gap: "gap", primalResidual: "primal residual", dualResidual: "dual residual" };

/** @type {Record<string, string>} */
const SEARCH = { bound: "proved bound", value: "best solution" };

/** @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children */
function shape(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** About so many round numbers that enclose a range. @param {number} low @param {number} high @param {number} wanted @param {number} leastStep */
function ticks(low, high, wanted, leastStep) {
  const rough = Math.max((high - low) / wanted, leastStep);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10);
  const first = Math.floor(low / step);
  const steps = Math.max(1, Math.ceil(high / step) - first);
  return Array.from({ length: steps + 1 }, (_, k) => Number(((first + k) * step).toPrecision(12)));
}

/** Maps the range of some ticks to that of pixels. @param {number[]} marks @param {number} from @param {number} to */
const scale = (marks, from, to) => (/** @type {number} */ value) =>
  from + ((to - from) * (value - marks[0])) / (marks[marks.length - 1] - marks[0]);

/**
 * A solve may run several methods, and a job may be resumed, so the lines of progress are counted afresh.
 * @param {Point[]} points @param {string} key @param {boolean} search
 */
function curve(points, key, search) {
  return points.flatMap((point, k) => {
    const value = point[key];
    if (typeof value !== "number") return [];
    if (!search) return [[k + (points[0].iteration ?? 0), Math.max(FLOOR, Math.log10(Math.abs(value)))]];
    // Only the last word on a node is drawn, since the trivial first bound would flatten all the rest.
    return points[k + 1]?.nodes === point.nodes ? [] : [[point.nodes ?? 0, value]];
  });
}

/** @param {Point[]} points @param {number} width @param {number} tolerance */
function drawing(points, width, tolerance) {
  const search = "nodes" in points[0];
  const labels = search ? SEARCH : ERRORS;
  const curves = Object.keys(labels).map((key) => curve(points, key, search));
  const target = Math.log10(tolerance);
  const all = curves.flat();
  const heights = all.map(([, y]) => y).concat(search && all.length > 0 ? [] : [target]);
  const low = heights.reduce((a, b) => Math.min(a, b));
  const high = heights.reduce((a, b) => Math.max(a, b));
  const xs = ticks(
    0,
    all.reduce((most, [x]) => Math.max(most, x), 1),
    width / 70,
    1,
  );
  const ys = ticks(low, high, 6, search ? 1e-4 * Math.abs(high) || 1 : 1);
  const x = scale(xs, MARGIN.left, width - MARGIN.right);
  const y = scale(ys, HEIGHT - MARGIN.bottom, MARGIN.top);
  /** @param {number} height @param {string} style */
  const level = (height, style) =>
    shape("line", { class: style, x1: MARGIN.left, x2: width - MARGIN.right, y1: y(height), y2: y(height) });
  /** @param {string} text @param {number} left @param {number} top @param {string} anchor */
  const label = (text, left, top, anchor) => shape("text", { x: left, y: top, "text-anchor": anchor }, text);
  const description = `${Object.values(labels).join(", ")}, over ${points.length} steps. The log has the numbers.`;
  const svg = shape("svg", { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": description });
  for (const mark of ys)
    svg.append(
      level(mark, "grid"),
      label(search ? String(mark) : mark ? `1e${mark}` : "1", MARGIN.left - 6, y(mark) + 4, "end"),
    );
  for (const mark of xs) svg.append(label(String(mark), x(mark), HEIGHT - MARGIN.bottom + 18, "middle"));
  svg.append(label(search ? "nodes" : "iterations", (MARGIN.left + width) / 2, HEIGHT - 6, "middle"));
  if (!search) svg.append(level(target, "target"), label("tolerance", MARGIN.left + 4, y(target) - 5, "start"));
  curves.forEach((line, k) => {
    const pixels = line.map(([across, up]) => [x(across).toFixed(1), y(up).toFixed(1)]);
    const ends = pixels.slice(-1).map(([cx, cy]) => shape("circle", { cx, cy, r: 3.5 }));
    svg.append(shape("g", { class: `series-${k}` }, shape("polyline", { points: pixels.join(" ") }), ...ends));
  });
  const keys = Object.values(labels).map((name, k) => h("span", {}, h("span", { class: `key series-${k}` }), name));
  return [svg, h("figcaption", {}, ...keys)];
}

/** A plot that grows, and is drawn at the width that it has. @param {number} tolerance @param {AbortSignal} signal */
export function convergencePlot(tolerance, signal) {
  /** @type {Point[]} */
  const points = [];
  const element = h("figure", { class: "plot" }, h("p", { class: "soft" }, "No iteration has been reported."));
  const draw = () =>
    points.length > 0 && element.clientWidth > 0 && fill(element, ...drawing(points, element.clientWidth, tolerance));
  addEventListener("resize", draw, { signal });
  return {
    element,
    /** @param {string[]} lines of JSON, of which a killed solver may have left one unfinished */
    add(lines) {
      points.push(...lines.filter((line) => /^{[^{]*}$/.test(line)).map((line) => JSON.parse(line)));
      requestAnimationFrame(draw);
    },
  };
}
