// The controls for a job's settings. Only those that the task takes are shown, and sent.
/** @import { Server, Settings } from "./types.js" */
import { field, h } from "./dom.js";
import { TASKS, duration } from "./format.js";

/** @typedef {(task: string, searches: boolean) => boolean} Applies */

/** @param {string[]} values @param {Record<string, string>} [labels] */
const select = (values, labels = {}) =>
  h("select", {}, ...values.map((value) => h("option", { value }, labels[value] ?? value)));

/** @param {string} placeholder @param {number} min @param {number} [max] @param {string} [step] */
const number = (placeholder, min, max, step) => h("input", { type: "number", placeholder, min, max, step });

const checkbox = () => h("input", { type: "checkbox" });

/** @type {Applies} */
const always = () => true;

/** @type {Applies} */
const unlessSearching = (_, searches) => !searches;

/** @param {string[]} tasks @returns {Applies} */
const only =
  (...tasks) =>
  (task) =>
    tasks.includes(task);

/** @param {Server} server @param {string[]} tasks that suit the file @param {Settings} initial */
export function settingsControls(server, tasks, initial) {
  /** @type {{name: string, control: HTMLInputElement | HTMLSelectElement, applies: Applies, box: HTMLElement}[]} */
  const entries = [];

  /** @param {string} name @param {string} label @param {HTMLInputElement | HTMLSelectElement} control @param {Applies} applies @param {string} [hint] */
  function entry(name, label, control, applies, hint) {
    if (control instanceof HTMLInputElement && control.type === "checkbox") control.checked = initial[name] === true;
    else if (initial[name] !== undefined) control.value = String(initial[name]);
    const box = field(label, control, hint);
    entries.push({ name, control, applies, box });
    return box;
  }

  const task = select(tasks, TASKS);
  const exact = checkbox();
  const hasExactForm = only("maxcut", "qubo", "theta", "bisect");
  const parameters = h("input", { type: "file" });
  const preferences = h("input", { type: "file" });
  const members = server.cluster
    ? "Above 1, the job waits for so many, and uses all that have joined."
    : "Processes on this machine.";
  const element = h(
    "div",
    { class: "stack" },
    entry("task", "Task", task, always),
    entry("exact", "Prove the optimum", exact, hasExactForm, "By branch and cut, which can take exponential time."),
    entry("clique", "A clique, and not a stable set", checkbox(), only("theta")),
    entry("maximize", "Maximise", checkbox(), only("qubo"), "Otherwise the least value, unless an LP file says so."),
    h(
      "div",
      { class: "fields" },
      entry(
        "parts",
        "Parts",
        number("2", 2),
        (name, searches) => name === "partition" || (name === "maxcut" && !searches),
      ),
      entry("method", "Method", select(server.methods), unlessSearching),
      entry("tolerance", "Tolerance", number("1e-7", 0, 1, "any"), unlessSearching),
      entry("members", "Members", number("1", 1, server.mostMembers), always, members),
      entry(
        "timeLimit",
        "Time limit, in seconds",
        number("", 0, server.limits.jobSeconds, "any"),
        always,
        `At most ${duration(server.limits.jobSeconds)}.`,
      ),
    ),
    entry("parameters", "Parameter file", parameters, only("solve"), "SDPA's or CSDP's, if you have one."),
    h(
      "details",
      {},
      h("summary", {}, "More settings"),
      h(
        "div",
        { class: "stack" },
        h(
          "div",
          { class: "fields" },
          entry("precision", "Precision", select(server.precisions), unlessSearching),
          entry("iterationLimit", "Iteration limit", number("500", 1), unlessSearching),
          entry("memoryLimit", "Memory limit, in MB", number("as predicted", 1), always),
          entry(
            "format",
            "Format of the graph",
            select(["", ...server.formats], { "": "by its content" }),
            only("maxcut", "theta", "bisect", "partition"),
          ),
        ),
        entry(
          "preferences",
          "Preferences of the vertices",
          preferences,
          only("bisect", "partition"),
          "A file with lines “vertex d”.",
        ),
        entry(
          "partial",
          "A partial solution",
          checkbox(),
          only("solve"),
          "X on its pattern only, and no SDPA result file. Far smaller for a large sparse problem.",
        ),
      ),
    ),
  );

  function showWhatApplies() {
    const searches = task.value === "qubo" || (exact.checked && hasExactForm(task.value, false));
    for (const { control, applies, box } of entries) box.hidden = control.disabled = !applies(task.value, searches);
  }
  element.addEventListener("change", showWhatApplies);
  showWhatApplies();

  return {
    element,
    /** The controls for further files, by their kind. */
    files: { parameters, preferences },
    /** @returns {Settings} */
    values() {
      const given = entries.filter(
        ({ control }) => !control.disabled && control.type !== "file" && !["", "auto"].includes(control.value),
      );
      return Object.fromEntries(
        given.map(({ name, control }) => [
          name,
          control instanceof HTMLSelectElement
            ? control.value
            : control.type === "checkbox"
              ? control.checked
              : control.valueAsNumber,
        ]),
      );
    },
  };
}
