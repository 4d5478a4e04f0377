/** @import { Upload, Visit } from "../types.js" */
import { call, upload } from "../api.js";
import { attempt, button, card, go, h, heading, notice, table } from "../dom.js";
import { bytes, moment } from "../format.js";
import { paging } from "../paging.js";
import { samplesCard } from "../samples.js";

/** @param {Visit} visit */
function dropZone({ server, signal }) {
  const problems = notice("bad");
  const progress = h("progress", { hidden: true, "aria-label": "Upload" });
  const input = h("input", { type: "file", hidden: true });
  const choose = h("button", { class: "primary" }, "Choose a file");
  const zone = h(
    "div",
    { class: "card drop" },
    h("h2", {}, "Drop a problem here"),
    choose,
    input,
    progress,
    problems,
    h(
      "p",
      { class: "soft" },
      "SDPA, CBF or SeDuMi; a graph in any of twelve formats, such as CSV, GraphML or DIMACS; a QUBO or an LP file.",
    ),
    h(
      "small",
      {},
      `Up to ${bytes(server.limits.uploadBytes)}. A gzipped file may unpack to ${bytes(server.limits.unpackedBytes)}.`,
    ),
  );

  /** @param {File | undefined} file */
  async function send(file) {
    if (!file) return;
    await attempt(choose, problems, async () => {
      progress.hidden = false;
      const { id } = await upload(server, file, "problem", (share) => (progress.value = share));
      if (!signal.aborted) go(`#/files/${id}`);
    });
    progress.hidden = choose.ariaDisabled !== "true";
    input.value = "";
  }
  choose.onclick = () => input.click();
  input.onchange = () => send(input.files?.[0]);
  zone.ondragleave = () => zone.classList.remove("over");
  zone.ondragover = (event) => {
    event.preventDefault();
    zone.classList.add("over");
  };
  zone.ondrop = (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    send(event.dataTransfer?.files[0]);
  };
  return zone;
}

/** @param {Visit} visit */
export async function uploadPage(visit) {
  const pages = paging("#/new", visit.parts[0]);
  /** @type {Upload[]} */
  const files = await call("GET", `files?${pages.query}`);
  const problems = notice("bad");
  /** @param {Upload} file */
  const row = (file) => [
    file.kind === "problem" ? h("a", { href: `#/files/${file.id}` }, file.name) : `${file.name} (${file.kind})`,
    bytes(file.bytes),
    h("span", { class: "soft" }, moment(file.created)),
    button(
      "Delete",
      problems,
      async () => {
        if (!confirm(`Delete ${file.name}?`)) return;
        await call("DELETE", `files/${file.id}`);
        go();
      },
      "danger",
    ),
  ];
  return [
    heading("New job"),
    dropZone(visit),
    samplesCard(visit.server),
    files.length > 0 &&
      card(
        "Your files",
        problems,
        table(["File", "Size", "Uploaded", "Action"], pages.shown(files).map(row)),
        pages.links(files),
      ),
  ];
}
