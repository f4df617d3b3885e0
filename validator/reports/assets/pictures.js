// Draws the pictures that validator/model/pictures.py describes.
const WORD_SIZE = 16, WORD_HEIGHT = 32, STEP = 15, MARGIN = 12;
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
  const laid = arcs.filter((arc) => centres.has(arc.start)).map((arc) => {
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

function drawTree(tree) {
  let x = MARGIN;
  const ends = new Set(tree.boxes.map((box) => box.last)), words = new Map();
  for (const word of tree.words) {
    const width = Math.max(38, textWidth(word.text, WORD_SIZE) + 14);
    words.set(word.number, { ...word, x, width });
    x += width + (ends.has(word.number) || !ends.size ? 14 : 2);
  }
  const boxes = tree.boxes.map((box) => {
    const first = words.get(box.first), last = words.get(box.last);
    return { ...box, x: first.x - 3, width: last.x + last.width - first.x + 6 };
  });
  const centres = (items) => new Map(items.map((item) => [item.number, item.x + item.width / 2]));
  const upper = layOutArcs(tree.arcs, centres([...words.values()]));
  const lower = tree.links.length ? layOutArcs(tree.links, centres([...words.values()])) : layOutArcs(tree.box_arcs, centres(boxes));
  const top = upper.height + 6, bottom = top + WORD_HEIGHT + 10 + (tree.box_arcs.length ? 17 : 3);
  const drawing = svg("svg", { width: x + 60, height: bottom + lower.height + 6, role: "img" },
    boxes.map((box) => svg("g", { class: `box ${box.role}` },
      svg("rect", { x: box.x, y: top - 3, width: box.width, height: bottom - top + 3, rx: 7 }),
      tree.box_arcs.length > 0 && svg("text", { x: box.x + box.width / 2, y: bottom - 4, class: "number" }, `* ${box.number}`))),
    [...words.values()].map((word) => drawWord(word, top)),
    upper.arcs.map((arc) => drawArc(arc, top - 3, -1)),
    lower.arcs.map((arc) => drawArc(arc, bottom, 1)));
  return [tree.title && html("div", { class: "title" }, tree.title), html("div", { class: "scroll" }, drawing)];
}

function drawSegments(picture) {
  const cell = 24, top = 18, chars = picture.words.flatMap((word) => [...word]);
  const at = (offset) => MARGIN + Math.max(0, Math.min(offset - picture.offset, chars.length + 2)) * cell;
  let offset = picture.offset;
  const words = picture.words.map((word) => {
    const start = offset, letters = [...word];
    offset += letters.length;
    return svg("g", { class: "word" },
      svg("rect", { x: at(start) + 1, y: top, width: at(offset) - at(start) - 2, height: WORD_HEIGHT, rx: 5 }),
      svg("text", { x: at(start), y: top - 5, class: "number" }, start),
      letters.map((char, index) => svg("text", { x: at(start + index) + cell / 2, y: top + 22 }, char)));
  });
  const rows = [], bars = picture.segments.map((segment) => {
    const left = Math.min(at(segment.start), at(segment.end)), width = Math.max(5, Math.abs(at(segment.end) - at(segment.start)));
    const right = left + Math.max(width, textWidth(segment.label, 12)) + 8;
    let row = rows.findIndex((taken) => taken.every(([from, to]) => right <= from || to <= left));
    if (row < 0) row = rows.push([]) - 1;
    rows[row].push([left, right]);
    const y = top + WORD_HEIGHT + 6 + row * 27;
    return svg("g", { class: `segment ${segment.role}` },
      svg("rect", { x: left + 1, y, width: width - 2, height: 6, rx: 3 }), svg("text", { x: left + 1, y: y + 19 }, segment.label));
  });
  const size = { width: Math.max(at(offset) + 70, ...rows.flat().map(([, right]) => right)), height: top + WORD_HEIGHT + 10 + rows.length * 27 };
  return html("div", { class: "scroll" }, svg("svg", { ...size, role: "img" },
    words, svg("g", { class: "word" }, svg("text", { x: at(offset), y: top - 5, class: "number" }, offset)), bars));
}

function drawNesting(box) {
  const content = box.content.map((part) => (typeof part === "string" ? html("span", {}, part) : drawNesting(part)));
  return html("div", { class: `nest ${box.role}` }, html("small", {}, box.label), html("div", {}, content));
}

function drawPicture(picture, words) {
  const drawers = { dependencies: () => picture.sentences.map(drawTree), segments: () => drawSegments(picture), nesting: () => drawNesting(picture) };
  const figure = html("figure", {}, drawers[picture.type]());
  const roles = ["fault", "source", "named", "meant", "related"].filter((role) => figure.querySelector(`.${role}`));
  const layers = picture.sentences?.some((tree) => tree.box_arcs.length) ? [words.above, words.below] : [];
  figure.append(html("figcaption", {}, roles.map((role) => html("span", { class: `key ${role}` }, words[role])), layers.map((text) => html("span", {}, text))));
  return figure;
}

// A long sentence scrolls sideways; start with what is stressed in view.
function centreStressed(root) {
  const moves = [...root.querySelectorAll(".scroll")].map((scroll) => {
    const part = scroll.querySelector(".arc.fault, .arc.named, .arc.meant, .fault, .named, .meant, .source");
    const box = part?.getBBox();
    return [scroll, box ? box.x + Math.min(box.width, scroll.clientWidth - 160) / 2 - scroll.clientWidth / 2 : 0];
  });
  for (const [scroll, left] of moves) scroll.scrollLeft = left;
}
