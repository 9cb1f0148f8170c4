import { createLibraryClient } from "@bt-servant/library/react";
import { createLibraryClient as createLibraryStores } from "@bt-servant/library/vanilla";
import { createAdminClient, createChatClient } from "bt-servant/react";
import { signedIn } from "./sign-in.ts";

const options = { token: signedIn?.key, org: signedIn?.org };

export const admin = createAdminClient(options);
export const library = createLibraryClient(options);

const upload = createLibraryStores(options).useImportFile();

/** Rejects on failure. A loop over files needs each one's error at once, and React gives it only at the next render. */
export async function importFile(...args: Parameters<typeof upload.mutate>) {
  const stop = upload.subscribe(() => {});
  const result = await upload.mutate(...args);
  const { error } = upload.get();
  stop();
  if (!result) throw error;
  return result;
}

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
