// The switch for the code, and what the theme leaves undone for a keyboard or a screen reader.
"use strict";
(() => {
  function showCode(shown) {
    document.documentElement.classList.toggle("show-code", shown);
    try { localStorage.setItem("consol-show-code", shown); } catch { /* it is then not remembered */ }
  }
  try { showCode(localStorage.getItem("consol-show-code") === "true"); } catch { /* it stays hidden */ }

  // Whatever scrolls sideways must take the focus, or a keyboard cannot scroll it.
  function allowFocus() {
    for (const box of document.querySelectorAll("article :is(.panes, .math, .output, mjx-container, pre, .pst-scrollable-table-container)")) {
      if (box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1) box.tabIndex = 0;
    }
  }

  addEventListener("DOMContentLoaded", () => {
    const box = document.getElementById("show-code");
    if (box) {
      box.checked = document.documentElement.classList.contains("show-code");
      box.onchange = () => showCode(box.checked);
    }
    // Its label must hold the words that are seen on it.
    for (const button of document.querySelectorAll(".search-button-field")) button.removeAttribute("aria-label");
    new ResizeObserver(allowFocus).observe(document.querySelector("article") ?? document.body);
  });
  addEventListener("load", () => window.MathJax?.startup?.promise.then(() => document.fonts.ready).then(allowFocus));
})();
