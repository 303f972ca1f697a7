// Opens and closes the branches of a vocabulary tree. htmx fetches a branch's terms when it is opened empty.

function show(button, isOpen) {
  const list = button.parentElement.querySelector("ul");
  button.setAttribute("aria-expanded", isOpen);
  list.hidden = !isOpen;
  if (isOpen && !list.children.length) button.dispatchEvent(new Event("open"));
}

document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-branch]")) show(target, target.getAttribute("aria-expanded") === "false");
});

document.addEventListener("keydown", ({ target, key }) => {
  const button = target.closest(".tree li")?.querySelector(":scope > [data-branch]");
  if (button && (key === "ArrowRight" || key === "ArrowLeft")) show(button, key === "ArrowRight");
});
