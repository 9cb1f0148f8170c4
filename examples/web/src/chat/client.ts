import { createLibraryClient } from "@bt-servant/library/react";
import { createChatClient } from "bt-servant/react";
import { signedIn } from "./sign-in.ts";

const options = { token: signedIn?.token, org: signedIn?.session?.org, userId: signedIn?.session?.user_id };

export const servant = createChatClient(options);
export const library = createLibraryClient(options);
