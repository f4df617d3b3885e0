// What a review adds to a card: the doubtful analysis beside the usual one, and the other places of its pattern.
const SIDE_GAP = 16;
const markedText = ([before, marked, after]) => [before, marked && html("mark", {}, marked), after];

// A list of entries for each card. A review has the places of a pattern next to each other.
function byPattern(entries) {
  const cards = [];
  for (const entry of entries) {
    if (entry.pattern && entry.pattern === cards.at(-1)?.[0].pattern) cards.at(-1).push(entry);
    else cards.push([entry]);
  }
  return cards;
}

function drawSide(kind, side, picture, words, room) {
  const count = side.documents && worded(words.documents, { count: side.documents });
  const lines = side.lines.map(([number, ...parts]) =>
    html("div", { class: parts[1] ? "marked" : "" }, html("span", { class: "line" }, number), markedText(parts)));
  return html("section", { class: `side ${kind}` },
    count && html("h4", {}, words[kind], html("small", {}, count), kind === "usual" && html("small", {}, side.place)),
    html("p", {}, markedText(side.text)), lines.length > 0 && html("pre", {}, lines), picture && drawPicture(picture, words, room));
}

function drawSides({ here, usual, picture }, words, room) {
  const half = usual ? (room - SIDE_GAP) / 2 : room;
  return html("div", { class: "sides" }, drawSide("here", here, picture, words, half), usual && drawSide("usual", usual, usual.picture, words, half));
}

function drawPlaces(findings, view) {
  const place = (finding) => html("li", { class: view.ticks.has(finding.key) ? "ticked" : "" },
    html("div", { class: "where" }, html("span", {}, `${finding.path}:${finding.line}:${finding.column}`),
      finding.here && html("span", { class: "text" }, markedText(finding.here.text)), tickBox(finding, view)),
    view.actions(finding));
  return html("div", { class: "places" }, html("b", {}, worded(view.words.places, { count: findings.length })), html("ul", {}, findings.map(place)));
}
