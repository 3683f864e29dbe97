// The last of the report's scripts: connects the menu, the look-up box and links into parts that are closed.
"use strict";
const menu = document.getElementById("section");
const lengthBox = document.getElementById("length");

const answerLength = () => lookUp(lengthBox.value.trim(), data.sections[menu.selectedIndex]);

function showSection() {
  for (const part of document.querySelectorAll("[data-section]"))
    part.hidden = !part.dataset.section.split(" ").includes(String(menu.selectedIndex));
  hideTip();
  answerLength();
}

function openTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target) return;
  const part = target.closest("[data-section]");
  if (part?.hidden) {
    menu.selectedIndex = parseInt(part.dataset.section, 10);
    showSection();
  }
  if (target.matches("details")) target.open = true;
  target.scrollIntoView();
}

document.querySelectorAll(".command").forEach(addCopyButton);
menu.addEventListener("change", showSection);
lengthBox.addEventListener("input", answerLength);
addEventListener("hashchange", openTarget);
menu.parentElement.hidden = data.sections.length < 2;
lengthBox.parentElement.hidden = false;
lengthBox.value = new URLSearchParams(location.search).get("n") || lengthBox.value;
showSection();
openTarget();
