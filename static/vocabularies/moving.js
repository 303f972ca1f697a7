// Moves a branch by dragging, or by cutting and pasting. Either only opens the form that confirms the move.

import { announce } from "../vedette.js";
import { branchOf, choose, rowAt } from "./tree.js";

const tree = document.getElementById("tree");
let picked = null;
let keepsParent = false;

function pick(row) {
  picked?.classList.remove("picked");
  picked = row?.dataset.term ? row : null;
  picked?.classList.add("picked");
}

function takesPicked(row) {
  const term = row?.dataset.term;
  if (!picked || !term || term === picked.dataset.term || term === picked.dataset.parent) return false;
  return !(picked.isConnected && branchOf(picked).includes(row));
}

function putUnder(row) {
  const { move, parent } = picked.dataset;
  choose(picked, `${move}?from=${keepsParent ? 0 : parent}&to=${row.dataset.term}`);
  pick(null);
}

function highlight(row) {
  tree.querySelector(".over")?.classList.remove("over");
  row?.classList.add("over");
}

tree?.addEventListener("dragstart", (event) => {
  pick(rowAt(event.target));
  event.dataTransfer.effectAllowed = "copyMove";
});
tree?.addEventListener("dragover", (event) => {
  const row = rowAt(event.target);
  highlight(takesPicked(row) ? row : null);
  if (!takesPicked(row)) return;
  event.preventDefault();
  event.dataTransfer.dropEffect = event.ctrlKey || event.altKey ? "copy" : "move";
});
tree?.addEventListener("drop", (event) => {
  event.preventDefault();
  keepsParent = event.ctrlKey || event.altKey;
  if (takesPicked(rowAt(event.target))) putUnder(rowAt(event.target));
});
tree?.addEventListener("dragend", () => {
  highlight(null);
  pick(null);
});

tree?.addEventListener("keydown", (event) => {
  const row = rowAt(event.target);
  const key = event.ctrlKey || event.metaKey ? `Control+${event.key.toLowerCase()}` : event.key;
  if (!row?.dataset.term) return;
  if (key === "Control+x" || key === "Control+c") {
    pick(row);
    keepsParent = key === "Control+c";
    announce(tree.dataset.picked);
  } else if (key === "Control+v" && picked) {
    putUnder(row);
  } else if (key === "Escape") {
    pick(null);
  } else if (key === "F2" || key === "Insert" || key === "+") {
    choose(row, row.dataset.move.replace(/move\/$/, key === "F2" ? "rename/" : "narrower/"));
  } else {
    return;
  }
  event.preventDefault();
});
