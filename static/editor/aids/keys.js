// Runs the command whose keys were pressed. The list of commands on the page is the one table of keys.

import { isTextInput } from "../page.js";

const commands = new Map(
  [...document.querySelectorAll("[data-keys]")].flatMap((button) => button.dataset.keys.split(" ").map((keys) => [keys, button.dataset.command])),
);

function keysOf(event) {
  const control = event.ctrlKey || event.metaKey;
  // On a Cyrillic or Arabic layout, Ctrl+S is still the key where a Latin layout has S.
  const letter = control && /^[^\x00-\x7f]$/.test(event.key) ? event.code.replace("Key", "") : event.key;
  // Which symbols need Shift depends on the layout.
  const isSymbol = letter.length === 1 && !/[a-z]/i.test(letter);
  const parts = [control && "Control", event.altKey && "Alt", event.shiftKey && !isSymbol && "Shift"];
  return [...parts.filter(Boolean), letter.length === 1 ? letter.toUpperCase() : letter].join("+");
}

// `run(action)` returns false to leave the key to the browser.
export function listenForKeys(run) {
  document.addEventListener("keydown", (event) => {
    if (!event.key || event.isComposing || event.getModifierState("AltGraph") || event.target.closest("dialog")) return;
    const keys = keysOf(event);
    const isTyped = keys.length === 1 && (isTextInput(event.target) || event.target.matches("input, select"));
    if (commands.has(keys) && !isTyped && run(commands.get(keys)) !== false) event.preventDefault();
  });
}
