// Hovering over or tapping a point of a plot says what was measured there. The plots are gnuplot's pictures, and
// harness/report/figure.c describes the data that places their points.
"use strict";

// How far from a point the pointer may be, in pixels: about half of a fingertip.
const REACH = 22;

const tip = add(document.body, "div", "", "tip");
const ring = add(document.body, "div", "", "ring");
tip.setAttribute("role", "status");

function hideTip() {
  tip.hidden = ring.hidden = true;
}

// Each point of the figure that lies within its axes, with its place in the window.
function pointsOf(figure) {
  figure.plot ??= JSON.parse(figure.dataset.plot);
  const { axes, frame, logY, points } = figure.plot, picture = figure.querySelector("img").getBoundingClientRect();
  const share = (value, least, most, isLog) =>
    isLog ? Math.log(value / least) / Math.log(most / least) : (value - least) / (most - least);
  const along = (part, from, to) => picture.width * (from + part * (to - from));
  return points.filter(([, y]) => y >= axes[2] && y <= axes[3]).map(([x, y, backend, n]) => ({
    value: y, backend: data.backends[backend], n,
    left: picture.left + along(share(x, axes[0], axes[1], axes[0] > 0), frame[0], frame[1]),
    top: picture.bottom - along(share(y, axes[2], axes[3], logY), frame[2], frame[3]),
  }));
}

function describePoint(figure, { backend, n, value }) {
  tip.replaceChildren();
  tip.style.setProperty("--colour", backend.colour);
  add(tip, "span", backend.name, "backend");
  const length = lengthBeside(data.sections[figure.plot.section], n);
  const row = length && rowsAt(length).find(({ name }) => name === backend.name);
  if (n) add(tip, "div", `N = ${n}: ${row ? `${duration(row.time)} for one transform` : "not timed"}`);
  add(tip, "div", `${figure.dataset.y}: ${value}`);
  if (row)
    add(tip, "small", data.detailed ? `Plan: ${row.plan || "not recorded"}` : "A run this large has its plans in the CSV.");
}

function showTip(event) {
  const figure = event.target.closest?.("figure[data-plot]");
  const distance = (point) => Math.hypot(point.left - event.clientX, point.top - event.clientY);
  const [point] = figure ? pointsOf(figure).filter((p) => distance(p) <= REACH).sort((a, b) => distance(a) - distance(b)) : [];
  if (!point) return hideTip();
  describePoint(figure, point);
  tip.hidden = ring.hidden = false;
  const place = (element, left, top) =>
    Object.assign(element.style, { left: `${scrollX + left}px`, top: `${scrollY + top}px` });
  place(ring, point.left, point.top);
  // Above the point, where no finger covers it, unless the window ends there.
  const room = document.documentElement.clientWidth - tip.offsetWidth, above = point.top - REACH - tip.offsetHeight;
  place(tip, Math.max(0, Math.min(room, point.left - tip.offsetWidth / 2)), above >= 0 ? above : point.top + REACH);
}

hideTip();
document.addEventListener("pointermove", showTip);
document.addEventListener("click", showTip);
document.addEventListener("keydown", hideTip);
addEventListener("resize", hideTip);
