// The report of `annolint diff`: a card for each sentence, with its changes and both drawings for each layer.
const diff = JSON.parse(document.getElementById("data").textContent), words = diff.words;
const CARDS_AT_ONCE = 30, CARD_PADDING = 58;
const titles = new Map(diff.layers.map(([layer, title]) => [layer, title]));
const list = html("div"), more = html("button", { class: "plain", click: showMore }, words.more);
const search = html("input", { id: "search", type: "search", placeholder: words.search, input: refresh });
let chosen = null, waiting = [];

function drawLayer(sentence, layer) {
  const room = (list.clientWidth - CARD_PADDING) / 2, pictures = sentence.pictures[layer];
  const side = (name, picture) => html("section", { class: `side ${name}` }, html("h4", {}, words[name]), picture && drawPicture(picture, words, room));
  const changes = sentence.changes.filter(([own]) => own === layer);
  return html("div", { class: "layer" }, html("b", {}, titles.get(layer)),
    html("ul", {}, changes.map(([, line, text]) => html("li", {}, html("span", { class: "line" }, line), text))),
    pictures && html("div", { class: "sides" }, side("before", pictures[0]), side("after", pictures[1])));
}

function drawSentence(sentence) {
  const layers = [...titles.keys()].filter((layer) => (chosen ?? layer) === layer && sentence.changes.some(([own]) => own === layer));
  return html("article", { class: sentence.changes.length ? "" : "warning" },
    html("div", { class: "where" }, html("span", {}, sentence.place), sentence.id && html("span", {}, `${words.sentence} ${sentence.id}`)),
    html("h3", {}, sentence.private ? words.private : sentence.text),
    !sentence.changes.length && html("p", {}, withCode(words.not_compared)),
    layers.map((layer) => drawLayer(sentence, layer)));
}

function showMore() {
  fill(list, {}, waiting.splice(0, CARDS_AT_ONCE).map(drawSentence));
  more.hidden = !waiting.length;
}

function refresh() {
  const isFound = (one) => [one.place, one.id ?? "", one.text, ...one.changes.map(([, , text]) => text)].some((text) => text.includes(search.value));
  waiting = diff.sentences.filter((one) => (chosen === null || one.changes.some(([layer]) => layer === chosen)) && isFound(one));
  for (const [index, button] of document.querySelectorAll(".choice").entries()) button.setAttribute("aria-pressed", diff.layers[index][0] === chosen);
  refill(list);
  showMore();
}

function drawRow([layer, title, changes, f1]) {
  const choose = () => refresh(chosen = chosen === layer ? null : layer);
  return html("tr", {}, html("td", {}, html("button", { class: "choice", click: choose }, title)), html("td", {}, changes), html("td", {}, f1));
}

document.body.append(
  html("header", {}, html("h1", {}, words.title, html("small", {}, `annolint ${diff.version}`)),
    diff.problems.map((text) => html("p", { class: "problem" }, text)), html("p", { class: "headline" }, diff.headline),
    diff.notes.map((text) => html("p", {}, withCode(text)))),
  html("div", { id: "page" },
    html("nav", {}, html("table", {}, html("tr", {}, diff.headings.map((text) => html("th", {}, text))), diff.layers.map(drawRow))),
    html("main", {}, html("div", { id: "tools" }, search), list, more)));
refresh();
