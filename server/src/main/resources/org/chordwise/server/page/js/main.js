// The router: the part of the address after "#/" names a page.
/** @import { Child, Server, Visit } from "./types.js" */
import { describeServer } from "./api.js";
import { fill, h, heading, notice } from "./dom.js";
import { accountPage } from "./pages/account.js";
import { adminPage } from "./pages/admin.js";
import { filePage } from "./pages/file.js";
import { jobPage } from "./pages/job.js";
import { jobsPage } from "./pages/jobs.js";
import { loginPage, registerPage } from "./pages/login.js";
import { membersPage } from "./pages/members.js";
import { uploadPage } from "./pages/upload.js";

/** @type {Map<string, (visit: Visit) => Child[] | Promise<Child[]>>} */
const PAGES = new Map([
  [
    "jobs",
    (/** @type {Visit} */ visit) =>
      visit.parts[0] && !visit.parts[0].startsWith("page-") ? jobPage(visit) : jobsPage(visit),
  ],
  ["new", uploadPage],
  ["files", filePage],
  ["members", membersPage],
  ["account", accountPage],
  ["admin", adminPage],
]);

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const nav = /** @type {HTMLElement} */ (document.querySelector("nav"));
let leaving = new AbortController();

/** @param {Server} server @param {string} present */
function drawNavigation({ account }, present) {
  /** @param {string} name @param {string} label */
  const link = (name, label) => h("a", { href: `#/${name}`, "aria-current": name === present && "page" }, label);
  const links = [link("jobs", "Jobs"), link("new", "New job"), link("members", "Members"), link("account", "Account")];
  fill(nav, ...(account ? links : []), account?.admin && link("admin", "Users"));
}

/** @param {AbortSignal} signal @returns {Promise<Child[]>} */
async function content(signal) {
  const [first, ...parts] = location.hash.split(/[^\w-]+/).filter(Boolean);
  const name = first === undefined || first === "register" ? "jobs" : first;
  const server = await describeServer();
  drawNavigation(server, name === "files" ? "new" : name);
  if (!server.account) {
    return (first === "register" || server.registration === "setup" ? registerPage : loginPage)({
      server,
      parts,
      signal,
    });
  }
  const page = PAGES.get(name);
  if (!page) throw new Error("There is no such page.");
  return page({ server, parts: first === name ? parts : [], signal });
}

async function route() {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const children = await content(signal).catch((error) => [
    heading("This page cannot be shown"),
    notice("bad", error.message),
    h("a", { href: "#/" }, "Back to your jobs"),
  ]);
  if (signal.aborted) return;
  fill(main, ...children);
  fill(/** @type {HTMLElement} */ (document.getElementById("connection")));
  const title = main.querySelector("h1");
  document.title = `${title?.textContent} · Chordwise`;
  title?.focus({ preventScroll: true });
  scrollTo(0, 0);
}

addEventListener("hashchange", route);
route();
