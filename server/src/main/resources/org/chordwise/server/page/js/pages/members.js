/** @import { Visit } from "../types.js" */
import { call, poll } from "../api.js";
import { card, facts, h, heading, notice, refill, table } from "../dom.js";
import { bytes, count } from "../format.js";

/** @typedef {{address: string, version: string, threads: number, cores: number, memoryBytes: number, usedBytes: number, load: number | null}} Member */
/** @typedef {{state: string, error?: string, members?: Member[]}} Cluster */

/** @param {number | null} average the processes that want a core @param {number} cores */
function load(average, cores) {
  if (average === null || average < 0) return "unknown";
  return h(
    "div",
    {},
    `${average.toFixed(1)} on ${cores} ${cores === 1 ? "core" : "cores"}`,
    h("meter", { value: average, max: cores, "aria-label": "Load" }),
  );
}

/** @param {Cluster | null} cluster */
function clusterView(cluster) {
  if (!cluster)
    return h(
      "p",
      { class: "soft" },
      "No cluster is joined. A job that asks for several members gets them as processes on this machine.",
    );
  if (cluster.error) return notice("warn", cluster.error);
  if (!cluster.members) return h("p", { class: "soft" }, "Asking the members…");
  return table(
    ["Member", "Load:", "Threads:", "Memory:", "In use:", "Release:"],
    cluster.members.map((member) => [
      member.address,
      load(member.load, member.cores),
      count(member.threads),
      bytes(member.memoryBytes),
      bytes(member.usedBytes),
      member.version,
    ]),
  );
}

/** @param {Visit} visit */
export async function membersPage({ signal }) {
  const view = h("div", { class: "stack" });
  async function refresh() {
    /** @type {{machine: {cores: number, loadAverage: number, jobsAtOnce: number, memoryForJobs: number}, cluster: Cluster | null}} */
    const { machine, cluster } = await call("GET", "members");
    refill(
      view,
      card(
        "This machine",
        facts([
          ["Load", load(machine.loadAverage, machine.cores)],
          ["Jobs at once", count(machine.jobsAtOnce)],
          ["Memory for jobs", bytes(machine.memoryForJobs)],
        ]),
      ),
      card("Cluster", clusterView(cluster)),
    );
    return true;
  }
  await refresh();
  poll(signal, 3000, refresh);
  return [heading("Members"), view];
}
