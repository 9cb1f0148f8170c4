// Lets the chat open without a network. It keeps the page and its files, and never anything from the API.
const CACHE = "bt-servant-page";
const PATIENCE_MS = 3000;

/** The page is stored after its files, so the stored page always has all that it needs. */
async function keep(page) {
  if (!page.ok) return;
  const files = ["/icon.svg", ...new Set((await page.clone().text()).match(/\/assets\/[\w.-]+/g))];
  // A captive portal's page names none of our files.
  if (files.length === 1) return;
  const cache = await caches.open(CACHE);
  const held = (await cache.keys()).map(({ url }) => new URL(url).pathname);
  await cache.addAll(files.filter((file) => !held.includes(file)));
  await cache.put("/", page);
  await Promise.all(held.filter((file) => file !== "/" && !files.includes(file)).map((file) => cache.delete(file)));
}

async function openPage(event) {
  const fresh = fetch("/");
  event.waitUntil(fresh.then((page) => keep(page.clone())).catch(() => {}));
  const stored = await caches.match("/");
  if (!stored) return fresh;
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const page = await Promise.race([fresh.catch(() => {}), late]);
  return page?.ok ? page : stored;
}

addEventListener("install", (event) =>
  event.waitUntil(
    fetch("/")
      .then(keep)
      .then(() => skipWaiting()),
  ),
);

addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (origin !== location.origin) return;
  if (pathname === "/") event.respondWith(openPage(event));
  else if (pathname.startsWith("/assets/") || pathname === "/icon.svg") {
    event.respondWith(caches.match(pathname).then((file) => file ?? fetch(event.request)));
  }
});
