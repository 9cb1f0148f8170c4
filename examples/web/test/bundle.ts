import { join } from "node:path";
import vue from "@vitejs/plugin-vue";
import { build } from "vite";

const ROOT = join(import.meta.dirname, "..");
const ENTRY = join(ROOT, "entry.js");

/** What a host's bundler makes of `source`, from the built packages. Gives the code and the modules in it. */
export async function bundle(source, external = []) {
  const entry = {
    name: "entry",
    resolveId: (id) => (id === ENTRY ? id : null),
    load: (id) => (id === ENTRY ? source : null),
  };
  const { output } = await build({
    root: ROOT,
    configFile: false,
    logLevel: "error",
    plugins: [entry, vue()],
    define: { "process.env.NODE_ENV": '"production"' },
    oxc: { jsx: { development: false } },
    build: { write: false, rolldownOptions: { input: ENTRY, external, preserveEntrySignatures: "strict" } },
  });
  const [{ code, modules }] = output;
  return { code, modules: Object.keys(modules).filter((id) => modules[id].renderedLength > 0) };
}
