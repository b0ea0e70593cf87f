// Keeping the reader's place while the memo changes. Ids and numbers are given in order, and an
// edit above shifts them all: so a place is known by its text and that of its neighbours.

const BLOCKS = "h1, h2, h3, h4, h5, h6, p, li, tr, pre, figure, .drawn";
const NEIGHBOURS = 30;
const UNIQUE = 30; // what a text that no other block has, such as a heading, adds to a likeness
const NUMBERING = /^[\d.]+ |\(\d+\)|^(Tabela|Figura) \d+/g;

let held = null; // the place, the element that has it now, and where the window was left

function blocks() {
  const all = [...document.querySelectorAll(BLOCKS)];
  return all.filter((element) => !element.closest("#memo-notices, details:not([open])"));
}

// As it reads; and without its digits, which a new value above changes.
function texts(element) {
  const exact = element.textContent.replace(NUMBERING, "");
  return { exact, loose: exact.replace(/[\d\s.,]/g, "") };
}

function currentPlace() {
  // An unmoved window keeps its place even through a version that lacked it.
  if (held?.lost && held.y === scrollY) return held.place;
  if (scrollY === 0) return null;
  const all = blocks();
  const index = all.findIndex((element) => element.getBoundingClientRect().bottom > 0);
  if (index < 0) return null;
  const first = Math.max(0, index - NEIGHBOURS);
  const around = all.slice(first, index + NEIGHBOURS + 1).map(texts);
  const { top } = all[index].getBoundingClientRect();
  // Scrolling rounds to whole pixels, which must not add up from one save to the next.
  const isHeld = all[index] === held?.element && Math.abs(top - held.place.top) < 1;
  return { index, first, around, top: isHeld ? held.place.top : top };
}

// The index of the block that is most like the place, or -1; of equals, the one that moved least.
function find({ index, first, around }, candidates) {
  const copies = new Map();
  for (const { exact } of candidates) copies.set(exact, (copies.get(exact) ?? 0) + 1);
  let best = { at: -1, score: 0 };
  candidates.forEach((_, at) => {
    let score = -1e-7 * Math.abs(at - index);
    around.forEach((old, count) => {
      const offset = first + count - index;
      const now = candidates[at + offset];
      if (now?.loose !== old.loose) return;
      const likeness = now.exact === old.exact ? 1 + UNIQUE / copies.get(old.exact) : 1;
      score += likeness / (1 + Math.abs(offset));
    });
    if (score > best.score) best = { at, score };
  });
  return best.at;
}

function align() {
  scrollBy({ top: held.element.getBoundingClientRect().top - held.place.top, behavior: "instant" });
  held.y = scrollY;
}

function keepingPlace(change) {
  const place = currentPlace();
  change();
  held = null;
  if (!place) return;
  const all = blocks();
  const element = all[find(place, all.map(texts))];
  held = { place, element, y: scrollY, lost: true };
  if (!element) return;
  align();
  held.lost = Math.abs(element.getBoundingClientRect().top - place.top) > 1;
}

// A font or an image arrives after the page that asks for it, and changes the heights again.
new ResizeObserver(() => {
  if (held?.element && held.y === scrollY) align();
}).observe(document.documentElement);
