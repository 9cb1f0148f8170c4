import type { Session } from "bt-servant/react";
import { isSecret, takeLinkSecret } from "../ui/link-secret.ts";
import { stored } from "../ui/stored.ts";

interface SignIn {
  token: string;
  session?: Session;
}

/** The session is kept with its token, so that the chat can open and take messages without a network. */
const kept = stored<SignIn>("localStorage", "sign-in");
/** The sign-in that a link replaced, until the server has judged the link. */
const earlier = stored<SignIn>("localStorage", "earlier-sign-in");

const fromLink = takeLinkSecret("token");
if (fromLink && isSecret(fromLink) && fromLink !== kept.get()?.token) {
  if (kept.get()?.session) earlier.set(kept.get());
  kept.set({ token: fromLink });
}

export const signedIn = kept.get();

export function rememberSession(session: Session): void {
  // Another tab may have signed in or out meanwhile.
  if (!signedIn || kept.get()?.token !== signedIn.token) return;
  // An admin's key in a chat link is a mistake, and must not stay on the device.
  kept.set(session.role === "user" ? { token: signedIn.token, session } : earlier.get());
  earlier.set(undefined);
}

/** After a link is refused, the next visit opens with the sign-in that it replaced. */
export function restoreEarlierSignIn(): void {
  if (!earlier.get() || kept.get()?.token !== signedIn?.token) return;
  kept.set(earlier.get());
  earlier.set(undefined);
}

export function signOut(): void {
  kept.set(undefined);
  earlier.set(undefined);
  location.reload();
}
