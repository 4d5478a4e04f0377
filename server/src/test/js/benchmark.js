// usage: benchmark.js [USERS [JOBS_EACH [UPLOAD_MB]]]
// Users submit small jobs all at once, and each keeps a page open until the queue is empty. Then one sends a large file.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { PASSWORD, assertClose, oddCycle, ofProcess, startServer } from "./harness.js";

/** @import { Client } from "./harness.js" */
/** @import { Job } from "../../main/resources/org/chordwise/server/page/js/types.js" */

const [userCount = 20, jobsEach = 25, uploadMegabytes = 200] = process.argv.slice(2).map(Number);

/** Each file is solved at each of these. */
const TOLERANCES = [1e-7, 2e-7, 3e-7, 4e-7, 5e-7];
const MOST_MILLISECONDS = 200;

/** The share by which the server's memory may grow, once it is warm. */
const FLAT = 0.1;

const server = await startServer();
const admin = await server.setUp();
const megabytes = () => Number(ofProcess(server.pid, "status").match(/VmRSS:\s+(\d+)/)?.[1]) * 1.024e-3;

/** The ticks of all cores: the idle ones, and all. */
function ticks() {
  const counts = ofProcess(server.pid, "../stat").split("\n")[0].split(/\s+/).slice(1, 9).map(Number);
  return [counts[3] + counts[4], counts.reduce((sum, count) => sum + count)];
}

/** @type {{page: number[], submitting: number[]}} */
const times = { page: [], submitting: [] };

/** @template T @param {number[]} record @param {() => Promise<T>} request */
async function timed(record, request) {
  const start = performance.now();
  const answer = await request();
  record.push(performance.now() - start);
  return answer;
}

/** Returns each job's known optimum. @param {Client} user @param {number} seat */
async function submitAll(user, seat) {
  const optima = new Map();
  for (let size = 11 + 2 * seat; optima.size < jobsEach; size += 4) {
    const { text, optimum } = oddCycle(size);
    const file = await timed(times.submitting, () => user.upload(`cycle-${size}.dat-s`, text));
    for (const tolerance of TOLERANCES.slice(0, jobsEach - optima.size)) {
      optima.set(await timed(times.submitting, () => user.submit(file, { tolerance })), optimum);
    }
  }
  return optima;
}

let ended = 0;

/** Once a second, fetches what a page does: its document, the list, and a job with its progress and log. @param {Client} user @param {number} seat */
async function watch(user, seat) {
  await sleep((1000 * seat) / userCount);
  for (let seen = 0; seen < jobsEach; await sleep(1000)) {
    await timed(times.page, async () => (await fetch(server.address)).text());
    /** @type {Job[]} */
    const jobs = await timed(times.page, () => user.call("GET", `jobs?limit=${jobsEach}`));
    const now = jobs.filter((job) => job.ended).length;
    ended += now - seen;
    seen = now;
    const next = jobs.findLast((job) => !job.ended);
    for (const part of next ? ["", "/lines/progress", "/lines/log"] : [])
      await timed(times.page, () => user.call("GET", `jobs/${next?.id}${part}`));
  }
}

/** Prints percentiles, and returns the 99th. @param {string} what @param {number[]} record */
function summarise(what, record) {
  const at = (/** @type {number} */ share) => record.toSorted((a, b) => a - b)[Math.ceil(share * record.length) - 1];
  console.log(
    `${what}: ${record.length} requests, median ${at(0.5).toFixed(1)} ms, 99th percentile ${at(0.99).toFixed(0)} ms, slowest ${at(1).toFixed(0)} ms`,
  );
  return at(0.99);
}

async function crowd() {
  const users = [];
  for (let seat = 0; seat < userCount; seat++) {
    await admin.call("POST", "admin/users", { name: `user${seat}`, password: PASSWORD });
    users.push(await server.logIn(`user${seat}`));
  }
  const total = userCount * jobsEach;
  const memory = [megabytes()];
  const sampler = setInterval(() => (memory[Math.max(1, Math.ceil((5 * ended) / total))] = megabytes()), 200);
  const [start, [idleBefore, allBefore]] = [performance.now(), ticks()];
  const [optima] = await Promise.all([Promise.all(users.map(submitAll)), ...users.map(watch)]);
  const [idle, all] = ticks();
  clearInterval(sampler);
  console.log(
    `${total} jobs of ${userCount} users in ${((performance.now() - start) / 1000).toFixed(0)} s, with the cores ${(100 - (100 * (idle - idleBefore)) / (all - allBefore)).toFixed(0)}% busy`,
  );
  for (const [seat, user] of users.entries()) {
    for (const [id, optimum] of optima[seat]) assertClose((await user.report(id)).primalObjective, optimum);
  }
  console.log(`all ${total} have their known optimum`);
  summarise("uploading and submitting", times.submitting);
  console.log(
    `the server's resident MB at the start, and after each fifth of the jobs: ${memory.map(Math.round).join(", ")}`,
  );
  return { slow: summarise("the page", times.page), growth: megabytes() / (memory[2] ?? megabytes()) - 1 };
}

/** Returns by how many megabytes the server grew at most. */
async function largeUpload() {
  const piece = Buffer.from("1 1 1 1 1\n".repeat(100_000));
  const before = megabytes();
  let most = before;
  let sent = 0;
  const sampler = setInterval(() => (most = Math.max(most, megabytes())), 5);
  const start = performance.now();
  const id = await admin.upload(
    "large.dat-s",
    new ReadableStream({ pull: (stream) => (sent++ < uploadMegabytes ? stream.enqueue(piece) : stream.close()) }),
  );
  clearInterval(sampler);
  assert.equal((await admin.call("GET", `files/${id}`)).bytes, uploadMegabytes * 1e6);
  console.log(
    `an upload of ${uploadMegabytes} MB took ${((performance.now() - start) / 1000).toFixed(1)} s, and the server grew by ${(most - before).toFixed(0)} MB at most`,
  );
  return most - before;
}

try {
  const { slow, growth } = await crowd();
  const held = await largeUpload();
  if (process.argv.length === 2) {
    assert.ok(slow <= MOST_MILLISECONDS, "The page is too slow.");
    assert.ok(growth <= FLAT, "The server's memory grows.");
    assert.ok(held <= FLAT * uploadMegabytes, "The upload was held in memory.");
  }
} finally {
  await server.stop();
}
