import { h } from "./dom.js";

const PAGE_SIZE = 25;

/** A list that is shown a page at a time. @param {string} address of the list @param {string | undefined} part like "page-2" */
export function paging(address, part) {
  const page = Math.max(1, Number(part?.replace("page-", "")) || 1);
  return {
    /** One more row than is shown tells whether there are older ones. */
    query: `offset=${(page - 1) * PAGE_SIZE}&limit=${PAGE_SIZE + 1}`,
    /** @template T @param {T[]} rows */
    shown: (rows) => rows.slice(0, PAGE_SIZE),
    /** @param {unknown[]} rows */
    links: (rows) =>
      (page > 1 || rows.length > PAGE_SIZE) &&
      h(
        "div",
        { class: "row" },
        page > 1 && h("a", { class: "button", href: `${address}/page-${page - 1}` }, "Newer"),
        rows.length > PAGE_SIZE && h("a", { class: "button", href: `${address}/page-${page + 1}` }, "Older"),
      ),
  };
}
