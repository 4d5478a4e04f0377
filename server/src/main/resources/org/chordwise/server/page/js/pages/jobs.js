/** @import { Job, Visit } from "../types.js" */
import { call, poll } from "../api.js";
import { h, heading, refill, table } from "../dom.js";
import { badge, figure, hasEnded, moment, taskOf } from "../format.js";
import { paging } from "../paging.js";
import { samplesCard } from "../samples.js";

/** @param {Job} job */
const row = (job) => [
  h("a", { href: `#/jobs/${job.id}` }, job.name),
  badge(job),
  taskOf(job),
  figure(job.report && "value" in job.report ? job.report.value : job.report?.primalObjective),
  h("span", { class: "soft" }, moment(job.created)),
];

/** @param {Visit} visit */
export async function jobsPage({ server, parts, signal }) {
  const pages = paging("#/jobs", parts[0]);
  const list = h("div", { class: "card" });
  const title = heading("Your jobs", h("a", { class: "button primary", href: "#/new" }, "New job"));
  async function refresh() {
    /** @type {Job[]} */
    const jobs = await call("GET", `jobs?${pages.query}`);
    refill(
      list,
      jobs.length > 0
        ? table(["File", "State", "Task", "Value:", "Submitted"], pages.shown(jobs).map(row))
        : h(
            "p",
            { class: "soft" },
            "There are no jobs here yet. Upload a problem of your own, or start with a sample.",
          ),
      pages.links(jobs),
    );
    return jobs;
  }
  const jobs = await refresh();
  if (!jobs.every(hasEnded)) poll(signal, 2000, async () => !(await refresh()).every(hasEnded));
  return [title, list, jobs.length === 0 && samplesCard(server)];
}
