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

function run(machine, word) {
  let states = closure(machine, [machine.start]);
  for (const character of word) {
    const reads = machine.sets.map((bounds) => contains(bounds, character.codePointAt(0)));
    const edges = states.flatMap((state) => machine.edges[state]).filter(([set]) => reads[set]);
    states = closure(machine, edges.map(([, target]) => target));
  }
  return states;
}

function highlight(stage, machine, states) {
  const section = byId(stage);
  const rows = section.querySelectorAll("tbody tr");
  for (const element of section.querySelectorAll(".active")) element.classList.remove("active");
  for (const state of states) {
    byId(`${stage}-${state}`)?.classList.add("active");
    rows[state]?.classList.add("active");
  }
  const names = states.map((state) => machine.names[state]).join(" ");
  section.querySelector(".states").textContent = `Now in: ${names || "no state"}`;
}

function show() {
  const read = characters.slice(0, position);
  let accepted = false;
  for (const [stage, machine] of machines) {
    const states = run(machine, read);
    highlight(stage, machine, states);
    accepted = states.some((state) => machine.accepting.includes(state));
  }
  byId("read").textContent = read.join("").replaceAll("\n", "↵");
  byId("unread").textContent = characters.slice(position).join("").replaceAll("\n", "↵");
  const atEnd = position === characters.length;
  byId("verdict").textContent = (accepted ? "accepted" : "rejected") + (atEnd ? "" : " so far");
  byId("verdict").className = accepted ? "accepted" : "";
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
if (machines.length) readBox();
else byId("stepper").textContent = "These automata are too large to step through.";
