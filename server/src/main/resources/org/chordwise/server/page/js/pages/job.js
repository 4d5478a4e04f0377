/** @import { Job, Lines, Visit } from "../types.js" */
import { call, poll } from "../api.js";
import { button, card, faultNotice, fill, go, h, heading, notice, refill } from "../dom.js";
import { badge, duration, hasEnded, moment, taskOf } from "../format.js";
import { convergencePlot } from "../plot.js";
import { resultCard, solutionCard } from "../result.js";

/** Returns a step that passes on what has been added to one of a job's files. @param {Job} job @param {string} name @param {(lines: string[]) => void} take */
function follower(job, name, take) {
  let from = 0;
  return async () => {
    /** @type {Lines} */
    const piece = await call("GET", `jobs/${job.id}/lines/${name}?from=${from}`);
    from = piece.next;
    if (piece.lines.length > 0) take(piece.lines);
    return piece.more;
  };
}

/** Keeps to the end of the log, unless the reader has scrolled back. @param {HTMLElement} log @param {string[]} lines */
function appendTo(log, lines) {
  const atEnd = log.scrollTop + log.clientHeight >= log.scrollHeight - 8;
  log.append(lines.map((line) => `${line}\n`).join(""));
  if (atEnd) log.scrollTop = log.scrollHeight;
}

/** @param {Job} job */
function summary(job) {
  const chosen = Object.entries(job.settings)
    .filter(([name]) => name !== "task" && name !== "exact")
    .map(([name, value]) => name.replace("Limit", " limit") + (value === true ? "" : ` ${value}`));
  const running =
    job.state === "running" &&
    job.started &&
    `for ${duration(Math.max(1, Math.round((Date.now() - Date.parse(job.started)) / 1000)))}`;
  return [running, taskOf(job), ...chosen, job.parameters && "with a parameter file", moment(job.created)]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Visit} visit */
export async function jobPage({ parts, signal }) {
  const address = `jobs/${parts[0]}`;
  /** @type {Job} */
  let job = await call("GET", address);
  const problems = notice("bad");
  const cancel = button("Cancel", problems, () => call("POST", `${address}/cancel`), "danger");
  const remove = button(
    "Delete",
    problems,
    async () => {
      if (!confirm(`Delete this job on ${job.name}, and its results?`)) return;
      await call("DELETE", address);
      go("#/jobs");
    },
    "danger",
  );
  const state = h("span", { role: "status" });
  const details = h("span", { class: "soft" });
  const waiting = notice("", "The job waits for its turn, and for the memory that it needs. You can close this page.");
  const outcome = h("div", { class: "stack", hidden: true });
  const plot = convergencePlot(Number(job.settings.tolerance ?? 1e-7), signal);
  const log = h("pre", { tabindex: 0, role: "group", "aria-label": "Log" });
  const logCard = card("Log", log);
  const columns = h("div", { class: "columns" }, card("Convergence", plot.element));
  const followers = [follower(job, "progress", plot.add), follower(job, "log", (lines) => appendTo(log, lines))];

  function drawState() {
    refill(state, badge(job));
    refill(details, summary(job));
    waiting.hidden = job.state !== "waiting";
    cancel.hidden = hasEnded(job);
    remove.hidden = !hasEnded(job);
    columns.hidden = logCard.hidden = job.started === null;
  }

  /** The files are read after the state, so those of a job that has ended are whole. */
  async function refresh() {
    job = await call("GET", address);
    drawState();
    const more = await Promise.all(followers.map((follow) => follow()));
    if (!hasEnded(job)) return true;
    if (outcome.hidden) {
      if (job.downloads.includes("solution")) columns.append(await solutionCard(job));
      fill(outcome, job.error && faultNotice(job.error), job.report && resultCard(job, job.report));
      outcome.hidden = false;
      plot.add([]); // its column is narrower now
    }
    return more.includes(true);
  }
  drawState();
  poll(signal, 1000, refresh);
  return [
    heading(
      job.name,
      h(
        "div",
        { class: "row" },
        h("a", { class: "button", href: `#/files/${job.file}/${job.id}` }, "Run again…"),
        cancel,
        remove,
      ),
    ),
    h("p", { class: "row" }, state, details),
    problems,
    waiting,
    outcome,
    columns,
    logCard,
  ];
}
