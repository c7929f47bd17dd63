// The box that answers for k, g and n. Each pair's script, written from answers.py, fills `answers`.
"use strict";

const answers = {};
const root = document.documentElement.dataset.root;
const form = document.getElementById("ask");
let questions = 0;

function isIn(packed, n, step) {
  let high = 0n;
  for (const term of packed ? packed.split(",") : []) {
    const [gap, width = 0] = term.split("+");
    const low = high + BigInt(gap) * step;
    high = low + BigInt(width) * step;
    if (n <= high) return n >= low;
  }
  return false;
}

// Gives [status, evidence], or null where the sums were too many to list.
function verdict(pair, k, n) {
  const step = 1n + k % 2n, general = name => pair.verdicts[pair.general[name]];
  if (n in pair.orders) return pair.verdicts[pair.orders[n]];
  const range = pair.ranges.find(([first, last, stride]) =>
    n >= BigInt(first) && n <= BigInt(last) && (n - BigInt(first)) % BigInt(stride) === 0n);
  if (range) return pair.verdicts[range[3]];
  if (n % step) return general("odd");
  if (n < BigInt(pair.moore)) return general("belowMoore");
  if (n >= BigInt(pair.builtFrom) || isIn(pair.built, n, step)) return general("built");
  if (n >= BigInt(pair.sauer)) return general("sauer");
  if (n >= BigInt(pair.allFrom) || isIn(pair.cited, n, step)) return general("cited");
  return n > BigInt(pair.listedTo) ? null : general("open");
}

// Strings become text nodes, so nothing in the data is ever read as HTML.
function element(tag, attributes, ...children) {
  const result = Object.assign(document.createElement(tag), attributes);
  result.append(...children);
  return result;
}

function reply(k, g, n) {
  const name = `${k}-${g}`, pair = answers[name], found = pair && verdict(pair, k, n);
  if (!found) {
    const cause = pair ? "The sums near this order are too many to list here." : `The pair (${k},${g}) is not on this site.`;
    return [element("p", {}, `${cause} Run `, element("code", {}, `kgspectra spectrum ${k} ${g} --why ${n}`))];
  }
  const [status, evidence] = found;
  const items = evidence.map(([kind, statement, key]) => element("li", {}, element("b", {}, kind), `: ${statement} `,
    key ? element("a", {href: `${root}references.html#${key}`}, `[${key}]`) : ""));
  const graph = pair.stored.includes(`${n}`) ? element("a", {href: `${root}graphs/${name}-${n}.html`}, "Picture and download")
    : evidence[0][0] === "witness" && element("code", {}, `kgspectra graph ${k} ${g} ${n}`);
  return [
    element("p", {}, `(${k},${g})-graph of order ${n}: `, element("strong", {}, status)),
    element("ul", {}, ...items),
    element("p", {}, ...(graph ? [graph, " · "] : []),
      element("a", {href: `${root}pairs/${name}.html`}, `The (${k},${g})-spectrum`), " · ",
      element("a", {href: `#k=${k}&g=${g}&n=${n}`}, "The address of this answer")),
  ];
}

function ask() {
  const texts = ["k", "g", "n"].map(name => form.elements[name].value.trim()), question = ++questions;
  const show = nodes => question === questions && document.getElementById("answer").replaceChildren(...nodes);
  if (!texts.every(text => /^[0-9]+$/.test(text))) return show(["k, g and n must be whole numbers."]);
  const [k, g, n] = texts.map(BigInt), answer = () => show(reply(k, g, n));
  if (k < 3n || g < 3n) return show(["The degree and the girth must be at least 3."]);
  history.replaceState(null, "", `#k=${k}&g=${g}&n=${n}`);
  if (`${k}-${g}` in answers) return answer();
  show([]);
  document.head.append(element("script", {src: `${root}pairs/${k}-${g}.js`, onload: answer, onerror: answer}));
}

function askByAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  if (!["k", "g", "n"].every(name => given.has(name))) return;
  for (const name of ["k", "g", "n"]) form.elements[name].value = given.get(name);
  ask();
  form.scrollIntoView({block: "nearest"});
}

if (form) {
  form.addEventListener("submit", event => {
    event.preventDefault();
    ask();
  });
  window.addEventListener("hashchange", askByAddress);
  askByAddress();
}
