// The views, opening a case, the slider, undo and downloads.
import { followAudit } from "./plan.js";
import { $, change, element, fetched, inTurn, say } from "./server.js";
import { showFirstProblem, showTables } from "./tables.js";

const slider = $("#dt-min");
let draft = null, isSliding = false;

function showView(name) {
  const view = draft && ["start", "plan", "files"].includes(name) ? name : draft ? "data" : "start";
  for (const button of $("#views").children) {
    button.ariaCurrent = button.dataset.view === view;
    button.disabled = !draft && button.dataset.view !== "start";
    $(`#${button.dataset.view}`).hidden = button.dataset.view !== view;
  }
  $("#why").hidden = true;
  history.replaceState(null, "", `#view-${view}`);
  if (view === "plan" || view === "files") followAudit();
}

function showDraft(state) {
  draft = state.draft;
  $("#undo").disabled = !state.undo;
  $("#redo").disabled = !state.redo;
  if (!draft) return;
  $("#plant").textContent = draft.name;
  showTables(draft);
  showLive();
  for (const box of document.querySelectorAll(".choices")) box.replaceChildren(...choices());
  if (!$("#plan").hidden || !$("#files").hidden) followAudit();
}

// While the tables have a problem, the last figures stay in sight, but faded.
function showLive() {
  if (draft.live) {
    const [figures, grid] = element("template", { innerHTML: draft.live }).content.children;
    $("#live").replaceChildren(figures);
    $("#live-grid").replaceChildren(grid);
    slider.max = Math.max(50, draft.targets_at);
    if (!isSliding) slider.value = draft.targets_at;
    $("output").value = `${draft.targets_at} K`;
  }
  for (const id of ["#live", "#live-grid"]) $(id).classList.toggle("outdated", !draft.live);
  $("#waiting").hidden = Boolean(draft.live);
}

function choices() {
  const chosen = [
    ...(draft.dt_min === null ? [] : [[`ΔTmin is ${draft.dt_min} K, by the slider`, { action: "dt_min" }]]),
    ...draft.forbidden.map((match) => [`No new or repiped unit joins ${match.join(" and ")}`, { action: "allow", match }]),
    ...draft.keep_units.map((name) => [`${name} is kept as it is`, { action: "free", name }]),
  ];
  return chosen.map(([text, edit]) =>
    element("button", { title: "Take this back", onclick: () => change("edit", edit) }, `${text} ×`));
}

async function open(kind, name = "", body = {}) {
  if (!(await change(`open/${kind}?name=${encodeURIComponent(name)}`, body))) return;
  if (!draft.live) for (const id of ["#live", "#live-grid"]) $(id).replaceChildren();
  showView("data");
  showFirstProblem();
}

// Only the slider's latest position is sent, however fast it moves.
async function slide() {
  if (isSliding) return;
  isSliding = true;
  for (let sent; sent !== slider.valueAsNumber;) {
    await change("edit", { action: "dt_min", dt_min: (sent = slider.valueAsNumber) });
  }
  isSliding = false;
}

async function download(name) {
  say("");
  $("#preparing").textContent = `Preparing ${name}. A report takes some seconds.`;
  await inTurn("audit");
  const response = await fetched(`files/${name}`);
  if (response) element("a", { href: URL.createObjectURL(await response.blob()), download: name }).click();
  $("#preparing").textContent = "";
}

document.addEventListener("draft", ({ detail }) => showDraft(detail));
$("#views").onclick = ({ target }) => target.dataset.view && showView(target.dataset.view);
$("#files").onclick = ({ target }) => target.dataset.file && download(target.dataset.file);
$("#message button").onclick = () => say("");
$("#undo").onclick = () => change("undo");
$("#redo").onclick = () => change("redo");
$("#open-empty").onclick = () => open("empty");
$("#open-example").onclick = () => open("example", $("#example").value);
$("#upload").onchange = async ({ target }) => {
  if (target.files[0]) await open("file", target.files[0].name, target.files[0]);
  target.value = "";
};
slider.oninput = slide;
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dragging", name === "dragover");
    const file = name === "drop" && event.dataTransfer.files[0];
    if (file) open("file", file.name, file);
  });
}
document.addEventListener("keydown", (event) => {
  const way = { z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key.toLowerCase()];
  const isTyping = event.target.type === "text" && event.target.value !== event.target.defaultValue;
  if (way && (event.ctrlKey || event.metaKey) && !isTyping && draft) {
    event.preventDefault();
    change(way);
  }
});
// A cell that is still being typed in must outlive a reload.
addEventListener("pagehide", () => {
  const input = document.activeElement.closest("#sheet input");
  if (!input || input.value === input.defaultValue) return;
  const cells = [[input.row, input.column, input.value]];
  navigator.sendBeacon("edit", JSON.stringify({ action: "cells", sheet: input.sheet, cells }));
});

const state = await inTurn("draft");
if (state) showDraft(state);
showView(location.hash.replace("#view-", ""));
if (draft) showFirstProblem();
