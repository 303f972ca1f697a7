// The parts of the editor's page, and requests for its fragments.

import { announce } from "../vedette.js";

export const form = document.getElementById("record-form");
export const fields = document.getElementById("fields");
export const textView = document.getElementById("text-view");

export const fieldOf = (element) => element.closest("fieldset.field");
export const rowOf = (element) => element.closest(".sub, fieldset.field");
export const definedAs = (field) => field.dataset.as ?? field.dataset.tag;
export const leaderField = () => fields.querySelector("[data-tag=LDR]");
export const leader = () => leaderField()?.querySelector("[data-coded]")?.value ?? "";
export const presentTags = () => [...fields.children].map((field) => field.dataset.tag).join(" ");
export const presentCodes = (field) => [...field.querySelectorAll("[data-code]")].map((input) => input.dataset.code);
export const namedInputs = (root) => [...root.querySelectorAll("[name]")];
export const valuesOf = (...roots) => Object.fromEntries(roots.flatMap(namedInputs).map(({ name, value }) => [name, value]));
export const isTextInput = (element) => element?.matches("textarea, input:is(:not([type]), [type=text]):not([readonly])");

// The MARC text, while the record is shown as text.
export const textBox = () => document.getElementById("marc-text");

// Tells the rest of the page that the record was changed other than by typing.
export function changed() {
  fields.dispatchEvent(new CustomEvent("editor:changed", { bubbles: true }));
}

// A short message in the save bar, which screen readers read too.
export function tell(text) {
  document.getElementById("notice").textContent = text;
  announce(text);
}

// The elements that the server answers with; none when the request fails, which vedette.js then shows.
// Each request has a source of its own, because htmx would otherwise drop or queue the overlapping ones.
export async function fetchElements(url, values, method = "GET") {
  const holder = document.body.appendChild(Object.assign(document.createElement("div"), { hidden: true }));
  await htmx.ajax(method, url, { source: holder, target: holder, swap: "innerHTML", values }).catch(() => {});
  const elements = [...holder.children];
  holder.remove();
  return elements;
}

export function fetchFragment(name, values, method) {
  return fetchElements(`${form.dataset.fragments}${name}/`, values, method);
}

// Where typing goes in a row: its first empty subfield, else its first text, else whatever it has.
export function mainInput(row) {
  const inputs = [...row.querySelectorAll("[data-code]")];
  const text = inputs.find((input) => !input.closest("[data-control]"));
  return inputs.find((input) => !input.value) ?? text ?? inputs[0] ?? row.querySelector("summary, [data-coded]") ?? row;
}

// Where the focus goes when the place that had it is gone.
export function landmark() {
  const field = fields.querySelector(".changed") ?? fields.querySelector("[data-role=heading]");
  return textBox() ?? (field ? mainInput(field) : form);
}

// As if typed at the cursor, so that the input's own listeners run.
export function type(text) {
  document.execCommand("insertText", false, text);
}
