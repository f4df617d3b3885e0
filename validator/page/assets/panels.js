// The parts of the page around the list of findings. `page` is the SelfCheck that they act on.
const MOST_NAMES = 3, MOST_PLACES = 30;

function button(label, click, attributes = {}) {
  return html("button", { class: "plain", click, ...attributes }, label);
}

function checkbox(label, checked, change, id) {
  const box = html("input", { type: "checkbox", id, change: () => change(box.checked) });
  box.checked = checked;
  return html("label", {}, box, label);
}

function drawIntake(page) {
  const { words } = page;
  const picker = (id, label, attributes) => html("label", { class: "plain picker" }, label,
    html("input", { type: "file", id, ...attributes, change: (event) => event.target.files.length && page.receive(sourceOfInput(event.target)) }));
  return html("section", { id: "intake" }, html("p", {}, words.drop), html("div", { class: "row" },
    picker("choose-files", words.choose_files, { multiple: "" }), picker("choose-folder", words.choose_folder, { webkitdirectory: "" }),
    button(words.again, () => page.checkAgain(), { id: "again", class: "plain later action" }),
    button(words.reset, () => page.startOver(), { id: "reset", class: "plain later" })));
}

function drawVerdict({ state, title, lines }, shown) {
  return html("section", { id: "verdict", class: state, role: "status" }, html("h2", {}, title),
    html("ul", {}, [...(shown?.problems ?? []), ...lines].map((line) => html("li", {}, withCode(line)))),
    shown && html("p", {}, [shown.headline, ...shown.remarks].join(" ")),
    shown?.notes.map((note) => html("p", {}, withCode(note))));
}

function drawWhereabouts(page, { whereabouts: places, folders }) {
  const { words } = page, unsure = places.filter((place) => place.rivals.length).length;
  const row = ({ member, names, folder, rivals }) => {
    const option = (value) => html("option", { value }, value ? `${value}/` : words.top_folder);
    const move = () => page.change("move", member, select.value);
    const select = html("select", { class: "action", "aria-label": words.whereabouts, change: move }, [...new Set([folder, ...rivals, ...folders])].map(option));
    const more = names.length > MOST_NAMES && ` ${worded(words.and_more, { count: names.length - MOST_NAMES })}`;
    return html("div", { class: "row" }, html("span", {}, names.slice(0, MOST_NAMES).join(", "), more), "→", select,
      rivals.length > 0 && button(words.confirm, move, { class: "plain action confirm" }));
  };
  return places.length > 0 && html("details", { id: "whereabouts", ...(unsure && { open: "", class: "asking" }) }, html("summary", {}, words.whereabouts),
    places.slice(0, MOST_PLACES).map(row), places.length > MOST_PLACES && worded(words.and_more, { count: places.length - MOST_PLACES }));
}

function drawPassedOver(paths, words) {
  return paths.length > 0 && html("details", { id: "passed-over" },
    html("summary", {}, worded(words.passed_over, { count: paths.length })), html("pre", {}, paths.join("\n")));
}

function drawRepaired(page, files) {
  const { words } = page;
  return files.length > 0 && html("section", { id: "repaired" }, html("h2", {}, words.repaired), html("p", {}, words.about_saving),
    files.map(({ path, label, fixes, unsaved }) => html("div", { class: "row" },
      html("b", {}, label), html("span", {}, worded(words.fixes, { count: fixes })),
      button(unsaved ? words.save : `✓ ${words.saved}`, () => page.saveFile(path), { class: `plain action save ${unsaved ? "main" : ""}` }),
      button(words.undo, () => page.change("undo", path), { class: "link action undo" }))));
}

function drawOffer(page, { offer, key }) {
  const { words } = page;
  return offer && html("div", { class: "row offer" },
    button(words.accept, () => page.accept(key), { class: "plain action accept" }),
    offer.edits.map(([line, old, text]) => html("code", {}, `${worded(words.at_line, { line })}: `, old && html("del", {}, old), text && html("ins", {}, text))),
    !offer.safe && html("small", {}, words.guess));
}

function drawTabs(page, parts) {
  const { words } = page;
  const tab = (name) => button([words[name], parts[name] && html("b", {}, parts[name].plain.findings.length.toLocaleString())], () => page.turnTo(name),
    { class: "tab", role: "tab", id: `tab-${name}`, "aria-selected": name === page.part });
  return [html("div", { id: "tabs", class: "row" }, html("div", { role: "tablist" }, tab("faults"), page.data.manifest.review && tab("review")),
    parts[page.part].open && checkbox(words.show_private, page.showsPrivate, (on) => page.showPrivate(on), "show-private"),
    button(words.save_report, () => page.saveReport(), { id: "save-report", class: "plain action" })),
  page.part === "review" && html("div", { id: "about-review" }, html("p", {}, words.about_review, " ", parts.review.plain.headline),
    [...parts.review.plain.problems, ...parts.review.plain.notes].map((note) => html("p", {}, withCode(note))),
    checkbox(words.draft, page.isDraft, (on) => page.setDraft(on), "draft"))];
}

function drawFooter(data, words) {
  return html("footer", {}, html("details", {}, html("summary", {}, `annolint ${data.version} · ${words.licences}`),
    data.licences.map(([name, text]) => [html("h3", {}, name), html("pre", {}, text)])));
}
