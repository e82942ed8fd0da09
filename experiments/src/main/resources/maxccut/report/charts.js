"use strict";

const OURS = "#0072b2";
const OTHER = "#e69f00";
const LARGEST_BIN = 20;
const instances = JSON.parse(document.getElementById("data").textContent);

Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.locale = "en-US";

function axis(text, more) {
  return { title: { display: true, text }, ...more };
}

// Draws a chart, or says that there is nothing to draw.
function draw(id, config) {
  const canvas = document.getElementById(id);
  if (config.data.datasets.some((set) => set.data.some((value) => value !== null))) {
    new Chart(canvas, config);
  } else {
    const note = document.createElement("p");
    note.textContent = "This run has nothing to show here.";
    canvas.parentElement.replaceWith(note);
  }
}

function drawGaps() {
  const points = (label, key, color, pointStyle) => ({
    label,
    data: instances.map((instance) => instance[key]),
    borderColor: color,
    backgroundColor: color,
    pointStyle,
    pointRadius: instances.length > 60 ? 3 : 5,
    showLine: false,
    clip: false,
  });
  draw("gaps", {
    type: "line",
    data: {
      labels: instances.map((instance) => instance.label),
      datasets: [points("this run", "gap", OURS, "circle"), points("paper", "paperGap", OTHER, "triangle")],
    },
    options: {
      interaction: { mode: "index", intersect: false },
      plugins: { legend: { labels: { usePointStyle: true } } },
      scales: { x: { offset: true }, y: axis("gap, % of the value", { min: 0 }) },
    },
  });
}

function drawGains() {
  const improved = instances.filter(({ flips }) => flips.length > 0 && flips[0].gain !== null);
  draw("gains", {
    type: "scatter",
    data: {
      datasets: improved.map((instance, index) => ({
        label: instance.label,
        // Times are stored in milliseconds, and a logarithmic axis has no zero.
        data: instance.flips.map((flip) => ({ x: Math.max(flip.seconds, 0.001), y: flip.gain })),
        borderColor: `hsl(${(index * 137) % 360} 60% 42%)`,
        backgroundColor: `hsl(${(index * 137) % 360} 60% 42%)`,
        borderWidth: 1,
        pointRadius: 2,
        showLine: true,
        stepped: true,
      })),
    },
    options: {
      plugins: { legend: { display: improved.length <= 12 } },
      scales: {
        x: axis("seconds since LS began", { type: "logarithmic", ticks: { maxTicksLimit: 12 } }),
        y: axis("gain, % of the start", { min: 0 }),
      },
    },
  });
}

// Each series is a label, a color and a list of whole numbers.
function drawHistogram(id, title, series) {
  const bin = (value) => Math.min(value, LARGEST_BIN);
  const all = series.flatMap(({ values }) => values.map(bin));
  const bins = [];
  for (let value = Math.min(...all); value <= Math.max(...all); value++) {
    bins.push(value);
  }
  draw(id, {
    type: "bar",
    data: {
      labels: bins.map((value) => (value === LARGEST_BIN ? `≥ ${value}` : value)),
      datasets: series.map(({ label, color, values }) => ({
        label,
        backgroundColor: color,
        data: bins.map((value) => values.filter((other) => bin(other) === value).length),
      })),
    },
    options: {
      plugins: { legend: { display: series.length > 1 } },
      scales: { x: axis(title, { ticks: { autoSkip: false } }), y: axis("instances", { ticks: { precision: 0 } }) },
    },
  });
}

function drawFlips() {
  const sizes = instances.map(({ flips }) => flips.map((flip) => flip.size)).filter((list) => list.length > 0);
  drawHistogram("sizes", "vertices in the flip", [
    { label: "first flip", color: OURS, values: sizes.map((list) => list[0]) },
    { label: "largest flip", color: OTHER, values: sizes.map((list) => list.reduce((a, b) => Math.max(a, b))) },
  ]);
  const radii = instances.map((instance) => instance.certifiedRadius).filter((radius) => radius !== null);
  drawHistogram("radii", "certified radius", [{ label: "instances", color: OURS, values: radii }]);
}

drawGaps();
drawGains();
drawFlips();
