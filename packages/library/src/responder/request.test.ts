import { expect, test } from "vitest";
import { readRequest } from "./request.ts";

test.each(["search for grace", "search: for grace", "Search, the library for grace"])("%s looks for grace", (text) => {
  expect(readRequest(text)).toMatchObject({ intent: "search", subject: "grace" });
});
