// Drives Chromium through the page. Each page is checked at both widths, and its screenshots go to server/target/screenshots.
import axe from "axe-core";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { chromium } from "playwright-core";
import { PASSWORD, ROOT, assertClose, chordwise, oddCycle, startServer } from "./harness.js";

const WIDTHS = { phone: 375, laptop: 1280 };
const server = await startServer(["--threads=1"]);
const browser = await chromium.launch({
  executablePath:
    process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
});
const page = await browser.newPage({ locale: "en-GB" });
page.setDefaultTimeout(90_000);
after(() => Promise.all([browser.close(), server.stop()]));

/** Script errors, breaches of the content policy, and requests that leave the server. @type {string[]} */
const mishaps = [];
page.on("pageerror", (error) => mishaps.push(error.message));
page.on("console", (message) => /Content Security Policy/.test(message.text()) && mishaps.push(message.text()));
page.on("request", (request) => request.url().startsWith(server.address) || mishaps.push(request.url()));
page.on("dialog", (dialog) => (dialog.type() === "confirm" ? dialog.accept() : mishaps.push(dialog.message())));
afterEach(() => assert.deepEqual(mishaps.splice(0), []));

/** @param {string} name */
const press = (name) => page.getByRole("button", { name }).or(page.getByRole("link", { name })).first().click();

/** @param {string | RegExp} text */
const see = (text) => page.getByText(text).first().waitFor();

/** @param {string} name */
const arriveAt = (name) => page.getByRole("heading", { level: 1, name, exact: true }).waitFor();

/** The page must fit each width, and break none of axe's rules of accessibility. @param {string} name */
async function look(name) {
  await page.evaluate(`window.axe || (() => { ${axe.source} })(); 0`);
  for (const [device, width] of Object.entries(WIDTHS)) {
    await page.setViewportSize({ width, height: 760 });
    await page.screenshot({ path: join(ROOT, `server/target/screenshots/${name}-${device}.png`), fullPage: true });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, `${name} on a ${device}`);
  }
  assert.deepEqual(
    await page.evaluate(
      "axe.run().then((found) => found.violations.map((rule) => `${rule.id}: ${rule.nodes[0].html}`))",
    ),
    [],
    name,
  );
}

/** @param {string} name @param {string} content */
async function upload(name, content) {
  await press("New job");
  await arriveAt("New job");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press("Choose a file")]);
  await chooser.setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  await arriveAt(name);
}

/** @param {string} label */
async function download(label) {
  const [saved] = await Promise.all([page.waitForEvent("download"), press(`↓ ${label}`)]);
  return { name: saved.suggestedFilename(), text: readFileSync(await saved.path(), "utf8") };
}

/** Presses Tab until a control has the focus, then Enter. @param {string} text */
async function tabToAndEnter(text) {
  for (
    let presses = 0;
    !(
      (await page.evaluate(() => document.activeElement?.matches("a, button") && document.activeElement.textContent)) ||
      ""
    ).startsWith(text);
    presses++
  ) {
    assert.ok(presses < 40, `The keyboard does not reach ${text}`);
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
}

test("the administrator sets up the server, and lets people register", async () => {
  await page.goto(server.setupLink);
  await page.getByLabel("User name").fill("root");
  await page.getByLabel("Password").fill(PASSWORD);
  await look("setup");
  await press("Register");
  await press("Users");
  await Promise.all([page.waitForResponse(/registration/), page.getByLabel("Let people register").check()]);
  await page.getByLabel("User name").fill("bo");
  await page.getByLabel("First password").fill(PASSWORD);
  await press("Add");
  await see("Reset password");
  await look("users");
  await press("Account");
  await press("Log out");
  await arriveAt("Log in");
  await look("login");
});

test("a newcomer registers and solves a sample, by the keyboard alone", async () => {
  await tabToAndEnter("Register");
  await arriveAt("Register");
  await look("register");
  await page.keyboard.press("Tab");
  await page.keyboard.type("ann");
  await page.keyboard.press("Tab");
  await page.keyboard.type(`${PASSWORD}\n`);
  await arriveAt("Your jobs");
  await look("no-jobs");
  await tabToAndEnter("A semidefinite program");
  await see("Predicted memory");
  await page.waitForFunction(() => document.querySelector("main img")?.clientHeight);
  await look("file");
  await tabToAndEnter("Solve");
  await see("213.5406");
  await page.getByRole("group", { name: "Solution" }).waitFor();
});

test("an upload is solved, and the downloaded solution has the known optimum", async () => {
  const cycle = oddCycle(21);
  await upload("cycle.dat-s", cycle.text);
  await page.getByLabel("Method").selectOption("dense");
  await press("Solve");
  await see("Proved bound");
  await page.locator(".plot polyline").first().waitFor({ state: "attached" });
  await look("result");
  const solution = await download("Solution");
  assert.equal(solution.name, "cycle.sol");
  const [z, ...entries] = solution.text
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  assertClose(
    z.reduce((sum, value) => sum + value),
    cycle.optimum,
  );
  const weight = (/** @type {number} */ i, /** @type {number} */ j) =>
    i === j ? 0.5 : j - i === 1 || j - i === 20 ? -0.5 : 0;
  assertClose(
    entries.reduce((sum, [matrix, , i, j, value]) => sum + (matrix === 2 ? weight(i, j) * value : 0), 0),
    cycle.optimum,
  );
  assert.match((await download("SDPA result")).text, /pdOPT/);
  assert.equal(JSON.parse((await download("JSON")).text).status, "optimal");
});

test("a search is watched as it runs, cancelled, run again with other settings, and deleted", async () => {
  await upload("hard.txt", chordwise("generate", "graph", 200, 6000));
  await page.getByLabel("Prove the optimum").check();
  await press("Solve");
  await see("proved bound");
  const log = page.getByRole("group", { name: "Log" });
  await see("nodes left");
  const earlier = await log.textContent();
  await page.waitForFunction((text) => document.querySelector("pre")?.textContent !== text, earlier);
  await see("running");
  await look("running");
  await press("Cancel");
  await see("You cancelled the job");
  await press("Run again");
  assert.ok(await page.getByLabel("Prove the optimum").isChecked());
  await page.getByLabel("Prove the optimum").uncheck();
  await press("Solve");
  await see("The optimum lies between the value and the bound.");
  await press("Delete");
  await arriveAt("Your jobs");
  assert.equal(await page.getByRole("link", { name: "hard.txt" }).count(), 1);
});

test("names of files and vertices stay text", async () => {
  const vertex = "<img src=x onerror=alert(1)>";
  await upload("<b>Zoë & 'friends'.csv", `from,to\n${vertex},Bo\nBo,Cy\n`);
  await see("Predicted memory");
  assert.ok(
    await page.evaluate(() =>
      /** @type {HTMLImageElement} */ (document.querySelector("main img")).decode().then(() => true),
    ),
  );
  await press("Solve");
  await page.getByRole("cell", { name: vertex }).waitFor();
  await look("graph-result");
  assert.match((await download("Solution")).name, /Zoë & 'friends'\.sol$/);
  assert.equal(await page.locator("main b, main img").count(), 0);
});

test("a bad file shows its line and cause", async () => {
  await upload("broken.dat-s", oddCycle(5).text.replace("0 1 2 3", "0 1 2 9"));
  await see(/broken\.dat-s, line 9: .*9/);
  await see("9 │ 0 1 2 9 -0.25");
  await look("bad-file");
});

test("the other pages work, and an ended session leads to the login", async () => {
  for (const [link, title] of Object.entries({ Jobs: "Your jobs", "New job": "New job", Members: "Members" })) {
    await press(link);
    await arriveAt(title);
    await look(link.toLowerCase().replace(" ", "-"));
  }
  await page.route("**/api/members", async (route) => {
    const member = {
      address: "10.0.0.2:5701",
      version: "1.0",
      threads: 8,
      cores: 8,
      memoryBytes: 3e10,
      usedBytes: 2e9,
      load: 5.5,
    };
    const cluster = { state: "reached", members: [member, { ...member, address: "10.0.0.3:5701", load: null }] };
    await route.fulfill({ json: { ...(await (await route.fetch()).json()), cluster } });
  });
  await see("5.5 on 8 cores");
  await look("cluster");
  await press("Account");
  await page.getByLabel("Label").fill("my laptop");
  await press("Make a token");
  await see("Revoke");
  await look("account");
  await press("Revoke");
  await page.getByRole("button", { name: "Revoke" }).waitFor({ state: "detached" });
  await page.context().clearCookies();
  await press("Jobs");
  await arriveAt("Log in");
});
