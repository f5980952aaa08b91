"use strict";
const PAGE_SIZE = 120;
const $ = (id) => document.getElementById(id);
const { items: everything } = JSON.parse($("manifest").textContent);
const isDamaged = (item) => item.problems.some((problem) => !problem.harmless);
const items = everything.filter((item) => item.outputs.length || item.problems.length);
const FILTERS = {
  all: () => true,
  image: (item) => item.kind === "image",
  sound: (item) => item.kind === "sound",
  sequence: (item) => item.kind === "sequence",
  movie: (item) => item.kind === "movie",
  model: (item) => item.kind === "model",
  unknown: (item) => item.outcome === "unknown",
  damaged: isDamaged,
};
const state = { kind: "all", folder: "", q: "", ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))) };
let shown = [];
let viewed = 0;

// Text is only ever appended as text, so a name from the disc cannot become markup.
function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const url = (path) => path.split("/").map(encodeURIComponent).join("/");
const output = (item, pattern) => item.outputs.find((path) => pattern.test(path));
const pictureOf = (item) => item.preview ?? output(item, /\.(a?png|gif|jpe?g|bmp)$/i);
// A number means little without the nearest name above it.
const nameOf = (item) => item.path.match(/[^/]*(\/(\d{4,}|0x\w+))*$/)[0];

function bytes(size) {
  if (size < 1024) return `${size} bytes`;
  return size < 2 ** 20 ? `${(size / 1024).toFixed(1)} KiB` : `${(size / 2 ** 20).toFixed(1)} MiB`;
}

function waveform(levels) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const path = svg.appendChild(document.createElementNS(svg.namespaceURI, "path"));
  svg.setAttribute("viewBox", `-1 -10 ${levels.length + 1} 20`);
  svg.setAttribute("preserveAspectRatio", "none");
  path.setAttribute("d", [...levels].map((level, x) => `M${x} ${-level - 0.2}V${+level + 0.2}`).join(""));
  return svg;
}

function card(item, index) {
  const { width, height, duration } = item.facts;
  const picture = pictureOf(item);
  let thumb = item.format ?? "?";
  if (picture) thumb = make("img", { loading: "lazy", alt: "", src: url(picture) });
  else if (item.waveform) thumb = waveform(item.waveform);
  const notes = [item.format, width && `${width}×${height}`, duration && `${duration.toFixed(1)} s`];
  if (!width && !duration) notes.push(bytes(item.size));
  return make(
    "button",
    { className: "card", title: item.path, onclick: () => view(index) },
    make("span", { className: "thumb" }, thumb),
    make("span", { className: isDamaged(item) ? "damaged" : "" }, (isDamaged(item) ? "⚠ " : "") + nameOf(item)),
    make("span", { className: "faint" }, notes.filter(Boolean).join(" · ")),
  );
}

function showMore() {
  const first = $("cards").childElementCount;
  $("cards").append(...shown.slice(first, first + PAGE_SIZE).map((item, index) => card(item, first + index)));
  $("more").hidden = first + PAGE_SIZE >= shown.length;
}

function update(change) {
  Object.assign(state, change);
  const words = state.q.toLowerCase().split(/\s+/);
  const inFolder = (item) => !state.folder || `${item.path}/`.startsWith(`${state.folder}/`);
  shown = items.filter(FILTERS[state.kind] ?? FILTERS.all).filter(inFolder);
  shown = shown.filter((item) => words.every((word) => item.path.toLowerCase().includes(word)));
  if (state.kind === "unknown") shown.sort((one, other) => other.size - one.size);
  for (const button of $("kinds").children) button.ariaPressed = button.value === state.kind;
  for (const button of $("tree").querySelectorAll("button")) button.ariaCurrent = button.value === state.folder;
  $("advice").hidden = state.kind !== "unknown";
  $("count").textContent = `${shown.length} of ${items.length} items`;
  $("cards").replaceChildren();
  showMore();
  history.replaceState(null, "", `#${new URLSearchParams(state)}`);
}

function enlarge({ target: image }) {
  const room = Math.min($("stage").clientWidth / image.naturalWidth, (innerHeight * 0.62) / image.naturalHeight);
  image.width = image.naturalWidth * Math.max(1, Math.min(16, Math.floor(room)));
}

function stage(item) {
  const [video, audio, picture] = [output(item, /\.(mp4|mkv)$/i), output(item, /\.(wav|flac)$/i), pictureOf(item)];
  if (video) return [make("video", { controls: true, src: url(video), poster: picture ? url(picture) : "" })];
  if (audio) return [waveform(item.waveform ?? "0"), make("audio", { controls: true, src: url(audio) })];
  return picture ? [make("img", { alt: item.path, src: url(picture), onload: enlarge })] : [];
}

function fact(value) {
  if (Array.isArray(value)) return value.map(fact).join("; ");
  return value && typeof value === "object" ? Object.entries(value).map((pair) => pair.join(" ")).join(", ") : `${value}`;
}

function view(index) {
  const item = shown[index];
  if (!item) return;
  viewed = index;
  const rows = [
    ["origin", item.path],
    ["format", item.format ? `${item.title} (${item.format})` : "unknown"],
    ["size", bytes(item.size)],
    ...Object.entries(item.facts).map(([name, value]) => [name.replaceAll("_", " "), fact(value)]),
    ...item.problems.map((each) => [each.harmless ? "note" : "problem", [each.place, each.cause].filter(Boolean).join(": ")]),
    ...item.outputs.slice(0, 50).map((path) => ["file", make("a", { href: url(path) }, path)]),
  ];
  $("name").textContent = nameOf(item);
  $("stage").replaceChildren(...stage(item));
  $("details").replaceChildren(...rows.flatMap(([name, value]) => [make("dt", {}, name), make("dd", {}, value)]));
  if (!$("viewer").open) $("viewer").showModal();
}

// A folder's button chooses it and unfolds it. Its children are made only then, so a large tree costs nothing.
function branch(name, path, subfolders) {
  const children = make("div");
  const toggle = () => {
    const isOpen = children.childElementCount > 0 && state.folder === path && path !== "";
    const inner = ([child, below]) => branch(child, path ? `${path}/${child}` : child, below);
    children.replaceChildren(...(isOpen ? [] : [...subfolders].flatMap(inner)));
    if (subfolders.size) button.ariaExpanded = !isOpen;
  };
  const onclick = () => (toggle(), update({ folder: path }));
  const button = make("button", { value: path, onclick }, name + (subfolders.size && path ? " ›" : ""));
  if (!path) toggle();
  return [button, children];
}

function folders() {
  const root = new Map();
  for (const item of items) {
    let level = root;
    for (const name of item.path.split("/").slice(0, -1)) level = level.get(name) ?? level.set(name, new Map()).get(name);
  }
  return root;
}

function about(disc) {
  const tracks = disc.facts.tracks.map((track) => `${track.number} ${track.mode}`);
  return [disc.facts.serial, disc.facts.region, disc.title, `tracks: ${tracks.join(", ")}`].filter(Boolean).join(" · ");
}

const discs = everything.filter((item) => item.kind === "disc");
$("about").textContent = discs.length === 1 ? about(discs[0]) : discs.map((disc) => disc.facts.serial ?? disc.path).join(" · ");
for (const [kind, test] of Object.entries(FILTERS)) {
  const count = items.filter(test).length;
  if (count) $("kinds").append(make("button", { value: kind, onclick: () => update({ kind }) }, `${kind} ${count}`));
}
$("tree").append(...branch("Everything", "", folders()));
$("search").value = state.q;
$("search").oninput = () => update({ q: $("search").value });
$("more").onclick = showMore;
new IntersectionObserver(([entry]) => entry.isIntersecting && showMore()).observe($("more"));
$("viewer").onclose = () => $("stage").replaceChildren();
document.onkeydown = (event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (event.target.matches("input, audio, video")) return;
  if (step && $("viewer").open) view(viewed + step);
  else if (step && event.target.matches(".card")) event.target[step > 0 ? "nextSibling" : "previousSibling"]?.focus();
  else if (event.key === "/") (event.preventDefault(), $("search").focus());
};
update({});
