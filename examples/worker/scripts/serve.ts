// Serves the built worker on loopback. With --welcome it also loads the sample and says what to try.
import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs, parseEnv } from "node:util";
import { welcome } from "./welcome.ts";
import { startWorkerd, WORKER_ROOT } from "./workerd.ts";

/** The worker gets its own variables, and not the rest of the shell's. */
const OURS =
  /^(ENGINE_|ANTHROPIC_(API_KEY|BASE_URL)$|OPENAI_|CLAUDE_(MODEL|FALLBACK_MODEL|MAX_TOKENS)$|SPEECH_|TRANSCRIPTION_|META_|WHATSAPP_|MAX_|DEFAULT_|QUEUE_|CODE_EXEC_|ORG_|TURN_|CORS_|CALLBACK_|ALARMS_|ALLOW_PRIVATE_URLS$|PUBLIC_URL$|ENVIRONMENT$)/;

const { values: flags } = parseArgs({
  options: { welcome: { type: "boolean" }, dev: { type: "boolean" }, inspect: { type: "string" } },
});
const port = Number(process.env.PORT ?? 8787);
const dataDir = resolve(process.env.DATA_DIR ?? join(WORKER_ROOT, "../../.data"));
mkdirSync(dataDir, { recursive: true });

function keptKey(): string {
  const file = join(dataDir, "engine-key");
  if (!existsSync(file)) writeFileSync(file, randomBytes(24).toString("base64url"), { mode: 0o600 });
  return readFileSync(file, "utf8").trim();
}

const devVars = join(WORKER_ROOT, ".dev.vars");
const vars = {
  ...(existsSync(devVars) && parseEnv(readFileSync(devVars, "utf8"))),
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => OURS.test(name))),
} as Record<string, string>;
const isKeyGiven = Boolean(vars.ENGINE_API_KEY);
vars.ENGINE_API_KEY ||= keptKey();

const start = flags.dev ? (await import("./dev.ts")).startDev : startWorkerd;
try {
  await start({ port, dataDir, vars, inspectorPort: Number(flags.inspect) || undefined });
} catch (error) {
  const { code } = error as { code?: string };
  // Miniflare would advise a flag that we do not have, and has printed a failed start's cause already.
  if (code === "ERR_ADDRESS_IN_USE") console.error(`Port ${port} is taken. Set PORT to use another.`);
  else if (code === "ERR_RUNTIME_FAILURE") console.error("The worker could not start. The first error above says why.");
  else throw error;
  process.exit(1);
}
const origin = `http://127.0.0.1:${port}`;
// A bad setting shows at the first request, so make that request now.
const health = await fetch(`${origin}/health`);
if (!health.ok) {
  console.error("The worker could not start. The error above names the setting at fault.");
  process.exit(1);
}
if (flags.welcome) await welcome(origin, vars.ENGINE_API_KEY, isKeyGiven);
else console.log(`BT Servant is listening on ${origin}`);
