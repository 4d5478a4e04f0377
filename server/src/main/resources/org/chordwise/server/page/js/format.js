/** @import { Job } from "./types.js" */
import { h } from "./dom.js";

/** @type {Record<string, string>} */
export const TASKS = {
  solve: "Semidefinite program",
  maxcut: "Maximum cut",
  qubo: "QUBO",
  theta: "Theta: stable set or clique",
  bisect: "Minimum bisection",
  partition: "Partition",
};

/** The statuses that answer the question. */
const ANSWERS = ["optimal", "bound-converged", "primal-infeasible", "dual-infeasible", "infeasible"];

/** @param {number} value @param {number} digits */
const rounded = (value, digits) => String(Number(value.toPrecision(digits)));

/** @param {number | null | undefined} value */
export const figure = (value) => (typeof value === "number" ? rounded(value, 10) : undefined);

/** @param {number | undefined} value */
export const count = (value) => value?.toLocaleString("en");

/** @param {number} value */
export function bytes(value) {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, value)) / 3));
  return `${rounded(value / 1000 ** power, 3)}\u00a0${["bytes", "kB", "MB", "GB", "TB"][power]}`;
}

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 100) return `${rounded(Math.max(seconds, 0.01), seconds < 0.1 ? 1 : 2)} s`;
  return seconds < 6000 ? `${rounded(seconds / 60, 2)} min` : `${rounded(seconds / 3600, 2)} h`;
}

/** @param {string} time */
export const moment = (time) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

/** @param {Job} job */
export const hasEnded = ({ state }) => state !== "waiting" && state !== "running";

/** @param {Job} job */
export const taskOf = ({ settings }) => TASKS[String(settings.task ?? "solve")] + (settings.exact ? ", exact" : "");

/** The optimum of a relaxation is not that of its graph problem, so it has a word of its own. @param {Job} job */
export function badge({ state, report, cancelling, settings }) {
  const status = state === "finished" && report ? report.status : cancelling ? "cancelling" : state;
  const relaxed =
    (settings.task ?? "solve") !== "solve" && !report?.exact && ["optimal", "bound-converged"].includes(status);
  const tone =
    state === "failed"
      ? "bad"
      : ANSWERS.includes(status)
        ? "good"
        : state === "finished" || state === "cancelled"
          ? "warn"
          : "";
  return h("span", { class: `badge ${tone}` }, relaxed ? "bounded" : status.replaceAll("-", " "));
}
