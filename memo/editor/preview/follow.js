// Asking the server for each new version, and putting it in place without reloading.

const RETRY = 500; // milliseconds

const notices = () => document.getElementById("memo-notices");
const pause = () => new Promise((resume) => setTimeout(resume, RETRY));

function copyAttributes(old, fresh) {
  for (const { name } of [...old.attributes]) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const each of fresh.attributes) {
    if (old.getAttribute(each.name) !== each.value) old.setAttributeNode(each.cloneNode());
  }
}

// What is the same stays, so that fonts are not loaded again and less is laid out.
function patch(old, fresh) {
  copyAttributes(old, fresh);
  const before = [...old.childNodes];
  const after = [...fresh.childNodes];
  while (before.length && after.length && before.at(-1).isEqualNode(after.at(-1))) {
    before.pop();
    after.pop();
  }
  const tail = old.childNodes[before.length] ?? null;
  after.forEach((node, at) => {
    const twin = before[at];
    if (!twin) old.insertBefore(node, tail);
    else if (twin.isEqualNode(node)) return;
    else if (twin.nodeName === node.nodeName && node.matches?.("head, body, main, section, details, .outline")) patch(twin, node);
    else twin.replaceWith(node);
  });
  before.slice(after.length).forEach((node) => node.remove());
}

// Steps are known by their title, less its digits, and by how many before them share it.
function folds(page) {
  const counts = new Map();
  return new Map(
    [...page.querySelectorAll("details.working")].map((fold) => {
      const title = fold.querySelector(".call")?.textContent.replace(/[\d,.]/g, "");
      counts.set(title, (counts.get(title) ?? 0) + 1);
      return [`${title} ${counts.get(title)}`, fold];
    }),
  );
}

function show(html) {
  const fresh = new DOMParser().parseFromString(html, "text/html");
  if (notices().querySelector("details")?.open === false) {
    fresh.querySelector("#memo-notices details")?.removeAttribute("open");
  }
  const before = folds(document);
  for (const [key, fold] of folds(fresh)) fold.open = before.get(key)?.open ?? fold.open;
  keepingPlace(() => patch(document.documentElement, fresh.documentElement));
}

function showStopped() {
  const aside = notices();
  if (!aside.dataset.version) return;
  aside.dataset.version = ""; // so that the first answer brings a page, which clears this notice
  aside.className = "memo-old";
  aside.querySelector(".memo-alarm")?.remove();
  aside.insertAdjacentHTML(
    "afterbegin",
    '<div class="memo-alarm memo-calm" role="alert"><p><b>A pré-visualização parou.</b> ' +
      "Os números abaixo podem ser antigos. Para continuar, execute <b>memo serve</b> de novo.</p></div>",
  );
}

let request = new AbortController();
document.addEventListener("visibilitychange", () => request.abort());
addEventListener("pagehide", () => request.abort());

for (;;) {
  // A browser gives all its tabs six connections to a server, so a hidden one holds none open.
  const wait = document.hidden ? "" : "&wait=1";
  request = new AbortController();
  try {
    const options = { cache: "no-store", signal: request.signal };
    const answer = await fetch(`/next?after=${notices().dataset.version}${wait}`, options);
    if (answer.status === 204) {
      if (!wait) await pause();
      continue;
    }
    const html = await answer.text();
    if (!html.includes('<aside id="memo-notices"')) throw new Error("another program has the port");
    show(html);
  } catch (error) {
    if (error.name === "AbortError") continue;
    showStopped();
    await pause();
  }
}
