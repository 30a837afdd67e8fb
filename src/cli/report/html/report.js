// Filters the sentences, and builds a few at a time as the reader scrolls.

const BATCH = 20;
const [form, list, count, more] = ["filters", "list", "count", "more"].map((id) => document.getElementById(id));

// So that 3 finds ３, and a finds A.
const fold = (text) => text.normalize("NFKC").toLowerCase();

const sentences = Array.from(document.querySelectorAll("script.sentence"), (source) => ({
  source,
  search: fold(source.dataset.search),
  quantifiers: JSON.parse(source.dataset.facets),
}));
let matches = [];

function offerCommonestFirst(facet) {
  const counts = new Map();
  for (const { quantifiers } of sentences) {
    for (const value of new Set(quantifiers.flatMap((quantifier) => quantifier[facet]))) {
      counts.set(value, (counts.get(value) ?? 0) + 1);
    }
  }
  for (const [value, number] of [...counts].sort((a, b) => b[1] - a[1])) {
    form.elements[facet].add(new Option(`${value} (${number})`, value));
  }
}

function filter() {
  const { search, ...facets } = Object.fromEntries(new FormData(form));
  const terms = fold(search).split(/\s+/);
  const chosen = Object.entries(facets).filter(([, value]) => value);
  const fits = (quantifier) => chosen.every(([facet, value]) => quantifier[facet].includes(value));
  matches = sentences.filter(
    (sentence) => sentence.quantifiers.some(fits) && terms.every((term) => sentence.search.includes(term)),
  );
  const noun = sentences.length === 1 ? "sentence" : "sentences";
  count.textContent = `${matches.length} of ${sentences.length} ${noun} with a floating or decided quantifier`;
  list.replaceChildren();
  showMore();
  // The filters stay in view far down the list, but new results start at its top.
  const above = count.getBoundingClientRect().top - form.offsetHeight;
  if (above < 0) scrollBy(0, above);
}

function showMore() {
  const shown = list.childElementCount;
  const batch = matches.slice(shown, shown + BATCH);
  list.insertAdjacentHTML("beforeend", batch.map(({ source }) => source.textContent).join(""));
  [...list.children].slice(shown).forEach(revealQuantifier);
  more.hidden = list.childElementCount === matches.length;
}

// A long sentence is wider than the page.
function revealQuantifier(article) {
  const drawing = article.querySelector(".drawing");
  const box = drawing.querySelector(".quantifier")?.getBBox();
  if (box) drawing.scrollLeft = box.x + box.width - drawing.clientWidth * 0.75;
}

offerCommonestFirst("pattern");
offerCommonestFirst("classifier");
form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
more.addEventListener("click", showMore);
new IntersectionObserver((entries) => entries.at(-1).isIntersecting && showMore(), { rootMargin: "600px" }).observe(more);
filter();
