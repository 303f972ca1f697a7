// A reload brings back what this very tab held. The server's draft may be another tab's, or lack the last keystrokes.

import { form } from "../page.js";
import { hasWork, transform } from "./sending.js";

const KEY = "vedette-editor";
const address = form.getAttribute("action");

addEventListener("pagehide", () => {
  if (hasWork()) sessionStorage.setItem(KEY, JSON.stringify({ address, values: [...new FormData(form)].filter(([name]) => name !== "csrfmiddlewaretoken") }));
});

// Returns true when there was work to bring back.
export function restoreTab() {
  const kept = JSON.parse(sessionStorage.getItem(KEY));
  sessionStorage.removeItem(KEY);
  if (kept?.address !== address || performance.getEntriesByType("navigation")[0].type !== "reload") return false;
  const values = {};
  for (const [name, value] of kept.values) (values[name] ??= []).push(value);
  for (const name of ["token", "opened", "reason"]) form.elements[name].value = values[name][0];
  const view = values.text ? "text" : "form";
  for (const tab of document.querySelectorAll("[data-view]")) tab.setAttribute("aria-current", tab.dataset.view === view && "page");
  transform({ ...values, action: "redraw" }, undefined, { source: document.getElementById("answer") });
  return true;
}
