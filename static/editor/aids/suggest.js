// Type-ahead for any input with data-suggest. Choosing raises "suggest:chosen" on the input; unless a listener
// prevents it, the choice becomes the input's value.

import { holding } from "../hold.js";
import { fetchElements, tell } from "../page.js";
import { replay } from "../replay.js";

const list = document.getElementById("suggestions");
const PAUSE = 100;
// Outside sources are asked once typing has paused for longer, and so few at a time that the browser always has a
// connection left for the catalogue's own list.
const OUTSIDE_PAUSE = 300;
const MOST_ASKED = 3;
const asked = new Set();
let outsideTimer = null;
let optionCount = 0;
let timer = null;
let owner = null;
let latest = Promise.resolve();
// The input of a code list that has been typed in, until a choice is made or refused.
let undecided = null;

const options = () => [...list.querySelectorAll("[role=option]:not([aria-disabled])")];
const selected = () => list.querySelector("[aria-selected=true]");

const numbered = (found) => found.map((option) => Object.assign(option, { id: `suggestion-${optionCount++}` }));

function close() {
  list.hidden = true;
  list.replaceChildren();
  if (owner?.role) owner.ariaExpanded = "false";
  owner?.removeAttribute("aria-activedescendant");
  owner = null;
}

function select(option) {
  selected()?.removeAttribute("aria-selected");
  if (!option) return owner?.removeAttribute("aria-activedescendant");
  option.setAttribute("aria-selected", "true");
  owner.setAttribute("aria-activedescendant", option.id);
  option.scrollIntoView({ block: "nearest" });
}

function place(input) {
  const box = input.getBoundingClientRect();
  const opensUp = box.top > innerHeight - box.bottom - 60 && innerHeight - box.bottom < list.offsetHeight + 60;
  list.style.left = `${scrollX + Math.min(box.left, document.body.clientWidth - list.offsetWidth)}px`;
  list.style.top = `${scrollY + (opensUp ? box.top - list.offsetHeight - 2 : box.bottom + 2)}px`;
}

const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

// A short list of codes comes with its subfield. The very code goes first, then the names that begin so.
function ownOptions(codes, query) {
  const wanted = plain(query);
  const rank = ({ dataset: { value, meaning } }) =>
    [value === query, plain(value) === wanted, plain(meaning).startsWith(wanted), ` ${plain(`${value} ${meaning}`)}`.includes(` ${wanted}`)].indexOf(true);
  return [...codes.content.cloneNode(true).children].filter((option) => rank(option) >= 0).sort((one, other) => rank(one) - rank(other));
}

// A listener to "suggest:ask" may change the request.
async function fetchOptions(input, query = input.value) {
  const codes = input.parentElement.querySelector(":scope > template");
  if (codes) return ownOptions(codes, query);
  const request = { url: input.dataset.suggest, values: { q: query }, method: "GET" };
  input.dispatchEvent(new CustomEvent("suggest:ask", { bubbles: true, detail: request }));
  return fetchElements(request.url, request.values, request.method);
}

export async function openSuggestions(input, isAsked = false) {
  const query = input.value;
  const request = (latest = fetchOptions(input));
  const found = await request;
  if (request !== latest || document.activeElement !== input) return;
  const chosenBefore = selected()?.textContent;
  close();
  if (!found.length) return isAsked && tell(list.dataset.none);
  owner = input;
  list.replaceChildren(...numbered(found));
  list.hidden = false;
  list.dataset.query = query;
  list.classList.toggle("first-on-enter", "codeList" in input.dataset);
  if (input.role) input.ariaExpanded = "true";
  place(input);
  const again = chosenBefore && options().find((option) => option.textContent === chosenBefore);
  if (again || isAsked || "chooseFirst" in input.dataset) select(again || options()[0]);
  clearTimeout(outsideTimer);
  outsideTimer = setTimeout(askOutside, OUTSIDE_PAUSE);
}

// A line with data-awaited gives way to the options at that address. What is selected stays selected.
function askOutside() {
  if (!owner || list.dataset.query !== owner.value) return;
  for (const line of list.querySelectorAll("[data-awaited]")) {
    if (asked.size < MOST_ASKED && !asked.has(line.dataset.source)) fillIn(line);
  }
}

async function fillIn(line) {
  asked.add(line.dataset.source);
  const found = await fetchElements(line.dataset.awaited);
  asked.delete(line.dataset.source);
  if (line.isConnected) {
    line.replaceWith(...numbered(found));
    list.children.length ? place(owner) : close();
  }
  askOutside();
}

function choose(input, option) {
  latest = undecided = null;
  clearTimeout(timer);
  close();
  const event = new CustomEvent("suggest:chosen", { bubbles: true, cancelable: true, detail: option.dataset });
  if (!input.dispatchEvent(event)) return;
  input.value = option.dataset.value;
  const meaning = input.parentElement.querySelector(".meaning");
  if (meaning) meaning.textContent = option.dataset.meaning;
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

// Enter may come before the list does.
function chooseFirst(input) {
  latest = null;
  clearTimeout(timer);
  holding(async () => {
    const option = (await fetchOptions(input)).find((found) => !found.hasAttribute("aria-disabled"));
    option ? choose(input, option) : openSuggestions(input);
  });
}

// Enter after typing in a code list takes the first of the list, then goes on to the next value as it does elsewhere.
function chooseCode(input, enter) {
  const query = input.value;
  latest = undecided = null;
  clearTimeout(timer);
  holding(async () => {
    const [option] = await fetchOptions(input, query);
    if (option) choose(input, option);
    input.focus();
    // A grid has no room for a name that the list does not know.
    if (!option && input.value !== query) return void tell(list.dataset.none);
    replay(enter);
    return document.activeElement;
  });
}

document.addEventListener("focusin", ({ target }) => {
  if (!target.matches("[data-suggest]:not([aria-controls])")) return;
  target.setAttribute("aria-controls", list.id);
  target.setAttribute("aria-autocomplete", "list");
  // A text area may have no other role than its own.
  if (target.matches("input")) Object.assign(target, { role: "combobox", ariaExpanded: "false" });
});
document.addEventListener("focusout", () => {
  undecided = null;
  close();
});
document.addEventListener("input", ({ target, isTrusted }) => {
  if (!target.matches("[data-suggest]") || !isTrusted) return;
  target.parentElement.querySelector(":scope > .meaning")?.replaceChildren();
  undecided = "codeList" in target.dataset && target.value.trim() ? target : null;
  select(null);
  clearTimeout(timer);
  timer = setTimeout(() => document.activeElement === target && target.value && openSuggestions(target), PAUSE);
  if (!target.value) close();
});
document.addEventListener(
  "keydown",
  (event) => {
    const input = event.target;
    if (!input.matches("[data-suggest]") || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const isCurrent = owner === input && list.dataset.query === input.value;
    if (step && owner) {
      const all = options();
      select(all.at((Math.max(all.indexOf(selected()), step < 0 ? 0 : -1) + step) % all.length));
    } else if (step > 0) openSuggestions(input, true);
    else if (event.key === "Escape" && owner) {
      undecided = null;
      close();
    } else if (event.key === "Enter" && selected() && (isCurrent || !("chooseFirst" in input.dataset))) choose(input, selected());
    else if (event.key === "Enter" && "chooseFirst" in input.dataset && input.value.trim()) chooseFirst(input);
    else if (event.key === "Enter" && undecided === input) chooseCode(input, event);
    else return;
    event.preventDefault();
    event.stopPropagation();
  },
  true,
);
list.addEventListener("mousedown", (event) => event.preventDefault());
list.addEventListener("click", ({ target }) => {
  const option = target.closest("[role=option]:not([aria-disabled])");
  if (option) choose(owner, option);
});
