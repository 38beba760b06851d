// Draws a canvas from its data-chart attribute. Loaded, with Chart.js, only by pages that have one.
import "/webjars/chart.js/dist/chart.umd.min.js";

// Told apart with the common kinds of colour blindness.
const COLOURS = ["#1668b8", "#e08a00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#6b7280"];

Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
Chart.defaults.color = "#56616f";

export function draw(canvas) {
  if (Chart.getChart(canvas)) {
    return;
  }
  const { unit, labels, series } = JSON.parse(canvas.dataset.chart);
  const money = unit === "$";
  const figure = new Intl.NumberFormat("en-US", money ? { style: "currency", currency: "USD" } : {}).format;
  const datasets = series.map(({ name, values }, index) => ({
    label: name,
    data: values,
    backgroundColor: COLOURS[index % COLOURS.length],
    borderRadius: 2,
    maxBarThickness: 44,
  }));
  new Chart(canvas, {
    type: "bar",
    data: { labels, datasets },
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: "index", intersect: false },
      scales: {
        x: { grid: { display: false }, ticks: { maxRotation: 0, autoSkipPadding: 12 } },
        y: {
          beginAtZero: true,
          border: { display: false },
          title: { display: unit !== "" && !money, text: unit },
          ticks: { maxTicksLimit: 6, callback: figure },
        },
      },
      plugins: {
        legend: { display: series.length > 1, position: "bottom", labels: { boxWidth: 12 } },
        tooltip: { callbacks: { label: (point) => `${point.dataset.label}: ${figure(point.raw)} ${money ? "" : unit}` } },
      },
    },
  });
}
