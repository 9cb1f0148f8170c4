import { MAX_ERROR_CHARS, MAX_INPUT_CHARS, MAX_LOG_CHARS, MAX_LOG_LINES, MAX_RESULT_CHARS } from "./limits.ts";

export const SCRIPT_FILE = "script.js";

/** The code keeps its line numbers, and the closure sees `__result__` however the code declares it. */
export const wrapScript = (code: string): string => `(async function () { arguments[0](() => __result__); ${code}\n})`;

/**
 * Runs inside QuickJS before any script. Given `emit(kind, ...jsonTexts)`, its only way out, it returns the
 * functions that the engine calls. It holds on to the built-ins it needs, since a script may replace them.
 */
export const PRELUDE = `(emit) => {
  "use strict";
  const global = globalThis;
  const { Error, Map, Promise, Set, String } = global;
  const { parse, stringify } = JSON;
  const { create, defineProperty, fromEntries, hasOwn } = Object;
  const { imul } = Math;
  const cut = Function.prototype.call.bind(String.prototype.slice);
  const define = (name, value) => defineProperty(global, name, { value, writable: true, configurable: true });

  const plain = (_key, value) => {
    if (typeof value !== "object") return typeof value === "bigint" ? String(value) : value;
    if (value instanceof Map) return fromEntries(value);
    if (value instanceof Set) return [...value];
    if (value instanceof Promise) return "[a promise that was not awaited]";
    return value instanceof Error ? String(value) : value;
  };
  const toJson = (value, what, max) => {
    const json = stringify(value, plain) ?? "";
    if (json.length > max) throw new Error(what + " is " + json.length + " characters of JSON; the limit is " + max + ".");
    return json;
  };
  const show = (value) => {
    try {
      return typeof value === "object" && !(value instanceof Error) ? stringify(value, plain) ?? "" : String(value);
    } catch {
      return "[a value that cannot be shown]";
    }
  };

  let linesLeft = ${MAX_LOG_LINES};
  let charsLeft = ${MAX_LOG_CHARS};
  const logger = (level) => (...values) => {
    if (linesLeft < 0) return;
    let line = "";
    for (let i = 0; i < values.length; i++) line += (i ? " " : "") + show(values[i]);
    if (linesLeft-- === 0 || line.length > charsLeft) {
      line = (linesLeft < 0 ? "" : cut(line, 0, charsLeft) + " ") + "[the rest of the log was cut]";
      linesLeft = -1;
    }
    charsLeft -= line.length;
    emit(level, stringify(line));
  };
  const log = logger("log");
  define("console", { log, debug: log, info: logger("info"), warn: logger("warn"), error: logger("error") });
  define("__result__", undefined);

  const fail = (error) => {
    let stack = "";
    try {
      if (error instanceof Error) stack = String(error.stack);
    } catch {}
    emit("failed", stringify(cut(show(error), 0, ${MAX_ERROR_CHARS})), stringify(cut(stack, 0, ${MAX_ERROR_CHARS})));
  };

  const open = create(null);
  let started = 0;
  let answered = 0;
  const tool = (name) => (input = {}) =>
    new Promise((resolve, reject) => {
      const json = toJson(input, "The argument of " + name, ${MAX_INPUT_CHARS}) || "{}";
      // Made now, so that its stack names the line of the call.
      open[started] = { resolve, reject, error: new Error() };
      emit("call", stringify(started++), stringify(name), json);
    });

  let readResult;
  let finish;
  return {
    fail,
    async start(script, setup) {
      let { functions, seed } = parse(setup);
      // Every script starts from the same memory image, so the built-in generator would repeat itself.
      Math.random = () => {
        seed = (seed + 0x9e3779b9) | 0;
        let bits = imul(seed ^ (seed >>> 16), 0x21f0aaad);
        bits = imul(bits ^ (bits >>> 15), 0x735a2d97);
        return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
      };
      const tools = create(null);
      for (const name of functions) {
        tools[name] = tool(name);
        if (!hasOwn(global, name)) define(name, tools[name]);
      }
      if (!hasOwn(global, "tools")) define("tools", tools);
      try {
        const returned = await script((read) => { readResult = read; });
        // Calls that the script forgot to await may still fill in its result.
        await new Promise((resolve) => { finish = resolve; });
        let result;
        try {
          result = readResult();
        } catch {}
        if (result === undefined) result = global.__result__;
        if (result === undefined) result = returned;
        emit("done", toJson(await result, "The result", ${MAX_RESULT_CHARS}));
      } catch (error) {
        fail(error);
      }
    },
    resolve(id, json) {
      answered++;
      open[id].resolve(json ? parse(json) : undefined);
      delete open[id];
    },
    reject(id, json) {
      answered++;
      defineProperty(open[id].error, "message", { value: parse(json), writable: true, configurable: true });
      open[id].reject(open[id].error);
      delete open[id];
    },
    idle() {
      if (finish && answered === started) finish();
    },
  };
}`;
