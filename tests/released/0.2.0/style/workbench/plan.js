// Runs the audit, and puts questions and trials to it.
import { $, change, element, fetched, inTurn, say } from "./server.js";

const POLL_MS = 400;
let shownRun = 0, timer = null;

export async function followAudit(state) {
  clearTimeout(timer);
  state ??= await (await fetched("audit"))?.json();
  if (!state) return;
  $("#audit").disabled = state.running;
  $("#stop").hidden = $("#progress").hidden = !state.running;
  $("#stop").disabled = state.stopping;
  $("#progress").value = state.share ?? 0;
  if (state.running) timer = setTimeout(followAudit, POLL_MS);
  else if (state.number !== shownRun) await showPlan(state.number);
  $("#result").classList.toggle("outdated", state.running);
  $("#status").textContent = statusOf(state);
  $("#stale").hidden = !state.stale;
}

function statusOf({ number, running, stopping, stale, best }) {
  if (!number) return "The audit finds what is wasted, and searches for the plan that pays best.";
  if (!running) return stale ? "The case has changed since this audit. Audit it again." : "";
  if (stopping) return "Finishing the best that was found.";
  return best ? `The best retrofit so far costs ${best[0]} and saves ${best[1]} a year.` : "Searching.";
}

async function showPlan(number) {
  shownRun = number;
  const plan = number ? await (await fetched("plan"))?.json() : null;
  $("#why").hidden = true;
  $("#result").innerHTML = plan?.html ?? "";
  // The report's other sections are not on this page.
  for (const link of $("#result").querySelectorAll("a:not([data-steps])")) {
    if (!document.getElementById(link.hash.slice(1))) link.replaceWith(...link.childNodes);
  }
  if ($("#match")) showMatch();
}

async function startAudit() {
  say("");
  const state = await inTurn(`audit/${$("#effort").value}`, {});
  if (state) followAudit(state);
}

// Marks the two streams on the grid, and offers only the places that lie on them.
function showMatch() {
  const fields = $("#match").elements;
  for (const line of document.querySelectorAll(".stream")) {
    line.classList.toggle("picked", fields[line.dataset.kind].value === line.dataset.stream);
  }
  for (const kind of ["hot", "cold"]) {
    const places = fields[`ahead_on_${kind}`];
    for (const option of places.options) {
      option.hidden = option.disabled = Boolean(option.value) && option.dataset.stream !== fields[kind].value;
    }
    places.value = [...places.options].find((o) => !o.hidden && o.dataset.role !== "exchanger").value;
  }
}

async function answer(path, body) {
  say("");
  $("#answer").textContent = "Working it out.";
  $("#answer").scrollIntoView({ block: "nearest" });
  const reply = await (await fetched(path, body))?.json();
  $("#answer").innerHTML = reply?.html ?? "";
  $("#answer").append(...(reply?.lines ?? []).map((line) => element("p", {}, line)));
  $("#answer").focus();
}

async function searchAgain(edit) {
  if (!(await change("edit", edit))) return;
  scrollTo(0, 0);
  startAudit();
}

$("#audit").onclick = startAudit;
$("#stop").onclick = async () => followAudit(await inTurn("stop", {}));
$("#result").addEventListener("change", ({ target }) => ["hot", "cold"].includes(target.name) && showMatch());
$("#result").addEventListener("click", ({ target }) => {
  const line = target.closest(".stream"), unit = target.closest(".unit");
  if (line) {
    $("#match").elements[line.dataset.kind].value = line.dataset.stream;
    showMatch();
  }
  const units = $("#unit")?.elements.unit;
  if (unit && [...units.options].some((option) => option.value === unit.dataset.unit)) units.value = unit.dataset.unit;
});
$("#result").addEventListener("submit", (event) => {
  event.preventDefault();
  const fields = Object.fromEntries(new FormData(event.target)), match = [fields.hot, fields.cold];
  // Enter in the area's field would otherwise press the form's first button.
  const action = document.activeElement.name === "area" ? "try" : event.submitter.value;
  if (action === "why-not") answer("why-not", match);
  else if (action === "try") answer("try", fields);
  else searchAgain(action === "forbid" ? { action, match } : { action, name: fields.unit });
});
