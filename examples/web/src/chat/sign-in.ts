import type { Session } from "bt-servant/react";
import { isSecret, takeLinkSecret } from "../ui/link-secret.ts";
import { stored } from "../ui/stored.ts";

/** The session is kept with its token, so that the chat can open and take messages without a network. */
const kept = stored<{ token: string; session?: Session }>("localStorage", "sign-in");

const fromLink = takeLinkSecret("token");
if (fromLink && isSecret(fromLink) && fromLink !== kept.get()?.token) kept.set({ token: fromLink });

export const signedIn = kept.get();

export function rememberSession(session: Session): void {
  // Another tab may have signed in or out meanwhile.
  if (!signedIn || kept.get()?.token !== signedIn.token) return;
  // An admin's key in a chat link is a mistake, and must not stay on the device.
  kept.set(session.role === "user" ? { token: signedIn.token, session } : undefined);
}

export function signOut(): void {
  kept.set(undefined);
  location.reload();
}
