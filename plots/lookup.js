// The look-up box: a ranking at a length that was measured, and at any other an estimate and the command to measure it.
"use strict";
const output = document.getElementById("ranking");

// An estimate rests on this many measured lengths on each side of N: two, so that no single lucky length decides it.
const NEIGHBOURS = 2;

// The prime factors in ascending order, with repeats.
function factorsOf(n) {
  const factors = [];
  for (let divisor = 2; divisor * divisor <= n; divisor++)
    for (; n % divisor === 0; n /= divisor) factors.push(divisor);
  return n > 1 ? [...factors, n] : factors;
}

function product(n) {
  const factors = factorsOf(n);
  const raised = (power) => (power > 1 ? [...String(power)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]).join("") : "");
  return [...new Set(factors)].map((prime) => prime + raised(factors.filter((f) => f === prime).length)).join(" × ");
}

const isSmooth = (n) => factorsOf(n).every((prime) => prime <= data.smooth);

// As in harness/support/numbers.h.
const kindOf = (n) => (factorsOf(n).length < 2 ? "prime" : isSmooth(n) ? "smooth" : "awkward");

function described(n) {
  if (n === 1) return "1 has no factors, and its DFT is a copy.";
  const kind = kindOf(n);
  if (kind === "prime") return `${n} is prime${n > 3 ? `, and N − 1 = ${product(n - 1)}` : ""}.`;
  return `${n} = ${product(n)} is ${kind}: it has ${kind === "smooth" ? "no" : "a"} prime factor above ${data.smooth}.`;
}

// "1009", "10,007", "10 007" or "1e6". NaN for anything else.
function readLength(text) {
  const grouped = /^\d{1,3}([,._'\s]\d{3})+$/.test(text);
  const n = grouped ? Number(text.replace(/\D/g, "")) : /^\d+((\.\d+)?e\d+)?$/i.test(text) ? Number(text) : NaN;
  return Number.isInteger(n) && n >= 1 && n <= data.longest ? n : NaN;
}

// A row that runs another backend's algorithm gives way to that backend, if it was timed.
const winnerOf = (rows) => rows.find((row) => !rows.some((other) => other.name === row.method));

function addRanking(rows) {
  const [best] = rows;
  const peer = rows.find((row) => row.peer);
  const fftw = rows.find((row) => row.name === "fftw");
  const table = add(output, "table");
  const headings = add(table, "tr");
  for (const text of ["", "backend", "time", ...(peer ? ["over the fastest peer"] : [])]) add(headings, "th", text);
  if (data.detailed) for (const text of ["L2 error", "planning", "plan"]) add(headings, "th", text, "detail");
  rows.forEach((row, place) => {
    const line = add(table, "tr");
    line.style.setProperty("--colour", row.colour);
    add(line, "td", place + 1);
    const name = add(line, "td");
    add(name, "span", row.name, "backend");
    if (row.method) name.append(` runs ${row.method}`);
    add(name, "div", "", "bar").style.width = `${(100 * best.time) / row.time}%`;
    add(line, "td", duration(row.time) + (place > 0 && row.low && row.low <= best.high ? " ≈" : ""));
    if (peer) add(line, "td", factor(peer.time / row.time));
    if (fftw) add(line.lastChild, "small", `${factor(fftw.time / row.time)} FFTW`);
    if (!data.detailed) return;
    add(line, "td", row.error === null ? "" : row.error && row.error.toExponential(1), "detail");
    add(line, "td", duration(row.planning), "detail");
    add(line, "td", row.plan || "", "detail plan");
  });
  add(output, "p", "A longer bar is faster. ≈ marks a time whose 95% interval overlaps the first one's.", "remark");
}

// The nearest of those lengths on each side of n, within a factor of data.near. Rader's algorithm is much faster where
// N - 1 is smooth, so a prime takes primes that are like it in that, if there are any.
function neighboursOf(n, lengths) {
  const near = lengths.filter(([other]) => other > 1 && Math.max(other / n, n / other) <= data.near);
  const alike = kindOf(n) === "prime" ? near.filter(([other]) => isSmooth(other - 1) === isSmooth(n - 1)) : [];
  const chosen = alike.length ? alike : near;
  return [...chosen.filter(([other]) => other < n).slice(-NEIGHBOURS),
          ...chosen.filter(([other]) => other > n).slice(0, NEIGHBOURS)];
}

// Whom to estimate for, each as a name and a test of a row: us, the fastest peer, and each plugin.
function subjectsOf(rows) {
  const plugins = new Set(rows.filter((row) => !row.ours && !row.peer).map((row) => row.name));
  const named = (name) => [name, (row) => row.name === name];
  return [rows.some((row) => row.name === "auto") ? named("auto") : ["our fastest backend", (row) => row.ours],
          ["the fastest peer", (row) => row.peer], ...[...plugins].map(named)];
}

function addEstimate(n, lengths) {
  const neighbours = n > 1 ? neighboursOf(n, lengths) : [];
  if (!neighbours.length)
    return add(output, "p", `There is no estimate: no ${kindOf(n)} length within a factor of ${data.near} was timed.`);
  const box = add(output, "div", "", "estimate");
  add(add(box, "p"), "b", "Estimate for one transform, not a measurement");
  const work = (length) => length * Math.log2(length);
  for (const [name, isSubject] of subjectsOf(neighbours.flatMap(rowsAt))) {
    const times = neighbours.map((length) => (rowsAt(length).find(isSubject)?.time * work(n)) / work(length[0]))
                            .filter((time) => time > 0);
    if (!times.length) continue;
    const mean = Math.exp(times.reduce((sum, time) => sum + Math.log(time), 0) / times.length);
    const [least, most] = [Math.min(...times), Math.max(...times)].map((time) => duration(time, 2));
    const spread = least === most ? "" : ` (its neighbours suggest ${least} to ${most})`;
    add(box, "p", `${name}: about ${duration(mean, 2)}${spread}`);
  }
  add(box, "p", `From the ${kindOf(n)} length${neighbours.length > 1 ? "s" : ""} ` +
                `${neighbours.map(([other]) => other).join(", ")}, scaled by N log N. ` +
                "Each length has its own factors, so the true time may lie well outside these figures.", "remark");
}

function addCopyButton(paragraph) {
  const code = paragraph.querySelector("code"), button = add(paragraph, "button", "Copy");
  button.addEventListener("click", async () => {
    getSelection().selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = "Copied";
    } catch {
      button.textContent = document.execCommand("copy") ? "Copied" : "Selected";
    }
  });
}

function addCommand(purpose, command) {
  add(output, "p", purpose);
  const paragraph = add(output, "p", "", "command");
  add(paragraph, "code", command);
  addCopyButton(paragraph);
}

function lookUp(text, section) {
  output.replaceChildren();
  if (!text) return;
  const n = readLength(text);
  if (Number.isNaN(n)) return add(output, "p", `Type a whole number from 1 to ${data.longest}.`, "loss");
  const length = lengthBeside(section, n);
  if (length) {
    const rows = rowsAt(length), winner = winnerOf(rows);
    const lead = add(output, "p", `${described(n)} At N = ${n}, in ${section.group}, the fastest is `);
    add(lead, "b", winner.name);
    lead.append(`. ${winner.why}`);
    return addRanking(rows);
  }
  add(output, "p", `${described(n)} It was not timed in ${section.group}, so there is no ranking.`);
  addEstimate(n, sectionsBeside(section).find(({ kind }) => kind === kindOf(n))?.lengths ?? []);
  addCommand("To measure it, and to see what padding would gain:", `primefft advise ${n} ${section.advise}`);
  if (section.advise !== section.options)
    addCommand("That times transforms that lie in rows. For columns:",
               `primefft bench --sizes ${n} ${section.options} --out /dev/null`);
}
