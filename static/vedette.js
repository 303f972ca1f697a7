// What every page needs: requests that are signed and never fail silently, announcements, and the header.

import { reloadKeepingInput } from "./typed_input.js";

const failure = document.getElementById("failure");

export function announce(text) {
  document.getElementById("announcer").textContent = text;
}

function showFailure(kind) {
  for (const line of failure.children) line.hidden = line.dataset.failure !== kind;
  failure.hidden = !kind;
}

// The token is read at each request, because signing in again in another tab replaces it.
export function csrfToken() {
  return document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? "";
}

document.addEventListener("htmx:configRequest", ({ detail }) => {
  detail.headers["X-CSRFToken"] = csrfToken();
  detail.formData.delete("csrfmiddlewaretoken");
});
document.addEventListener("submit", (event) => {
  const { target } = event;
  if (target.dataset.confirm && !confirm(target.dataset.confirm)) return event.preventDefault();
  const input = target.elements.csrfmiddlewaretoken;
  if (input && csrfToken()) input.value = csrfToken();
  if (target.id === "preferences") target.elements.next.value = location.pathname + location.search;
  if (target.id === "preferences" && event.submitter?.name) {
    event.preventDefault();
    changePreference(target, event.submitter);
  }
});

// The language or the labels. The page stays as it is unless the server takes the change.
async function changePreference(form, button) {
  const body = new URLSearchParams(new FormData(form, button));
  const response = await fetch(form.action, { method: "POST", body, redirect: "manual" }).catch(() => null);
  if (response?.type === "opaqueredirect") reloadKeepingInput(button.name);
  else showFailure(response ? "refused" : "offline");
}

document.addEventListener("htmx:afterRequest", ({ detail }) => detail.successful && showFailure(null));
document.addEventListener("htmx:sendError", () => showFailure("offline"));
document.addEventListener("htmx:timeout", () => showFailure("offline"));
document.addEventListener("htmx:responseError", ({ detail: { xhr } }) => {
  // Our own 413 or 503 says in plain text what is wrong. A proxy's is a page.
  const isExplained = [413, 503].includes(xhr.status) && xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
  if (isExplained) failure.querySelector("[data-failure=explained]").textContent = xhr.responseText;
  showFailure(isExplained ? "explained" : xhr.status === 401 ? "signed-out" : "refused");
});
document.addEventListener("htmx:afterSwap", ({ target }) => {
  const news = [...target.querySelectorAll("[data-announce]")].map((element) => element.textContent.trim());
  if (news.length) announce(news.join(" "));
});

for (const link of document.querySelectorAll(".site nav a")) {
  const isHere = link.pathname === "/" ? location.pathname === "/" : location.pathname.startsWith(link.pathname);
  if (isHere) link.setAttribute("aria-current", "true");
}

function closeMenus(except) {
  for (const menu of document.querySelectorAll("details.menu[open]")) menu.open = menu.contains(except);
}

document.addEventListener("click", ({ target }) => closeMenus(target));
document.addEventListener("focusin", ({ target }) => closeMenus(target));
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") {
    event.target.closest("details.menu[open]")?.querySelector("summary").focus();
    closeMenus(null);
  }
  if (event.key === "/" && !event.target.matches("input, textarea, select")) {
    event.preventDefault();
    document.querySelector("[data-search]")?.select();
  }
});

// A record pasted anywhere on a page that takes one goes to its form.
document.addEventListener("paste", (event) => {
  const form = document.querySelector("form[data-takes-paste]");
  if (!form || event.target.matches("input, textarea")) return;
  form.querySelector("textarea").value = event.clipboardData.getData("text/plain");
  form.requestSubmit();
});

// Ctrl+Enter follows a page's main button, such as "New record" or "Edit". Arrow keys walk the results of a search.
const mainLink = document.querySelector("main a.button.primary");
mainLink?.setAttribute("aria-keyshortcuts", "Control+Enter");
document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  if (event.defaultPrevented || event.altKey) return;
  if (key === "Enter" && (event.ctrlKey || event.metaKey) && mainLink && !target.matches("textarea, a")) mainLink.click();
  const step = { ArrowDown: 1, ArrowUp: -1 }[key];
  const stops = step ? [...document.querySelectorAll("main [data-search], #results :is(td, li) > a:first-of-type")] : [];
  if (!stops.includes(target)) return;
  event.preventDefault();
  stops[stops.indexOf(target) + step]?.focus();
});
