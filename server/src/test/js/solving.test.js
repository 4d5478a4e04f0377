// Every task and kind of file, with the real solver.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import {
  CHORDWISE,
  ROOT,
  assertClose,
  chordwise,
  newFolder,
  oddCycle,
  sample,
  startListening,
  startServer,
  until,
} from "./harness.js";

const server = await startServer(["--threads=2", "--rate-limit=100000"]);
const ann = await server.setUp();
const cycle = oddCycle(7);
after(() => server.stop());

test("each task on the Petersen graph gives its known value", async () => {
  const file = await ann.upload("petersen.csv", sample("petersen.csv"));
  const expected = { maxcut: 12, theta: 4, bisect: 5, partition: 5 };
  await Promise.all(
    Object.entries(expected).map(async ([task, value]) => {
      assert.equal((await ann.report(await ann.submit(file, { task }))).value, value, task);
    }),
  );
  const clique = await ann.report(await ann.submit(file, { task: "theta", clique: true, exact: true }));
  assert.deepEqual([clique.value, clique.exact], [2, true]);
  const preferences = await ann.upload("wishes", "Ada 100\nBo 100\n", "preferences");
  const id = await ann.submit(file, { task: "bisect", exact: true }, { preferences });
  await ann.report(id);
  assert.deepEqual((await ann.lines(id, "solution")).slice(0, 2), ["Ada 1", "Bo 1"]);
});

test("an LP file is solved as a QUBO", async () => {
  const id = await ann.submit(await ann.upload("picnic.lp", sample("picnic.lp")), { task: "qubo", exact: true });
  assert.equal((await ann.report(id)).value, 22);
  assert.deepEqual(await ann.lines(id, "solution"), ["bread 1", "cheese 1", "melon 0", "tea 1", "cake 1"]);
});

test("gzipped SDPA with a parameter file, CBF and SeDuMi files are solved", async () => {
  const folder = newFolder();
  writeFileSync(join(folder, "cycle"), cycle.text);
  const file = await ann.upload("cycle.dat-s.gz", gzipSync(cycle.text));
  const parameters = await ann.upload("param.csdp", "maxiter=2\n", "parameters");
  const stopped = await ann.submit(file, { method: "dense" }, { parameters });
  assert.equal((await ann.report(stopped)).status, "iteration-limit");
  assert.match(await ann.text("GET", `jobs/${stopped}/downloads/result`), /phase\.value/);
  for (const [name, sign] of Object.entries({ "cycle.cbf": 1, "cycle.mat": -1 })) {
    chordwise("convert", join(folder, "cycle"), join(folder, name));
    const report = await ann.report(await ann.submit(await ann.upload(name, readFileSync(join(folder, name)))));
    assertClose(report.primalObjective, sign * cycle.optimum);
  }
});

test("the curl example of the manual prints the optimum", async () => {
  const example = readFileSync(join(ROOT, "docs/server-api.md"), "utf8").match(/```sh\n([^]*?)```/)?.[1];
  assert.ok(example);
  const cwd = newFolder();
  writeFileSync(join(cwd, "problem.dat-s"), cycle.text);
  const env = {
    ...process.env,
    SERVER: server.address.slice(0, -1),
    TOKEN: (await ann.call("POST", "tokens", { label: "curl" })).token,
  };
  const printed = execFileSync("bash", ["-euo", "pipefail", "-c", example], {
    cwd,
    env,
    encoding: "utf8",
    timeout: 120_000,
  });
  assertClose(JSON.parse(printed).primalObjective, cycle.optimum);
  assert.match(readFileSync(join(cwd, "problem.sol"), "utf8"), /^2 1 7 7 /m);
});

test("a job runs on two members of a cluster with a secret, and the page's list has the one that has joined", async (t) => {
  const secret = join(newFolder(), "secret");
  writeFileSync(secret, crypto.randomUUID(), { mode: 0o600 });
  const member = await startListening([CHORDWISE, "member", "--threads=1", "--quiet", `--secret-file=${secret}`]);
  t.after(() => member.stop("SIGKILL"));
  const joined = await startServer([`--join=${member.address}`, `--secret-file=${secret}`]);
  t.after(() => joined.stop());
  const user = await joined.setUp();
  const { cluster } = await until(() =>
    user.call("GET", "members").then((status) => status.cluster.state !== "asking" && status),
  );
  assert.deepEqual(
    cluster.members?.map((/** @type {{address: string}} */ one) => one.address),
    [member.address],
    cluster.error,
  );

  const large = oddCycle(301);
  const report = await user.report(
    await user.submit(await user.upload("cycle", large.text), { members: 2, method: "dense" }),
  );
  assertClose(report.primalObjective, large.optimum);
  const columns = report.members?.map((one) => /** @type {{schurBytes: number}} */ (one).schurBytes > 0);
  assert.deepEqual(columns, [true, true]);
});

test("TLS is served from PEM files, and the cookie is then for TLS alone", async (t) => {
  const cwd = newFolder();
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out certificate -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", request.split(" "), { cwd, stdio: "pipe" });
  const secure = await startServer([`--certificate=${cwd}/certificate`, `--key=${cwd}/key`]);
  t.after(() => secure.stop());
  const body = JSON.stringify({
    name: "ann",
    password: "a long password",
    setupCode: secure.setupLink.replace(/.*\//, ""),
  });
  const answer = execFileSync(
    "curl",
    ["-sSi", "--cacert", "certificate", "--json", body, `${secure.address}api/register`],
    { cwd, encoding: "utf8" },
  );
  assert.match(secure.address, /^https:/);
  assert.match(answer, /^Set-Cookie: .*; Secure/m);
});
