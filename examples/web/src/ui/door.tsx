import type { ReactNode } from "react";

export const Logo = ({ size = 32 }) => <img className="logo" src="/icon.svg" alt="" width={size} height={size} />;

/** The page for someone who is not in yet. */
export const Door = ({ title, children }: { title: string; children: ReactNode }) => (
  <main className="door stack">
    <Logo size={48} />
    <h1>{title}</h1>
    {children}
  </main>
);
