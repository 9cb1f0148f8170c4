import { createChatClient } from "bt-servant/vue";

// A link brings the token after its "#", which no server sees. A real host would hand one out after its own login.
const linked = new URLSearchParams(location.hash.slice(1)).get("token");
if (linked) {
  localStorage.setItem("token", linked);
  history.replaceState(null, "", location.pathname);
}
addEventListener("hashchange", () => location.reload());

export const { useChat } = createChatClient({ token: localStorage.getItem("token") ?? undefined });
