// What a job that has ended shows: its figures, its downloads and its solution.
/** @import { Job, Lines, Report } from "./types.js" */
import { call } from "./api.js";
import { button, card, facts, h, notice } from "./dom.js";
import { count, duration, figure } from "./format.js";

/** @type {Record<string, string>} */
const DOWNLOADS = { solution: "Solution", result: "SDPA result", report: "JSON", log: "Log" };

/** @type {Record<string, string>} */
const MEANINGS = {
  "near-optimal": "The errors are small, but the tolerance was not reached.",
  "primal-infeasible": "No X satisfies the constraints. The solution holds a ray that shows this.",
  "dual-infeasible":
    "The dual has no solution, so a feasible problem is unbounded. The solution holds a ray that shows this.",
  infeasible: "No assignment satisfies the constraints.",
  "time-limit": "The time ran out. This is the best that was found by then.",
  "iteration-limit": "The iterations ran out. This is the best that was found by then.",
  cancelled: "You cancelled the job. This is the best that was found by then.",
  "numerical-failure": "No accurate point was found. More precision may help.",
};

/**
 * A bound with fewer digits, rounded away from the value, so that it still holds.
 * @param {number | null | undefined} bound @param {number | null | undefined} value
 */
function outward(bound, value) {
  if (typeof bound !== "number") return undefined;
  const near = Number(figure(bound));
  const away = typeof value === "number" ? Math.sign(bound - value) : 0;
  if (near === bound || away === 0) return String(bound);
  return figure((near - bound) * away > 0 ? near : near + away * 10 ** (Math.floor(Math.log10(Math.abs(near))) - 9));
}

/** @param {Job} job @param {Report} report */
export function resultCard(job, report) {
  const discrete = "value" in report;
  const [low, high] = report.enclosure ?? [];
  const meaning =
    MEANINGS[report.status] ??
    (discrete &&
      (report.exact || (report.boundProved && report.value === report.bound)
        ? "The value is proved to be the best."
        : "The optimum lies between the value and the bound."));
  const largestError = report.dimacsErrors && Math.max(...report.dimacsErrors.map(Math.abs));
  return card(
    "Result",
    meaning && h("p", {}, meaning),
    facts(
      [
        [discrete ? "Value of the solution" : "Objective", figure(discrete ? report.value : report.primalObjective)],
        [
          report.boundProved ? "Proved bound" : "Bound, not proved",
          outward(report.bound, discrete ? report.value : report.primalObjective),
        ],
      ],
      "large",
    ),
    facts([
      [
        "Enclosure's width",
        !discrete && typeof low === "number" && typeof high === "number" && (high - low).toExponential(1),
      ],
      ["Largest error", largestError?.toExponential(1)],
      ["Method", report.method],
      ["Iterations", count(report.iterations)],
      ["Nodes", count(report.nodes)],
      ["Members", count(report.members?.length)],
      ["Time", report.seconds !== undefined && duration(report.seconds)],
    ]),
    ...(report.warnings ?? []).map((warning) => notice("warn", warning)),
    h(
      "div",
      { class: "row", role: "group", "aria-label": "Downloads" },
      ...Object.entries(DOWNLOADS).map(
        ([name, label]) =>
          job.downloads.includes(name) &&
          h(
            "a",
            {
              class: name === "solution" ? "button primary" : "button",
              href: `api/jobs/${job.id}/downloads/${name}`,
              download: true,
            },
            `↓ ${label}`,
          ),
      ),
    ),
  );
}

/** A name may have spaces, so the label is the last word. @param {string} line */
function labelRow(line) {
  const split = line.lastIndexOf(" ");
  return h("tr", {}, h("td", {}, line.slice(0, split)), h("td", {}, line.slice(split + 1)));
}

/** The solution, a piece at a time. @param {Job} job */
export async function solutionCard(job) {
  const task = job.settings.task ?? "solve";
  const columns = task === "qubo" ? ["Variable", "Value"] : ["Vertex", task === "theta" ? "Chosen" : "Part"];
  const rows = h("tbody");
  const text = h("pre", { tabindex: 0, role: "group", "aria-label": "Solution" });
  const problems = notice("bad");
  const more = button("Show more", problems, load);
  let from = 0;
  async function load() {
    /** @type {Lines} */
    const piece = await call("GET", `jobs/${job.id}/lines/solution?from=${from}`);
    if (task === "solve") text.append(piece.lines.map((line) => `${line}\n`).join(""));
    else rows.append(...piece.lines.map(labelRow));
    from = piece.next;
    more.hidden = !piece.more;
  }
  await load();
  const labels = h(
    "table",
    {},
    h("thead", {}, h("tr", {}, ...columns.map((name) => h("th", { scope: "col" }, name)))),
    rows,
  );
  return card(
    "Solution",
    job.downloads.includes("result") &&
      h("small", {}, "z, then lines “matrix block row column value”, where matrix 1 is Y and 2 is X."),
    task === "solve"
      ? text
      : h("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": "Solution" }, labels),
    problems,
    more,
  );
}
