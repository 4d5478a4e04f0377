/** @import { Account, Visit } from "../types.js" */
import { call } from "../api.js";
import { attempt, button, card, field, fill, form, go, h, heading, notice, table } from "../dom.js";
import { newPasswordInput } from "./login.js";

const randomPassword = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => byte.toString(16).padStart(2, "0")).join("");

/** @param {boolean} open */
function registrationCard(open) {
  const problems = notice("bad");
  const allowed = h("input", { type: "checkbox", checked: open });
  allowed.onchange = () =>
    attempt(allowed, problems, () => call("PUT", "admin/registration", { open: allowed.checked }));
  return card(
    "Registration",
    field("Let people register", allowed, "Anyone who can reach this page can then make an account."),
    problems,
  );
}

function newUserCard() {
  const name = h("input", { required: true, autocomplete: "off", autocapitalize: "none" });
  const password = newPasswordInput();
  const add = () => call("POST", "admin/users", { name: name.value, password: password.value }).then(() => go());
  return card(
    "Add a user",
    form("Add", add, field("User name", name), field("First password", password, "At least 10 characters.")),
  );
}

/** @param {Visit} visit */
export async function adminPage({ server }) {
  /** @type {Account[]} */
  const users = await call("GET", "admin/users");
  const problems = notice("bad");
  const done = notice("good");
  /** @param {Account} user */
  function actions({ name, admin, disabled }) {
    /** @param {object} change */
    const apply = (change) => call("PUT", `admin/users/${name}`, change);
    async function reset() {
      if (!confirm(`Give ${name} a new password? That ends their sessions, and revokes their tokens.`)) return;
      const password = randomPassword();
      await apply({ password });
      fill(done, `The new password of ${name} is`, h("code", {}, password));
    }
    return h(
      "div",
      { class: "row" },
      button("Reset password", problems, reset),
      button(admin ? "Make user" : "Make administrator", problems, () => apply({ admin: !admin }).then(() => go())),
      button(
        disabled ? "Enable" : "Disable",
        problems,
        () => apply({ disabled: !disabled }).then(() => go()),
        disabled ? "" : "danger",
      ),
    );
  }
  const rows = users.map((user) => [
    user.name,
    user.disabled ? "disabled" : user.admin ? "administrator" : "user",
    user.email,
    user.name !== server.account?.name && actions(user),
  ]);
  return [
    heading("Users"),
    h("div", { class: "card" }, table(["Name", "Role", "Mail", "Actions"], rows), problems, done),
    h("div", { class: "columns" }, registrationCard(server.registration === "open"), newUserCard()),
  ];
}
