/** @import { Account, Server, Visit } from "../types.js" */
import { call, describeServer } from "../api.js";
import { button, card, field, fill, form, go, h, heading, notice, table } from "../dom.js";
import { bytes, moment } from "../format.js";
import { newPasswordInput } from "./login.js";

async function tokensCard() {
  const list = h("div");
  const issued = notice("good");
  const problems = notice("bad");
  const label = h("input", { required: true, placeholder: "my laptop" });
  async function refresh() {
    /** @type {{id: string, label: string, created: string}[]} */
    const tokens = await call("GET", "tokens");
    /** @param {string} id */
    const revoke = (id) =>
      button(
        "Revoke",
        problems,
        () =>
          call("DELETE", `tokens/${id}`)
            .then(() => fill(issued))
            .then(refresh),
        "danger",
      );
    list.hidden = tokens.length === 0;
    fill(
      list,
      table(
        ["Label", "Made", "Action"],
        tokens.map((token) => [token.label, moment(token.created), revoke(token.id)]),
      ),
    );
  }
  async function create() {
    const { token } = await call("POST", "tokens", { label: label.value });
    fill(issued, "Copy this token now. It is not shown again.", h("code", {}, token));
    label.value = "";
    await refresh();
  }
  await refresh();
  const use = h(
    "p",
    { class: "soft" },
    "A script sends one to ",
    h("a", { href: "openapi.yaml", download: true }, "the HTTP API"),
    " as ",
    h("code", {}, "Authorization: Bearer TOKEN"),
    ".",
  );
  const element = card("Tokens", use, list, problems, issued, form("Make a token", create, field("Label", label)));
  return { element, refresh };
}

/** @param {() => Promise<void>} afterwards */
function passwordCard(afterwards) {
  const current = h("input", { type: "password", required: true, autocomplete: "current-password" });
  const password = newPasswordInput();
  const done = notice("good");
  async function change() {
    fill(done);
    await call("PUT", "account/password", { current: current.value, password: password.value });
    await describeServer(); // the session is a new one
    current.value = password.value = "";
    fill(done, "The password is changed.");
    await afterwards();
  }
  return card(
    "Password",
    form(
      "Change the password",
      change,
      field("Present password", current),
      field(
        "New password",
        password,
        "At least 10 characters. A change ends your other sessions, and revokes your tokens.",
      ),
      done,
    ),
  );
}

/** @param {Server} server @param {Account} account */
function mailCard(server, account) {
  if (!server.mail) return card("Mail", h("p", { class: "soft" }, "This server sends no mail."));
  const email = h("input", { type: "email", autocomplete: "email", value: account.email });
  const done = notice("good");
  async function save() {
    fill(done);
    await call("PUT", "account/email", { email: email.value });
    fill(done, "Saved.");
  }
  return card(
    "Mail",
    form("Save", save, field("Mail address", email, "It is told when a job ends. Leave it empty for no mail."), done),
  );
}

/** @param {Visit} visit */
export async function accountPage({ server }) {
  const account = /** @type {Account} */ (server.account);
  const problems = notice("bad");
  const tokens = await tokensCard();
  const limit = server.limits.storageBytes;
  const storage = card(
    "Storage",
    h("p", {}, `Your files and results take ${bytes(account.storageUsed)} of ${bytes(limit)}.`),
    h("meter", { value: account.storageUsed, max: limit, "aria-label": "Storage" }),
  );
  return [
    heading(
      account.name,
      button("Log out", problems, () => call("POST", "logout").then(() => go("#/"))),
    ),
    problems,
    h(
      "div",
      { class: "columns" },
      h("div", { class: "stack" }, storage, tokens.element),
      h("div", { class: "stack" }, mailCard(server, account), passwordCard(tokens.refresh)),
    ),
  ];
}
