// Draws the pictures that validator/model/pictures.py describes.
const WORD_SIZE = 16, WORD_HEIGHT = 32, STEP = 15, MARGIN = 12, CELL = 24, LOOSE_ROOM = 40, LABEL_ROOM = 90;
const textWidth = (text, size) => [...text].reduce((sum, char) => sum + (char > "\xff" ? 1 : 0.62), 0) * size;

// Gives each stretch the lowest level above the shorter ones that it overlaps.
function stack(stretches) {
  const placed = [];
  for (const one of [...stretches].sort((a, b) => a.right - a.left - (b.right - b.left))) {
    const under = placed.filter((other) => other.left < one.right - 1 && one.left < other.right - 1);
    one.level = 1 + Math.max(0, ...under.map((other) => other.level));
    placed.push(one);
  }
  return Math.max(0, ...placed.map((one) => one.level));
}

function layOutArcs(arcs, centres) {
  const laid = arcs.map((arc) => {
    const from = centres.get(arc.start) + 7;
    const to = centres.has(arc.end) ? centres.get(arc.end) - 7 : from + 26;
    return { ...arc, from, to, loose: !centres.has(arc.end), left: Math.min(from, to), right: Math.max(from, to) };
  });
  return { arcs: laid.sort((a, b) => !!a.role - !!b.role), height: laid.length ? stack(laid) * STEP + 18 : 0 };
}

// `side` is -1 above the words and 1 below.
function drawArc(arc, base, side) {
  const top = base + side * (arc.level * STEP + 6), way = Math.sign(arc.to - arc.from);
  const bend = Math.min(9, (arc.right - arc.left) / 2), turn = top - side * bend;
  const rise = `M${arc.from},${base} V${turn} Q${arc.from},${top} ${arc.from + way * bend},${top}`;
  const fall = `H${arc.to - way * bend} Q${arc.to},${top} ${arc.to},${turn} V${base + side * 5}`;
  const label = arc.label === "D" && !arc.role ? "" : arc.label;
  return svg("g", { class: `arc ${arc.role}` },
    svg("path", { d: arc.loose ? `${rise} H${arc.to}` : `${rise} ${fall}` }),
    !arc.loose && svg("polygon", { points: `${arc.to},${base} ${arc.to - 3.5},${base + side * 7} ${arc.to + 3.5},${base + side * 7}` }),
    label && svg("text", { x: arc.loose ? arc.to + 3 : (arc.from + arc.to) / 2, y: top + 4, class: arc.loose ? "loose" : "" }, label));
}

function drawWord(word, y) {
  const chars = [...word.text], [start, end] = word.mark || [0, 0];
  const middle = word.x + word.width / 2;
  return svg("g", { class: `word ${word.role}` },
    svg("rect", { x: word.x, y, width: word.width, height: WORD_HEIGHT + 10, rx: 5 }),
    svg("text", { x: middle, y: y + 22 }, chars.slice(0, start).join(""),
      svg("tspan", { class: "marked" }, chars.slice(start, end).join("")), chars.slice(end).join("")),
    svg("text", { x: middle, y: y + 37, class: "number" }, word.number));
}

// What is still too wide after folding is scaled down. An unfolded drawing scrolls instead.
function canvas(width, height, room, ...children) {
  const size = { width, height, viewBox: `0 0 ${width} ${height}`, role: "img" };
  return html("div", { class: room < Infinity ? "fitted" : "scroll" }, svg("svg", size, children));
}

// The numbers of the words that are stressed, or that a stressed arc or box touches.
function neededWords(tree) {
  const stressed = (parts) => parts.filter((part) => part.role), ends = (arcs) => stressed(arcs).flatMap((arc) => [arc.start, arc.end]);
  const boxes = tree.boxes.filter((box) => box.role || ends(tree.box_arcs).includes(box.number));
  return new Set([...stressed(tree.words).map((word) => word.number), ...ends(tree.arcs), ...ends(tree.links),
    ...boxes.flatMap((box) => (box.role ? [box.first, box.last] : [box.last]))]);
}

function layOutWords(tree, room) {
  const needed = neededWords(tree), ends = new Set(tree.boxes.map((box) => box.last));
  const measured = (word, index) => ({ ...word, width: Math.max(38, textWidth(word.text, WORD_SIZE) + 14),
    needed: needed.has(word.number), afterGap: word.number > (tree.words[index - 1]?.number ?? -1) + 1 });
  const fold = (words) => foldRow(words.map(measured), room - MARGIN - LOOSE_ROOM, tree.words.at(-1)?.number < tree.count - 1);
  const place = (cells) => {
    let x = MARGIN;
    cells.forEach((cell, index) => {
      cell.x = x;
      x += cell.width + (cell.folded || cells[index + 1]?.folded || ends.has(cell.number) || !ends.size ? 14 : 2);
    });
    return { cells, width: x + LOOSE_ROOM };
  };
  const whole = place(fold(tree.words));
  return whole.width <= room ? whole : place(fold(tree.words.map(shortened)));
}

// An arc may lead into a fold, but none starts there.
function arcsAmong(arcs, shown, folded) {
  const centres = new Map([...folded, ...shown].map((item) => [item.number, item.x + item.width / 2]));
  const starts = new Set(shown.map((item) => item.number));
  return layOutArcs(arcs.filter((arc) => starts.has(arc.start)), centres);
}

function drawTree(tree, room) {
  const { cells, width } = layOutWords(tree, room), words = cells.filter((cell) => !cell.folded), folds = cells.filter((cell) => cell.folded);
  const hidden = folds.flatMap((fold) => fold.folded.map((word) => ({ number: word.number, x: fold.x, width: fold.width })));
  const boxes = [], hiddenBoxes = [];
  for (const box of tree.boxes) {
    const within = (word) => box.first <= word.number && word.number <= box.last, inside = words.filter(within);
    if (inside.length) boxes.push({ ...box, x: inside[0].x - 3, width: inside.at(-1).x + inside.at(-1).width - inside[0].x + 6 });
    else if (hidden.some(within)) hiddenBoxes.push({ ...hidden.find(within), number: box.number });
  }
  const upper = arcsAmong(tree.arcs, words, hidden);
  const lower = tree.links.length ? arcsAmong(tree.links, words, hidden) : arcsAmong(tree.box_arcs, boxes, hiddenBoxes);
  const top = upper.height + 6, bottom = top + WORD_HEIGHT + 10 + (tree.box_arcs.length ? 17 : 3);
  return [tree.title && html("div", { class: "title" }, tree.title), canvas(width, bottom + lower.height + 6, room,
    boxes.map((box) => svg("g", { class: `box ${box.role}` },
      svg("rect", { x: box.x, y: top - 3, width: box.width, height: bottom - top + 3, rx: 7 }),
      tree.box_arcs.length > 0 && svg("text", { x: box.x + box.width / 2, y: bottom - 4, class: "number" }, `* ${box.number}`))),
    folds.map((fold) => drawFold(fold, top, WORD_HEIGHT + 10)),
    words.map((word) => drawWord(word, top)),
    upper.arcs.map((arc) => drawArc(arc, top - 3, -1)),
    lower.arcs.map((arc) => drawArc(arc, bottom, 1)))];
}

function layOutText(picture, room) {
  const edges = picture.segments.filter((segment) => segment.role).flatMap((segment) => [segment.start, segment.end - 1]);
  let end = 0, x = MARGIN;
  const words = picture.words.map(({ text, start }) => {
    const afterGap = start > end;
    end = start + [...text].length;
    return { text, start, end, afterGap, width: (end - start) * CELL, needed: edges.some((edge) => start <= edge && edge < end) };
  });
  if (end === picture.length && edges.some((edge) => edge >= end)) words.at(-1).needed = true;
  const cells = foldRow(words, room - MARGIN - LABEL_ROOM, end < picture.length);
  for (const cell of cells) [cell.x, x] = [x, x + cell.width];
  return cells;
}

function drawSegments(picture, room) {
  const top = 18, cells = layOutText(picture, room), words = cells.filter((cell) => !cell.folded), last = words.at(-1);
  const holding = (offset) => words.find((word) => word.start <= offset && offset <= word.end);
  const at = (offset) => {
    const word = holding(offset) || (offset > last.end ? last : words.find((other) => other.start > offset));
    return word.x + Math.max(0, Math.min(offset - word.start, word.end - word.start + 2)) * CELL;
  };
  const number = (offset) => svg("text", { x: at(offset), y: top - 5, class: "number" }, offset);
  const drawn = cells.map((cell, index) => (cell.folded ? drawFold(cell, top, WORD_HEIGHT) : svg("g", { class: "word" },
    svg("rect", { x: cell.x + 1, y: top, width: Math.max(0, cell.width - 2), height: WORD_HEIGHT, rx: 5 }),
    number(cell.start), cells[index + 1]?.start !== cell.end && number(cell.end),
    [...cell.text].map((char, place) => svg("text", { x: cell.x + (place + 0.5) * CELL, y: top + 22 }, char)))));
  const visible = picture.segments.filter((segment) => segment.role || (holding(segment.start) && holding(segment.end)));
  const rows = [], bars = visible.map((segment) => {
    const left = Math.min(at(segment.start), at(segment.end)), width = Math.max(5, Math.abs(at(segment.end) - at(segment.start)));
    const right = left + Math.max(width, textWidth(segment.label, 12)) + 8;
    let row = rows.findIndex((taken) => taken.every(([from, to]) => right <= from || to <= left));
    if (row < 0) row = rows.push([]) - 1;
    rows[row].push([left, right]);
    const y = top + WORD_HEIGHT + 6 + row * 27;
    return svg("g", { class: `segment ${segment.role}` },
      svg("rect", { x: left + 1, y, width: width - 2, height: 6, rx: 3 }), svg("text", { x: left + 1, y: y + 19 }, segment.label));
  });
  const width = Math.max(cells.at(-1).x + cells.at(-1).width + LOOSE_ROOM, ...rows.flat().map(([, right]) => right));
  return canvas(width, top + WORD_HEIGHT + 10 + rows.length * 27, room, drawn, bars);
}

function drawNesting(box) {
  const content = box.content.map((part) => (typeof part === "string" ? html("span", {}, part) : drawNesting(part)));
  return html("div", { class: `nest ${box.role}` }, html("small", {}, box.label), html("div", {}, content));
}

// `room` is the width to fit into, in pixels; with Infinity nothing is folded.
function drawPicture(picture, words, room) {
  const drawers = {
    dependencies: (width) => picture.sentences.map((tree) => drawTree(tree, width)),
    segments: (width) => drawSegments(picture, width),
    nesting: () => drawNesting(picture),
  };
  const drawing = html("div", {}, drawers[picture.type](room));
  const roles = ["fault", "source", "named", "meant", "related"].filter((role) => drawing.querySelector(`.${role}`));
  const layers = picture.sentences?.some((tree) => tree.box_arcs.length) ? [words.above, words.below] : [];
  const unfold = html("button", { class: "link", click() {
    const wasFolded = !drawing.querySelector(".scroll");
    refill(drawing, drawers[picture.type](wasFolded ? Infinity : room));
    unfold.textContent = wasFolded ? words.fold : words.unfold;
    for (const scroll of drawing.querySelectorAll(".scroll")) {
      scroll.scrollLeft = (scroll.querySelector(".fault, .named, .meant, .source")?.getBBox().x ?? 0) - scroll.clientWidth / 3;
    }
  } }, words.unfold);
  const hidesWords = [...drawing.querySelectorAll(".fold title")].some((title) => title.textContent);
  return html("figure", {}, drawing, html("figcaption", {},
    roles.map((role) => html("span", { class: `key ${role}` }, words[role])), layers.map((text) => html("span", {}, text)), hidesWords && unfold));
}
