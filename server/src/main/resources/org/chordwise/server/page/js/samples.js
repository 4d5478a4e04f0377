/** @import { Server } from "./types.js" */
import { upload } from "./api.js";
import { button, card, go, h, notice } from "./dom.js";

const SAMPLES = [
  ["cut-10-30.dat-s", "A semidefinite program", "Max-cut on a lattice of 10 × 30, in SDPA's format."],
  ["petersen.csv", "A graph", "Ten people and who knows whom, as a CSV table."],
  ["picnic.lp", "A QUBO", "A quadratic knapsack, as an LP file."],
];

/** @param {Server} server */
export function samplesCard(server) {
  const problems = notice("bad");
  const choices = SAMPLES.map(([name, title, description]) => {
    const choice = button(h("strong", {}, title), problems, async () => {
      const file = new File([await (await fetch(`samples/${name}`)).blob()], name);
      go(`#/files/${(await upload(server, file, "problem")).id}`);
    });
    choice.append(h("small", {}, description));
    return choice;
  });
  return card("Try a sample", h("div", { class: "samples" }, ...choices), problems);
}
