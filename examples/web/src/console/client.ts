import { createLibraryClient } from "@bt-servant/library/react";
import { createLibraryClient as createLibraryStores } from "@bt-servant/library/vanilla";
import { createAdminClient, createChatClient } from "bt-servant/react";
import { signedIn } from "./sign-in.ts";

const options = { token: signedIn?.key, org: signedIn?.org };

export const admin = createAdminClient(options);
export const library = createLibraryClient(options);

/** A loop over files needs each one's error at once, and a React hook gives it only at the next render. */
export const upload = createLibraryStores(options).useImportFile();

/** This client id lets an admin's key use drafts. */
export const preview = createChatClient({
  ...options,
  userId: "console-preview",
  clientId: "admin-portal",
  storage: null,
});

/** The org being managed. It is known once the console is shown. */
export const useOrg = (): string => {
  const { data } = admin.useSession();
  return signedIn?.org ?? data?.org ?? "";
};
