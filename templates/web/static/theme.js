// This runs before the page is painted, so that a chosen theme never flashes the other one.
"use strict";
{
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : system.matches);
  root.classList.add("has-scripts");
  try {
    if (localStorage.theme) root.dataset.theme = localStorage.theme;
  } catch {
    // Storage is blocked: the system's theme stands.
  }

  addEventListener("DOMContentLoaded", () => {
    const button = document.getElementById("theme");
    const reflect = () => button.setAttribute("aria-pressed", isDark());
    reflect();
    system.addEventListener("change", reflect);
    button.addEventListener("click", () => {
      root.dataset.theme = isDark() ? "light" : "dark";
      reflect();
      localStorage.theme = root.dataset.theme;
    });
  });
}
