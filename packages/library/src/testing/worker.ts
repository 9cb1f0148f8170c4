import { LibraryObject } from "../hosts/cloudflare.ts";
import { libraryTools } from "../index.ts";
import { access } from "./access.ts";

export class Library extends LibraryObject {
  constructor(ctx, env) {
    super(ctx, env, { access });
  }
}

export default {
  async fetch(request: Request, env) {
    const { pathname } = new URL(request.url);
    if (pathname !== "/provider")
      return env.LIBRARY.getByName(decodeURIComponent(/orgs\/([^/]+)/.exec(pathname)[1])).fetch(request);
    const [method, ...args] = await request.json();
    const provider = libraryTools((org) => env.LIBRARY.getByName(org));
    return Response.json(await provider[method](...args).catch((error) => ({ thrown: error.message })));
  },
};
