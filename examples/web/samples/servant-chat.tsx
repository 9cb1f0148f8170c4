import { createChatClient } from "bt-servant/react";

const { useChat } = createChatClient({ token: () => fetch("/token").then((response) => response.text()) });

export function ServantChat() {
  const { turns, busy, send, stop } = useChat();
  return (
    <form action={(form) => send(String(form.get("message")))}>
      {turns.map((turn) => (
        <article key={turn.id}>
          <h2 dir="auto">{turn.message}</h2>
          <p dir="auto">{turn.error?.message ?? (turn.answer || turn.activity)}</p>
        </article>
      ))}
      <input name="message" aria-label="Message" dir="auto" />
      <button type="submit">Send</button>
      <button type="button" disabled={!busy} onClick={stop}>
        Stop
      </button>
    </form>
  );
}
