"use strict";

const byId = (id) => document.getElementById(id);
const machines = Object.entries(JSON.parse(byId("machines").textContent)).filter(([, m]) => m);
let characters = [];
let position = 0;

// Membership flips at each bound, so count the bounds at or below the code.
function contains(bounds, code) {
  const above = bounds.findIndex((bound) => bound > code);
  return above % 2 === 1;
}

function closure(machine, states) {
  const reached = new Set(states);
  for (const state of reached) {
    for (const [set, target] of machine.edges[state]) {
      if (set === null) reached.add(target);
    }
  }
  return [...reached].sort((a, b) => a - b);
}

// The states after the word, and how many characters were read before none was left.
function run(machine, word) {
  let states = closure(machine, [machine.start]);
  let count = 0;
  for (const character of word) {
    if (!states.length) break;
    count++;
    const reads = machine.sets.map((bounds) => contains(bounds, character.codePointAt(0)));
    const edges = states.flatMap((state) => machine.edges[state]).filter(([set]) => reads[set]);
    states = closure(machine, edges.map(([, target]) => target));
  }
  return { states, count };
}

// Scrolls the drawing or the table alone. `scrollIntoView` would also move the page.
function reveal(frame) {
  const active = frame.querySelector(".active");
  if (!active) return;
  const [inner, outer] = [active.getBoundingClientRect(), frame.getBoundingClientRect()];
  const isAside = inner.left < outer.left || inner.right > outer.left + frame.clientWidth;
  if (isAside && frame.tagName === "FIGURE") {
    frame.scrollLeft += inner.left - outer.left - (frame.clientWidth - inner.width) / 2;
  }
  if (inner.top < outer.top || inner.bottom > outer.top + frame.clientHeight) {
    frame.scrollTop += inner.top - outer.top - (frame.clientHeight - inner.height) / 2;
  }
}

function whyRejected(machine, word) {
  if (byId("empty")) return "No string is accepted: the top of the page says why.";
  const { states, count } = run(machine, word);
  if (states.length) return "The string so far ends in no accepting state.";
  return `There is no move on ${JSON.stringify(word[count - 1])}, character ${count}.`;
}

function highlight(stage, machine, states) {
  const section = byId(stage);
  const rows = section.querySelectorAll(":scope > details tbody tr");
  for (const element of section.querySelectorAll(".active")) element.classList.remove("active");
  for (const state of states) {
    byId(`${stage}-${state}`)?.classList.add("active");
    rows[state]?.classList.add("active");
  }
  section.querySelectorAll("figure, details").forEach(reveal);
  const names = states.map((state) => machine.names[state]).join(" ");
  section.querySelector(".states").textContent = `Now in: ${names || "no state"}`;
}

function show() {
  const read = characters.slice(0, position);
  let accepted = false;
  for (const [stage, machine] of machines) {
    const { states } = run(machine, read);
    highlight(stage, machine, states);
    accepted = states.some((state) => machine.accepting.includes(state));
  }
  byId("read").textContent = read.join("").replaceAll("\n", "↵");
  byId("unread").textContent = characters.slice(position).join("").replaceAll("\n", "↵");
  const atEnd = position === characters.length;
  byId("verdict").textContent = (accepted ? "accepted" : "rejected") + (atEnd ? "" : " so far");
  byId("verdict").className = accepted ? "accepted" : "";
  byId("reason").textContent = accepted ? "" : whyRejected(machines.at(-1)[1], read);
  byId("back").disabled = position === 0;
  byId("forward").disabled = atEnd;
}

function moveTo(place) {
  position = place;
  show();
}

function readBox() {
  characters = [...byId("text").value];
  moveTo(characters.length);
}

byId("text").addEventListener("input", readBox);
byId("back").addEventListener("click", () => moveTo(position - 1));
byId("forward").addEventListener("click", () => moveTo(position + 1));
for (const table of document.querySelectorAll("details")) {
  table.addEventListener("toggle", () => reveal(table));
}
if (machines.length) readBox();
else byId("stepper").textContent = "No string can be tried: there is no automaton, or it is too large.";
