import "../ui/base.css";
import "../conversation/conversation.css";
import "./chat.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app.tsx";

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

// Without it the chat still works, though it cannot be opened offline.
if (import.meta.env.PROD) navigator.serviceWorker?.register("/service-worker.js").catch(() => {});
