// What happens to the real solver's jobs when the server is killed, and when its disk is full.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, statfsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import {
  CHORDWISE,
  assertClose,
  childrenOf,
  chordwise,
  newFolder,
  oddCycle,
  ofProcess,
  startServer,
  until,
} from "./harness.js";

const small = oddCycle(5);

test("after kill -9, a running job goes on from its checkpoint, and a waiting one runs", async (t) => {
  const first = await startServer(["--jobs=1", "--threads=1", "--rate-limit=100000"]);
  t.after(() => first.stop());
  assert.match(
    spawnSync(CHORDWISE, ["serve", "--port=0", `--data=${first.data}`], { encoding: "utf8", timeout: 60_000 }).stderr,
    /another server/,
  );
  let ann = await first.setUp();
  const long = await ann.submit(await ann.upload("theta.dat-s", chordwise("generate", "theta", 200, 2500)), {
    method: "dense",
  });
  await until(async () => (await ann.lines(long, "progress")).length >= 4, 20);

  // The solver is held until a checkpoint is due, so that this does not depend on the machine's speed.
  const [solver] = childrenOf(first.pid);
  process.kill(solver, "SIGSTOP");
  const waiting = await ann.submit(await ann.upload("cycle.dat-s", small.text));
  await sleep(5500);
  process.kill(solver, "SIGCONT");
  await until(() => existsSync(join(first.data, "jobs", long, "checkpoint")), 5);
  await first.stop("SIGKILL");
  await until(() => !/^State:\s+[^Z\s]/m.test(ofProcess(solver, "status")));

  const second = await startServer([], first.data);
  t.after(() => second.stop());
  ann = await second.logIn();
  assertClose((await ann.report(waiting)).primalObjective, small.optimum);
  assert.equal((await ann.report(long)).status, "optimal");
  assert.equal((await ann.ended(long)).attempts, 2);
  assert.ok((await ann.lines(long, "log")).includes("The job was interrupted, and goes on from its checkpoint."));
  const points = (await ann.lines(long, "progress")).map((line) => JSON.parse(line));
  const resumed = points.find((point, k) => k > 0 && point.seconds < points[k - 1].seconds);
  assert.ok(resumed.iteration >= 3, `It began again, at iteration ${resumed.iteration}`);
  assert.equal(await second.stop(), 0);
});

const mayMount = spawnSync("unshare", ["-rm", "mount", "-t", "tmpfs", "tmpfs", newFolder()]).status === 0;

test(
  "a full disk fails one job, with a clear message",
  { skip: !mayMount && "this user cannot mount a small disk" },
  async (t) => {
    const data = newFolder();
    const onASmallDisk = ["unshare", "-rm", "sh", "-c", 'mount -t tmpfs -o size=8m tmpfs "$0" && exec "$@"', data];
    const server = await startServer(["--rate-limit=100000"], data, onASmallDisk);
    t.after(() => server.stop());
    const ann = await server.setUp();
    const file = await ann.upload("small", small.text);
    const failed = await ann.ended(await ann.submit(await ann.upload("large", oddCycle(701).text)));
    assert.equal(failed.state, "failed");
    assert.match(failed.error?.message ?? "", /^The server's disk is full/);
    const done = await ann.submit(file);
    assertClose((await ann.report(done)).primalObjective, small.optimum);

    // Now something else takes the last byte. The database has a reserve, and an upload is refused.
    const seenFromOutside = `/proc/${server.pid}/root${data}`;
    assert.throws(() => writeFileSync(join(seenFromOutside, "filler"), Buffer.alloc(9e6)), /ENOSPC/);
    assert.equal(statfsSync(seenFromOutside).bavail, 0);
    assert.equal((await ann.send("POST", "files?name=more", small.text)).status, 507);
    await ann.call("DELETE", `jobs/${failed.id}`);
    assert.match(await ann.text("GET", `jobs/${done}/downloads/solution`), /^2 1 5 5 /m);
  },
);
