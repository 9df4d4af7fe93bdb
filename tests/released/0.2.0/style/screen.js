// Unfolds the reasoning behind whatever has data-steps, and switches between networks.
// Names from the case are only ever set as text.
"use strict";
let steps, facts;
const panel = document.getElementById("why");
let opener = null;

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

// Children are built on opening, since the whole tree repeats its branches many times over.
function stepNode(number, text, open) {
  const step = steps[number];
  const node = element("details", "", element("summary", "", text));
  const fill = () => {
    if (node.children.length > 1) return;
    const kind = step.rule ? `Rule ${step.rule}` : "Calculation";
    const reason = step.why ? ` ${step.why}` : "";
    node.append(element("p", "method", `Step ${number}. ${kind}: ${step.title}.${reason} (${step.source})`));
    if (open) node.append(...step.results.map((result) => element("p", "result", result)));
    node.append(...step.premises.map(factNode));
  };
  node.addEventListener("toggle", fill);
  node.firstChild.addEventListener("click", fill);
  if (open) fill();
  node.open = open;
  return node;
}

function factNode(id) {
  const fact = facts[id];
  if (fact.step) return stepNode(fact.step, fact.text, false);
  return element("p", "given", fact.text, " ", element("cite", "", fact.source));
}

function explain(source) {
  // Read each time, since the workbench replaces it after every audit.
  ({ steps, facts } = JSON.parse(document.getElementById("reasoning-data").textContent));
  const numbers = source.dataset.steps.split(" ").filter(Boolean);
  const lead = source.dataset.lead ? [element("p", "lead", source.dataset.lead)] : [];
  const trees = numbers.map((number, index) => stepNode(number, steps[number].text, index === 0));
  document.getElementById("reasons").replaceChildren(...lead, ...trees);
  opener?.classList.remove("chosen");
  opener = source;
  source.classList.add("chosen");
  panel.hidden = false;
  panel.scrollTop = 0;
  panel.focus({ preventScroll: true });
}

function closePanel() {
  panel.hidden = true;
  opener?.classList.remove("chosen");
  opener?.focus({ preventScroll: true });
}

function chooseTab(chosen) {
  for (const tab of chosen.parentElement.children) {
    tab.setAttribute("aria-selected", tab === chosen);
    document.getElementById(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
}

document.addEventListener("click", (event) => {
  const target = event.target.closest("[data-steps], [role=tab], #close, a");
  if (!target) return;
  if (target.id === "close") closePanel();
  else if (target.getAttribute("role") === "tab") chooseTab(target);
  else if (target.dataset.steps) {
    event.preventDefault();
    explain(target);
  }
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") closePanel();
  else if (["Enter", " "].includes(event.key) && event.target.matches(".unit")) {
    event.preventDefault();
    explain(event.target);
  }
});
