// Elements are built from nodes and strings, and never from markup. So a user's text stays text.
/** @import { Child, Fault } from "./types.js" */

/** @param {Child[]} children */
const present = (children) => children.filter((child) => child !== null && child !== undefined && child !== false);

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | number | boolean | null | undefined>} attributes
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== null && value !== undefined)
      element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...present(children));
  return element;
}

/** @param {Element} element @param {Child[]} children */
export function fill(element, ...children) {
  element.replaceChildren(...present(children));
}

/**
 * Like fill, for what is drawn again and again. It leaves alone what has not changed, and keeps the focus on a link.
 * @param {Element} element @param {Child[]} children
 */
export function refill(element, ...children) {
  const fresh = present(children).map((child) => (typeof child === "string" ? new Text(child) : child));
  if (fresh.length === element.childNodes.length && fresh.every((node, k) => node.isEqualNode(element.childNodes[k])))
    return;
  const focused = element.contains(document.activeElement) && document.activeElement?.getAttribute("href");
  element.replaceChildren(...fresh);
  if (focused) [...element.querySelectorAll("a")].find((link) => link.getAttribute("href") === focused)?.focus();
}

/** @param {string} title @param {Child[]} children */
export const card = (title, ...children) => h("section", { class: "card" }, h("h2", {}, title), ...children);

/** @param {string} title @param {Child[]} beside */
export const heading = (title, ...beside) =>
  h("div", { class: "heading" }, h("h1", { tabindex: -1 }, title), ...beside);

/** @param {"good" | "warn" | "bad" | ""} tone @param {Child[]} children */
export const notice = (tone, ...children) =>
  h("div", { class: `notice ${tone}`, role: tone === "bad" ? "alert" : "status" }, ...children);

/** @param {Fault} fault */
export const faultNotice = ({ message, line, text }) =>
  notice("bad", h("p", {}, message), text !== null && h("pre", { tabindex: 0 }, `${line} │ ${text}`));

/** Terms and their values, without those that have none. @param {[string, Child][]} pairs @param {string} [size] */
export const facts = (pairs, size = "") =>
  h(
    "dl",
    { class: `facts ${size}` },
    ...pairs.map(([term, value]) => value && h("div", {}, h("dt", {}, term), h("dd", {}, value))),
  );

/**
 * A table whose rows fold on a phone. There a cell is shown with its column's name if that ends in a colon.
 * @param {string[]} columns @param {Child[][]} rows
 */
export function table(columns, rows) {
  const names = columns.map((column) => column.replace(/:$/, ""));
  /** @param {Child} value @param {number} k */
  const cell = (value, k) => h("td", { "data-label": columns[k] !== names[k] && names[k] }, value);
  return h(
    "table",
    { class: "folding" },
    h("thead", {}, h("tr", {}, ...names.map((name) => h("th", { scope: "col" }, name)))),
    h("tbody", {}, ...rows.map((row) => h("tr", {}, ...row.map(cell)))),
  );
}

let fields = 0;

/** @param {string} label @param {HTMLInputElement | HTMLSelectElement} control @param {string} [hint] */
export function field(label, control, hint) {
  control.id = `field-${++fields}`;
  const help = hint && h("small", { id: `${control.id}-hint` }, hint);
  if (help) control.setAttribute("aria-describedby", help.id);
  const name = h("label", { for: control.id }, label);
  return control.type === "checkbox"
    ? h("div", { class: "field check" }, control, name, help)
    : h("div", { class: "field" }, name, control, help);
}

/**
 * Runs a control's action once at a time, and shows why it failed. The control is not disabled, which would drop the focus.
 * @param {HTMLElement} control @param {HTMLElement} problems @param {() => Promise<unknown>} action
 */
export async function attempt(control, problems, action) {
  if (control.ariaDisabled === "true") return;
  control.ariaDisabled = "true";
  fill(problems);
  try {
    await action();
  } catch (error) {
    fill(problems, error instanceof Error ? error.message : String(error));
    problems.scrollIntoView({ block: "nearest" });
  } finally {
    control.ariaDisabled = null;
  }
}

/** @param {Child} label @param {HTMLElement} problems @param {() => Promise<unknown>} action @param {string} [style] */
export function button(label, problems, action, style) {
  const control = h("button", { type: "button", class: style }, label);
  control.onclick = () => attempt(control, problems, action);
  return control;
}

/** @param {string} label of its button @param {() => Promise<unknown>} action @param {Child[]} children */
export function form(label, action, ...children) {
  const problems = notice("bad");
  const submit = h("button", { class: "primary" }, label);
  const element = h("form", {}, ...children, problems, h("div", { class: "row" }, submit));
  element.onsubmit = (event) => {
    event.preventDefault();
    attempt(submit, problems, action);
  };
  return element;
}

/** Opens a page, or draws the present one again. @param {string} [address] */
export function go(address = location.hash) {
  if (address === location.hash) dispatchEvent(new Event("hashchange"));
  else location.hash = address;
}
