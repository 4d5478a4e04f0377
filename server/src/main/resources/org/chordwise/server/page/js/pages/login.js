/** @import { Visit } from "../types.js" */
import { call } from "../api.js";
import { field, form, go, h, heading } from "../dom.js";

const nameInput = () => h("input", { required: true, autocomplete: "username", autocapitalize: "none", maxlength: 40 });

export const newPasswordInput = () =>
  h("input", { type: "password", required: true, autocomplete: "new-password", minlength: 10 });

/** @param {Visit} visit */
export function loginPage({ server }) {
  const name = nameInput();
  const password = h("input", { type: "password", required: true, autocomplete: "current-password" });
  async function logIn() {
    await call("POST", "login", { name: name.value, password: password.value });
    go();
  }
  return [
    h(
      "div",
      { class: "card narrow" },
      heading("Log in"),
      h("p", { class: "soft" }, "Solve semidefinite programs, and the graph problems that they bound."),
      form("Log in", logIn, field("User name", name), field("Password", password)),
      h(
        "p",
        { class: "soft" },
        "No account yet? ",
        server.registration === "open" ? h("a", { href: "#/register" }, "Register") : "Ask the administrator.",
      ),
    ),
  ];
}

/** @param {Visit} visit */
export function registerPage({ server, parts }) {
  const first = server.registration === "setup";
  const name = nameInput();
  const password = newPasswordInput();
  const email = h("input", { type: "email", autocomplete: "email" });
  const code = h("input", { required: true, value: parts[0] });
  async function register() {
    await call("POST", "register", {
      name: name.value,
      password: password.value,
      email: email.value,
      setupCode: code.value,
    });
    go("#/jobs");
  }
  return [
    h(
      "div",
      { class: "card narrow" },
      heading(first ? "Set up this server" : "Register"),
      first && h("p", { class: "soft" }, "The first account is the administrator's."),
      form(
        "Register",
        register,
        first && field("Setup code", code, "The end of the link that the server printed."),
        field("User name", name),
        field("Password", password, "At least 10 characters."),
        server.mail && field("Mail address", email, "Optional. It is told when a job ends."),
      ),
      !first && h("p", { class: "soft" }, "Have an account? ", h("a", { href: "#/" }, "Log in")),
    ),
  ];
}
