// Starts the real command, and calls its API. CHORDWISE names the command.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

/** @import { Job, Settings } from "../../main/resources/org/chordwise/server/page/js/types.js" */

export const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));
export const CHORDWISE = process.env.CHORDWISE ?? join(ROOT, "chordwise");
export const PASSWORD = "a long password";

const scratch = mkdtempSync(join(tmpdir(), "chordwise-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export const newFolder = () => mkdtempSync(join(scratch, "folder-"));

/** Returns what a command prints. @param {(string | number)[]} words */
export const chordwise = (...words) =>
  execFileSync(CHORDWISE, words.map(String), { encoding: "utf8", maxBuffer: 1 << 28 });

/**
 * Asks until there is an answer.
 * @template T @param {() => Promise<T> | T} question @param {number} [pause] @returns {Promise<NonNullable<T>>}
 */
export async function until(question, pause = 100) {
  for (const deadline = Date.now() + 150_000; Date.now() < deadline; await sleep(pause)) {
    const answer = await question();
    if (answer) return answer;
  }
  assert.fail(`This never held: ${question}`);
}

/**
 * Starts a command that listens, and that ends with this process.
 * @param {string[]} command
 */
export async function startListening([program, ...words]) {
  const child = spawn(program, [...words, "--until-input-ends"], { stdio: ["pipe", "pipe", "inherit"] });
  const ended = once(child, "exit");
  let output = "";
  for await (const line of createInterface(child.stdout)) {
    output += `${line}\n`;
    const address = line.match(/^listening on (\S+),/)?.[1];
    /** Returns the exit code. @param {NodeJS.Signals} [signal] */
    const stop = async (signal = "SIGTERM") => (child.kill(signal), (await ended)[0]);
    if (address) return { address, output, pid: Number(child.pid), stop };
  }
  assert.fail(`${words[0]} did not start: ${output}`);
}

/** @param {string[]} [options] @param {string} [data] @param {string[]} [prefix] a command that runs the server's */
export async function startServer(options = [], data = newFolder(), prefix = []) {
  const server = await startListening([...prefix, CHORDWISE, "serve", "--port=0", `--data=${data}`, ...options]);
  const setupLink = server.output.match(/open (\S+)/)?.[1] ?? "";
  const stranger = new Client(server.address, {});
  return {
    ...server,
    data,
    setupLink,
    /** Makes the first account, and returns its session. */
    setUp: () =>
      stranger.startSession("register", { name: "ann", password: PASSWORD, setupCode: setupLink.replace(/.*\//, "") }),
    logIn: (name = "ann") => stranger.startSession("login", { name, password: PASSWORD }),
  };
}

/** The processes that one has started. @param {number} pid */
export const childrenOf = (pid) =>
  readdirSync(`/proc/${pid}/task`).flatMap((task) =>
    ofProcess(pid, `task/${task}/children`).split(" ").filter(Boolean).map(Number),
  );

/** One of a process's files, which is empty once it is gone. @param {number} pid @param {string} name */
export function ofProcess(pid, name) {
  try {
    return readFileSync(`/proc/${pid}/${name}`, "utf8");
  } catch {
    return "";
  }
}

export class Client {
  /** @param {string} address @param {Record<string, string>} headers */
  constructor(address, headers) {
    this.address = address;
    this.headers = headers;
  }

  /** @param {string} method @param {string} path @param {BodyInit} [body] */
  send(method, path, body) {
    const request = { method, body, duplex: "half", headers: { "Content-Type": "application/json", ...this.headers } };
    return fetch(`${this.address}api/${path}`, request);
  }

  /** Returns the text of an answer that must be a success. @param {string} method @param {string} path @param {BodyInit} [body] */
  async text(method, path, body) {
    const response = await this.send(method, path, body);
    const text = await response.text();
    assert.ok(response.ok, `${method} ${path}: ${response.status} ${text}`);
    return text;
  }

  /** @param {string} method @param {string} path @param {object} [body] */
  async call(method, path, body) {
    return JSON.parse((await this.text(method, path, body && JSON.stringify(body))) || "null");
  }

  /** @param {string} path @param {object} body */
  async startSession(path, body) {
    const response = await this.send("POST", path, JSON.stringify(body));
    const { csrfToken, error } = await response.json();
    assert.ok(response.ok, error);
    return new Client(this.address, {
      Cookie: response.headers.getSetCookie()[0].split(";")[0],
      "X-CSRF-Token": csrfToken,
    });
  }

  /** @param {string} name @param {BodyInit} content @returns {Promise<string>} */
  async upload(name, content, kind = "problem") {
    return JSON.parse(await this.text("POST", `files?${new URLSearchParams({ name, kind })}`, content)).id;
  }

  /** @param {string} file @param {Settings} [settings] @param {object} [more] @returns {Promise<string>} */
  async submit(file, settings, more) {
    return (await this.call("POST", "jobs", { file, settings, ...more })).id;
  }

  /** @param {string} id @returns {Promise<Job>} */
  ended(id) {
    return until(() => this.call("GET", `jobs/${id}`).then((job) => job.ended && job));
  }

  /** Returns the report of a job that must finish. @param {string} id */
  async report(id) {
    const job = await this.ended(id);
    assert.equal(job.state, "finished", job.error?.message);
    assert.ok(job.report);
    return job.report;
  }

  /** @param {string} id @param {string} name @returns {Promise<string[]>} */
  async lines(id, name) {
    return (await this.call("GET", `jobs/${id}/lines/${name}`)).lines;
  }
}

/** @param {unknown} actual @param {number} expected */
export function assertClose(actual, expected) {
  assert.ok(
    typeof actual === "number" && Math.abs(actual - expected) <= 1e-6 * Math.abs(expected),
    `${actual} is not ${expected}`,
  );
}

/** The relaxation of max-cut on a cycle of odd length n, in SDPA's format, with its optimum n (1 + cos(π/n)) / 2. @param {number} n */
export function oddCycle(n) {
  const vertices = Array.from({ length: n }, (_, k) => k + 1);
  const entries = vertices.flatMap((i) => [
    `0 1 ${i} ${i} 0.5`,
    i < n ? `0 1 ${i} ${i + 1} -0.25` : `0 1 1 ${n} -0.25`,
    `${i} 1 ${i} ${i} 1`,
  ]);
  return {
    text: `${[n, 1, n, vertices.map(() => 1).join(" "), ...entries].join("\n")}\n`,
    optimum: (n * (1 + Math.cos(Math.PI / n))) / 2,
  };
}

/** @param {string} name */
export const sample = (name) =>
  readFileSync(join(ROOT, "server/src/main/resources/org/chordwise/server/page/samples", name), "utf8");
