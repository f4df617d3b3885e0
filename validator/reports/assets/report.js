// The report as a file of its own. Ticks outlive a reload; what is stored holds no corpus text.
const report = JSON.parse(document.getElementById("data").textContent), words = report.words, store = `annolint-${report.id}`;

function storedTicks() {
  try {
    return new Set(JSON.parse(localStorage.getItem(store)) ?? report.ticks);
  } catch {
    return new Set(report.ticks);
  }
}

const view = new FindingList(words, { ticks: storedTicks(), onTick() {
  try {
    localStorage.setItem(store, JSON.stringify([...view.ticks]));
  } catch {
    // Without storage, ticks last until the window closes.
  }
} });
document.body.append(
  html("header", {}, html("h1", {}, words.title, html("small", {}, `annolint ${report.version}`)),
    report.problems.map((text) => html("p", { class: "problem" }, text)),
    html("p", { class: "headline" }, report.headline), html("p", {}, withCode(report.remarks.join(" "))),
    report.notes.map((text) => html("p", {}, withCode(text)))),
  view.element);
view.show(report);
