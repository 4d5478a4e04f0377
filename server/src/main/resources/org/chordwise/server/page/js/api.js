/** @import { Server, Upload } from "./types.js" */
import { bytes } from "./format.js";

/** An answer of the server that is no success. */
export class Refusal extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

const UNREACHABLE = "The server cannot be reached.";
let csrfToken = "";

/** @param {number} status @param {string} text */
function answer(status, text) {
  if (status === 401) dispatchEvent(new Event("hashchange")); // the session has ended, so the router asks for a login
  let body;
  try {
    body = text ? JSON.parse(text) : null;
  } catch {
    throw new Refusal(502, `The server gave no proper answer (HTTP ${status}).`);
  }
  if (status >= 400) throw new Refusal(status, body?.error ?? `HTTP ${status}`);
  return body;
}

/**
 * @param {string} method
 * @param {string} path below api/
 * @param {object} [body]
 */
export async function call(method, path, body) {
  const headers = { "Content-Type": "application/json", "X-CSRF-Token": csrfToken };
  const response = await fetch(`api/${path}`, { method, headers, body: body && JSON.stringify(body) }).catch(() => {
    throw new Refusal(503, UNREACHABLE);
  });
  return answer(response.status, await response.text());
}

/** @returns {Promise<Server>} */
export async function describeServer() {
  const server = await call("GET", "server");
  csrfToken = server.account?.csrfToken ?? "";
  return server;
}

/**
 * Sends a file. The limits are checked here too, since a browser may not show a refusal that comes while it is sending.
 * @param {Server} server
 * @param {File} file
 * @param {string} kind
 * @param {(share: number) => void} [onProgress]
 * @returns {Promise<Upload>}
 */
export async function upload({ limits, account }, file, kind, onProgress) {
  if (file.size > limits.uploadBytes) {
    throw new Refusal(
      413,
      `The file has ${bytes(file.size)}, and the limit is ${bytes(limits.uploadBytes)}. It may be gzipped.`,
    );
  }
  if (file.size + (account?.storageUsed ?? 0) > limits.storageBytes) {
    throw new Refusal(
      413,
      `This would pass your storage limit of ${bytes(limits.storageBytes)}. Delete jobs and files that you no longer need.`,
    );
  }
  const request = new XMLHttpRequest(); // fetch does not tell an upload's progress
  request.open("POST", `api/files?${new URLSearchParams({ name: file.name, kind })}`);
  request.setRequestHeader("X-CSRF-Token", csrfToken);
  request.setRequestHeader("Content-Type", "application/octet-stream");
  request.upload.onprogress = (event) => onProgress?.(event.loaded / Math.max(1, event.total));
  await new Promise((resolve, reject) => {
    request.onload = resolve;
    request.onerror = () => reject(new Refusal(503, "The upload was cut off."));
    request.send(file);
  });
  return answer(request.status, request.responseText);
}

/**
 * Repeats a step until it returns false, or the page is left. It outlasts a restart of the server.
 * @param {AbortSignal} signal
 * @param {number} longest the milliseconds between steps, after a few quicker ones
 * @param {() => Promise<boolean>} step
 */
export async function poll(signal, longest, step) {
  const banner = /** @type {HTMLElement} */ (document.getElementById("connection"));
  for (let pause = longest / 5; !signal.aborted; pause = Math.min(longest, 1.5 * pause)) {
    try {
      const goesOn = await step();
      banner.textContent = "";
      if (!goesOn) return;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const passing = error.status === 429 || error.status >= 500;
      if (!signal.aborted) banner.textContent = error.message + (passing ? " The page keeps trying." : "");
      if (!passing) return;
    }
    do await new Promise((resolve) => setTimeout(resolve, pause));
    while (document.hidden && !signal.aborted);
  }
}
