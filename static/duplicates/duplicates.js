for (const button of document.querySelectorAll("[data-tick]")) {
  button.addEventListener("click", () => {
    for (const box of button.form.querySelectorAll("[name=group]")) box.checked = button.dataset.tick === "all";
  });
}
