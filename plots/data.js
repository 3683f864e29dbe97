// The first of the scripts that `primefft report` copies into index.html: the measurements, and how to show them.
// Text from the results reaches the page through textContent alone. harness/report/lookup.c describes the data.
"use strict";
const data = JSON.parse(document.getElementById("measurements").textContent);

function add(parent, tag, text = "", className = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  element.className = className;
  return element;
}

function duration(ns, digits = 3) {
  if (!ns) return "";
  const [unit, size] = [["s", 1e9], ["ms", 1e6], ["µs", 1e3]].find(([, least]) => ns >= least) || ["ns", 1];
  return `${Number((ns / size).toPrecision(digits))} ${unit}`;
}

const factor = (ratio) => `${ratio < 100 ? ratio.toPrecision(3) : Math.round(ratio)}×`;

// The sections of every kind of length that have the same precision, transform, batch, layout and threads.
const sectionsBeside = ({ group }) => data.sections.filter((section) => section.group === group);

// A length is [n, row...]. Undefined if n was not timed.
const lengthBeside = (section, n) =>
  sectionsBeside(section).flatMap(({ lengths }) => lengths).find(([length]) => length === n);

// The fastest first.
function rowsAt([, ...entries]) {
  const rows = entries.map(([backend, time, method, low, high, error, planning, plan]) =>
    ({ ...data.backends[backend], time, method, low, high, error, planning, plan }));
  return rows.sort((a, b) => a.time - b.time);
}
