import { isSecret, takeLinkSecret } from "../ui/link-secret.ts";
import { stored } from "../ui/stored.ts";

/** A key is kept for this tab only. `org` is the one that the engine key has chosen to manage. */
const kept = stored<{ key: string; org?: string }>("sessionStorage", "console");

const fromLink = takeLinkSecret("key");
if (fromLink && isSecret(fromLink)) kept.set({ key: fromLink });

export const signedIn = kept.get();

export function signIn(as: typeof signedIn): void {
  kept.set(as);
  location.reload();
}
