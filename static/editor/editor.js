// The editor's entry point: binds events to commands. MARC's rules stay on the server.

import { run } from "./aids/commands.js";
import { showHints } from "./aids/hints.js";
import { listenForKeys } from "./aids/keys.js";
import { fieldOf, fields, form, landmark, leaderField, presentTags, textBox, valuesOf } from "./page.js";
import { showProblems } from "./saving/problems.js";
import { restoreTab } from "./saving/reload.js";
import { addField, addSubfield, grow, prepare, redraw } from "./form/rows.js";
import { fillPanel, firstChanged, transform } from "./saving/sending.js";

const adder = document.getElementById("add-field");

// The second half of a double click would answer a question unseen, or remove the row that slid under the pointer.
const isSecondClick = ({ detail, target }) => detail > 1 && target.closest("[data-action], [data-command]");

// Nor does a key that is held down answer the question that it raised.
addEventListener("keydown", (event) => {
  if (!event.repeat || event.code !== "KeyS" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.stopPropagation();
}, true);
listenForKeys(run);
document.addEventListener("mousedown", (event) => isSecondClick(event) && event.preventDefault());
document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-action], [data-command]");
  if (!button) return;
  event.preventDefault();
  if (isSecondClick(event)) return;
  if (button.dataset.confirm && !confirm(button.dataset.confirm)) return;
  const dialog = button.closest("dialog");
  if (button.matches("dialog .primary") && ![...dialog.querySelectorAll("[required]")].every((input) => input.reportValidity())) return;
  dialog?.close();
  run(button.dataset.action ?? button.dataset.command, button);
});

// Enter goes to the next value. It never sends the form by surprise, or breaks a note in two.
document.addEventListener("keydown", (event) => {
  const input = event.target;
  if (event.defaultPrevented || event.isComposing || input.form !== form || input.matches("button")) return;
  if (event.key === "Escape" && !input.closest("dialog")) (fieldOf(input) ?? form).focus({ preventScroll: true });
  if (event.key !== "Enter" || input === textBox()) return;
  event.preventDefault();
  if (input.name === "reason") return run("save");
  if (input.closest("dialog")) return input.closest("dialog").querySelector(".primary").click();
  const stops = [...form.querySelectorAll("[data-code], .cells [data-position], #add-field")];
  const follows = (other) => input.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING;
  const next = stops.find((other) => follows(other) && other.checkVisibility());
  next?.focus();
  next?.setSelectionRange?.(next.value.length, next.value.length);
});

fields.addEventListener("input", ({ target }) => {
  if (target.matches("textarea")) grow(target);
  if (!target.matches("[data-any-code]")) return;
  const code = target.value;
  const after = document.getElementById(target.dataset.after);
  target.value = "";
  if (!/^[0-9a-z]$/i.test(code)) return;
  const field = fieldOf(target);
  // A template may already have given the field this subfield, which cannot be added twice.
  const given = field.querySelector(`[data-once][data-subfield="${code}"]`) && field.querySelector(`[data-code="${code}"]`);
  if (given?.value === "") return given.focus();
  after?.querySelector("[data-code]").focus();
  addSubfield(field, code, after);
});
fields.addEventListener("focusout", ({ target }) => {
  if (!target.matches("[data-any-code]")) return;
  target.dataset.after = "";
  target.closest("label").classList.remove("asked");
});
fields.addEventListener("change", ({ target }) => {
  const field = fieldOf(target);
  if (field === leaderField()) fields.querySelectorAll("[data-layouts]").forEach(redraw);
  else if (field.matches("[data-layouts]") || target.matches("[data-linked] [data-code='6']")) redraw(field);
});

adder.addEventListener("suggest:ask", ({ detail }) => (detail.values.present = presentTags()));
adder.addEventListener("suggest:chosen", (event) => {
  event.preventDefault();
  adder.value = "";
  addField(event.detail.value, null, event.detail.part);
});
fields.addEventListener("suggest:ask", ({ target, detail }) => {
  if (!target.matches("[data-look-up]")) return;
  const values = { ...valuesOf(fields), ...detail.values, action: "look-up", at: fieldOf(target).id, part: target.closest(".sub").id };
  Object.assign(detail, { url: form.getAttribute("action"), method: "POST", values });
});
fields.addEventListener("suggest:chosen", (event) => {
  const { record, term } = event.detail;
  if (!record && !term) return;
  event.preventDefault();
  transform({ action: "link", at: fieldOf(event.target).id, part: event.target.closest(".sub").id, ...(term ? { term } : { what: record }) }, firstChanged);
});

// After a change of language this page is the answer to a POST, which a reload would send again over later work.
history.replaceState(null, "", location.href);
prepare(fields);
showProblems();
showHints();
// Someone may have begun in another input before this script arrived.
const start = document.activeElement.matches("input, textarea, select") ? null : (document.querySelector(".editor [data-takes-focus]") ?? landmark());
start?.focus();
if (start?.matches("[data-code]")) start.setSelectionRange(start.value.length, start.value.length);
document.querySelector("#problems dialog")?.showModal();
if (!restoreTab()) fillPanel();
