// How a file was read, and the settings of a job on it. The address may name an earlier job, whose settings come first.
/** @import { Job, Plan, Reading, Server, Settings, Upload, Visit } from "../types.js" */
import { call, poll, upload } from "../api.js";
import { card, facts, faultNotice, field, fill, form, go, h, heading, notice, refill } from "../dom.js";
import { TASKS, bytes, count, duration } from "../format.js";
import { settingsControls } from "../settings.js";

const GRAPH_TASKS = ["maxcut", "theta", "bisect", "partition"];

/** Above this order, X in full has millions of entries. */
const LARGE_ORDER = 2000;

/**
 * Asks for a plan, and waits for it. There is none if the page is left first.
 * @param {Upload} file @param {Settings} settings @param {AbortSignal} signal
 */
async function planOf(file, settings, signal) {
  /** @type {Plan} */
  let plan = await call("POST", `files/${file.id}/plans`, settings);
  await poll(
    signal,
    1000,
    async () => plan.state === "waiting" && (plan = await call("GET", `plans/${plan.id}`)).state === "waiting",
  );
  return signal.aborted || plan.state === "waiting" ? null : plan;
}

/** A Biq Mac QUBO looks like a Gset graph, and a file that was not understood may be anything. @param {Reading | null} reading */
function tasksFor(reading) {
  if (!reading) return Object.keys(TASKS);
  if (reading.vertices !== undefined) return reading.format === "gset" ? [...GRAPH_TASKS, "qubo"] : GRAPH_TASKS;
  return reading.variables === undefined ? ["solve"] : ["qubo"];
}

/** @param {Upload} file @param {Plan} plan @param {Settings} settings */
function planView(file, { report, error }, settings) {
  if (!report) return [error && faultNotice(error), h("a", { href: "#/new" }, "Upload another file")];
  const { predictedSeconds, predictedBytes } = report;
  const remark =
    settings.exact || settings.task === "qubo"
      ? "The time of a search cannot be predicted. Give it a time limit, and it returns the best that it has by then."
      : report.triesLowRankFirst && "The low-rank method is tried first, and often ends much sooner.";
  return [
    facts([
      ["Format", report.format],
      ["Size", bytes(file.bytes)],
      ["Vertices", count(report.vertices)],
      ["Edges", count(report.edges)],
      ["Variables", count(report.variables)],
      ["Constraints", count(report.constraints)],
      ["Order of X", count(report.order)],
      ["Planned method", !settings.exact && report.method],
    ]),
    predictedBytes !== undefined &&
      facts(
        [
          [
            "Predicted time",
            settings.exact || typeof predictedSeconds !== "number" ? "unknown" : duration(predictedSeconds),
          ],
          ["Predicted memory", bytes(predictedBytes)],
        ],
        "large",
      ),
    remark && h("small", {}, remark),
    ...(report.notes ?? []).map((note) => notice("", `Note: ${note}`)),
    ...(report.warnings ?? []).map((warning) => notice("warn", warning)),
  ];
}

/** @param {Plan} plan */
function patternCard({ id, hasPicture }) {
  const picture = `api/plans/${id}/picture`;
  const alt = "The pattern of the largest block, its fill and its cliques. Opens at full size.";
  return (
    hasPicture &&
    card("Pattern", h("a", { href: picture, target: "_blank" }, h("img", { class: "pattern", src: picture, alt })))
  );
}

/**
 * @param {Server} server @param {Upload} file @param {ReturnType<typeof settingsControls>} controls @param {Job | null} earlier
 */
function jobForm(server, file, controls, earlier) {
  const keep = h("input", { type: "checkbox", checked: true });
  async function submit() {
    /** @type {Record<string, unknown>} */
    const job = { file: file.id, settings: controls.values() };
    for (const kind of /** @type {const} */ (["parameters", "preferences"])) {
      const { disabled, files } = controls.files[kind];
      if (!disabled)
        job[kind] = files?.[0] ? (await upload(server, files[0], kind)).id : keep.checked ? earlier?.[kind] : null;
    }
    go(`#/jobs/${(await call("POST", "jobs", job)).id}`);
  }
  const kept = earlier?.parameters ? "parameter file" : earlier?.preferences && "preferences";
  return form("Solve", submit, controls.element, kept && field(`Keep the earlier job's ${kept}`, keep));
}

/** @param {Visit} visit */
export async function filePage({ server, parts, signal }) {
  /** @type {[Upload, Job | null]} */
  const [file, earlier] = await Promise.all([
    call("GET", `files/${parts[0]}`),
    parts[1] ? call("GET", `jobs/${parts[1]}`) : null,
  ]);
  const reading = h("div", { class: "stack", "aria-busy": "true" }, h("p", { class: "soft" }, "Reading the file…"));
  const pattern = h("div");
  const choices = h("div", {}, h("p", { class: "soft" }, "They follow once the file is read."));
  /** @param {Error} error */
  const complain = (error) => fill(reading, notice("bad", error.message));

  /** @param {Plan | null} first */
  function offerSettings(first) {
    if (!first) return;
    fill(reading, ...planView(file, first, {}));
    const controls = settingsControls(
      server,
      tasksFor(first.report),
      earlier?.settings ?? { partial: (first.report?.order ?? 0) > LARGE_ORDER },
    );
    fill(choices, jobForm(server, file, controls, earlier));
    let outdating = new AbortController();
    async function predict() {
      outdating.abort();
      outdating = new AbortController();
      const settings = controls.values();
      reading.ariaBusy = "true";
      const plan = await planOf(file, settings, AbortSignal.any([signal, outdating.signal]));
      if (!plan) return;
      fill(reading, ...planView(file, plan, settings));
      refill(pattern, patternCard(plan));
      reading.ariaBusy = "false";
    }
    controls.element.addEventListener("change", () => predict().catch(complain));
    return predict();
  }
  planOf(file, {}, signal).then(offerSettings).catch(complain);
  return [
    heading(file.name),
    h("div", { class: "columns" }, card("How it was read", reading), card("Settings", choices)),
    pattern,
  ];
}
