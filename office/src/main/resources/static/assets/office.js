// The little behaviour that pages need. It hangs on data attributes, since the security policy forbids inline script.

const RESUBMIT_AFTER_MILLISECONDS = 4000;

document.addEventListener("keydown", (event) => {
  const typing = event.target.closest("input, textarea, select");
  const search = document.getElementById("search");
  if (event.key === "/" && search && !typing && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    search.focus();
    search.select();
  } else if (event.key === "Escape") {
    event.target.closest("[data-popup]")?.querySelector("summary").focus();
    closePopups();
  }
});

// Tabbing out of a menu closes it. A click is left to its own listener, since Safari does not focus what is clicked.
document.addEventListener("keyup", (event) => {
  if (event.key === "Tab") {
    closePopups(event.target.closest("[data-popup]"));
  }
});

document.addEventListener("click", (event) => {
  closePopups(event.target.closest("[data-popup]"));
  const menu = event.target.closest("[data-menu]");
  menu?.setAttribute("aria-expanded", document.body.classList.toggle("menu-open"));
  if (event.target.closest("[data-back]")) {
    history.back();
  }
});

// Asks first where a form says to, and swallows the second half of a double click.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.hasAttribute("aria-busy") || (form.dataset.confirm && !confirm(form.dataset.confirm))) {
    event.preventDefault();
  } else if (form.getAttribute("method") === "post") {
    form.setAttribute("aria-busy", "true");
    // A form that answers with a download stays on the page, and must work again.
    setTimeout(() => form.removeAttribute("aria-busy"), RESUBMIT_AFTER_MILLISECONDS);
  }
});

document.addEventListener("htmx:afterSettle", prepare);
document.addEventListener("htmx:responseError", (event) => {
  event.target.textContent = "This part of the page could not be loaded. Reload the page to try again.";
});

prepare();
showProblems();

function closePopups(except) {
  document.querySelectorAll("[data-popup][open]").forEach((popup) => (popup.open = popup === except));
}

function prepare() {
  // A table that scrolls must be reachable by keyboard.
  document.querySelectorAll(".table-responsive").forEach((table) => {
    if (table.scrollWidth > table.clientWidth) {
      table.tabIndex = 0;
    }
  });
  const charts = document.querySelectorAll("canvas[data-chart]");
  if (charts.length > 0) {
    import("./charts.js").then(({ draw }) => charts.forEach(draw));
  }
}

function showProblems() {
  document.querySelectorAll("main details:has([aria-invalid])").forEach((details) => (details.open = true));
  document.getElementById("problems")?.focus();
}
