// One finding, as a card. `view` is the FindingList that shows it.
function tickBox(finding, view) {
  const box = html("input", { type: "checkbox", change() {
    box.closest("li, article").classList.toggle("ticked", box.checked);
    view.tick(finding, box.checked);
  } });
  box.checked = view.ticks.has(finding.key);
  return html("label", { class: "tick" }, box, view.words.tick);
}

// `others` are the further places of a review finding's pattern.
function drawCard(finding, view, room, others = []) {
  const { words } = view, [summary, why] = view.report.rules[finding.rule], [before, marked, after] = finding.excerpt || [];
  const note = (kind, text) => text && html("p", { class: `note ${kind}` }, html("b", {}, words[kind]), text);
  return html("article", { class: `${finding.severity} ${view.ticks.has(finding.key) ? "ticked" : ""}` },
    html("div", { class: "where" }, html("span", { class: "badge" }, words[finding.severity]), html("code", {}, finding.rule),
      html("span", {}, `${finding.path}:${finding.line}:${finding.column}`),
      finding.sentence && html("span", {}, `${words.sentence} ${finding.sentence}`), tickBox(finding, view)),
    html("h3", {}, finding.message),
    finding.here && drawSides(finding, words, room),
    !finding.here && finding.excerpt && html("pre", {}, html("span", { class: "line" }, finding.line), before, html("mark", {}, marked || " "), after),
    finding.private && html("p", { class: "note" }, words.private),
    !finding.here && finding.picture && drawPicture(finding.picture, words, room),
    note("help", finding.help), finding.related.map((text) => note("see", text)), note("fix", finding.fix),
    view.actions(finding),
    others.length > 0 && drawPlaces(others, view),
    html("details", {}, html("summary", {}, words.why), html("p", {}, `${words.wanted}: `, withCode(summary), " ", why && withCode(why))));
}
