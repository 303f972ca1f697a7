// The field that has the focus shows its subfield buttons and its help. What is cut shows whole under the pointer.

import { definedAs, fetchFragment, fieldOf, fields, form } from "../page.js";
import { refreshOffers } from "./rows.js";

const help = document.getElementById("help");
const helpTexts = new Map();
let helpWanted = null;
let isPointerDown = false;
let lastFocused = null;

// Where the cursor last was among the rows, or the same place after the rows were replaced.
export function cursor() {
  return lastFocused?.isConnected ? lastFocused : (document.getElementById(lastFocused?.id) ?? undefined);
}

function activate(field) {
  if (!field || field.classList.contains("active")) return;
  // The field that was active shrinks. Scroll by as much, so that this one stays under the eye.
  const top = field.getBoundingClientRect().top;
  fields.querySelector(".active")?.classList.remove("active");
  field.classList.add("active");
  scrollBy(0, field.getBoundingClientRect().top - top);
  refreshOffers(field);
}

export async function showHelp(tag, code = "") {
  const key = (helpWanted = `${tag}$${code}`);
  if (!helpTexts.has(key)) helpTexts.set(key, fetchFragment("help", { tag, code }));
  const elements = await helpTexts.get(key);
  if (!elements.length) helpTexts.delete(key);
  else if (key === helpWanted) help.replaceChildren(...elements);
}

fields.addEventListener("focusin", ({ target }) => {
  const field = fieldOf(target);
  lastFocused = target;
  // While a button is held, nothing may move, or the click would land elsewhere.
  if (!isPointerDown) activate(field);
  showHelp(definedAs(field), target.closest(".sub")?.querySelector("[data-code]").dataset.code ?? target.dataset.position?.match(/^ind\d/)?.[0]);
});

function wholeText(element) {
  if (element.matches("select")) return element.selectedOptions[0]?.text;
  if (element.matches(".label")) return [...element.childNodes].map((part) => part.textContent.trim()).join("\n");
  return element.ariaLabel ?? element.textContent.replace(/\s+/g, " ").trim();
}

// Titles are written as they are needed: in the page, they would double the size of each row.
form.addEventListener("pointerover", ({ target }) => {
  const element = target.closest("#control-summary > *, #fields :is(.label, .meaning, select, summary, .tools button, .adds button)");
  if (element) element.title = wholeText(element);
});

// A notice stays until the next one, or until the cataloguer types again after having had time to read it.
const notice = document.getElementById("notice");
const READING_TIME = 10_000;
let noticedAt = 0;
new MutationObserver(() => (noticedAt = Date.now())).observe(notice, { childList: true });
form.addEventListener("input", () => Date.now() - noticedAt > READING_TIME && notice.replaceChildren());

fields.addEventListener("pointerdown", () => (isPointerDown = true));
for (const type of ["pointerup", "pointercancel", "keydown"]) document.addEventListener(type, () => (isPointerDown = false), true);
fields.addEventListener("click", ({ target }) => {
  const field = fieldOf(fields.contains(document.activeElement) ? document.activeElement : target);
  if (!field?.isConnected) return;
  activate(field);
  if (!field.contains(document.activeElement)) showHelp(definedAs(field));
});
