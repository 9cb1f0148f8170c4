import { defineFragment } from "@fragno-dev/core";
import { withDatabase } from "@fragno-dev/db";
import type { Access } from "bt-servant/kit";
import { librarySchema } from "./schema.ts";
import type { FullTextIndex } from "./store/full-text.ts";
import { storeServices } from "./store/services.ts";

export const libraryDefinition = defineFragment<{ index: FullTextIndex }>("library")
  .extend(withDatabase(librarySchema))
  .usesService<"access", Access>("access")
  .providesService("store", ({ defineService }) => defineService(storeServices))
  .build();
