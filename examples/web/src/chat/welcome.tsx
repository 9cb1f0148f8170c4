import { BookOpen, Library, NotebookText, Search } from "lucide-react";
import { Logo } from "../ui/door.tsx";
import { library } from "./client.ts";

export function Welcome({ onAsk }: { onAsk(text: string): void }) {
  const held = library.useCollections().data?.collections.map(({ holds }) => holds) ?? [];
  // Only what this library can answer is suggested.
  const suggestions = [
    {
      text: "Show me Titus 1:1",
      Icon: BookOpen,
      isHeld: held.some(({ scripture }) => scripture?.books.includes("TIT")),
    },
    {
      text: "What do the notes say on Titus 1:1?",
      Icon: NotebookText,
      isHeld: held.some(({ notes }) => notes?.books.includes("TIT")),
    },
    { text: "What does grace mean?", Icon: Search, isHeld: held.some(({ words }) => words) },
    { text: "What resources are there?", Icon: Library, isHeld: true },
  ];
  return (
    <div className="welcome stack">
      <Logo size={48} />
      <h2>What are you translating today?</h2>
      <p className="muted">
        Ask about a passage, a key term or your own draft. Each quotation of Scripture shows whether it was checked
        against its source.
      </p>
      <ul className="plain suggestions">
        {suggestions
          .filter(({ isHeld }) => isHeld)
          .map(({ text, Icon }) => (
            <li key={text}>
              <button type="button" className="button" onClick={() => onAsk(text)}>
                <Icon />
                {text}
              </button>
            </li>
          ))}
      </ul>
    </div>
  );
}
