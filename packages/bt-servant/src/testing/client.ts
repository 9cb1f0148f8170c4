import { EventSourceParserStream } from "eventsource-parser/stream";

/** Calls the API as a gateway would. `token: null` sends none, and a string body goes as it is. */
export function apiClient(send, { origin, token: usualToken, onAnswer = async (..._) => {} }) {
  function open(method, path, body, { token = usualToken, headers = {} } = {}) {
    const init = {
      method,
      body: typeof body === "string" ? body : JSON.stringify(body),
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
    };
    return send(new Request(new URL(path, origin), init));
  }

  async function request(method, path, body, options) {
    const response = await open(method, path, body, options);
    const text = await response.text();
    const isJson = response.headers.get("content-type")?.includes("json");
    const answer = {
      status: response.status,
      headers: response.headers,
      text,
      json: isJson ? JSON.parse(text) : undefined,
    };
    await onAnswer(method, new URL(path, origin).pathname, answer);
    return answer;
  }

  /** Server-sent events, read as far as the test asks. */
  async function stream(method, path, body, options) {
    const response = await open(method, path, body, options);
    if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
    const reader = response.body
      .pipeThrough(new TextDecoderStream())
      .pipeThrough(new EventSourceParserStream())
      .getReader();
    const sse = {
      messageId: response.headers.get("x-message-id"),
      events: [],
      lastEventId: undefined,
      /** What a client that obeys `reset` is showing. */
      text: "",
      /** Reads up to the next event of a type, or to the end. */
      async until(type) {
        for (let frame = await reader.read(); !frame.done; frame = await reader.read()) {
          const event = JSON.parse(frame.value.data);
          sse.events.push(event);
          sse.lastEventId = frame.value.id ?? sse.lastEventId;
          if (event.type === "progress") sse.text += event.text;
          if (event.type === "reset") sse.text = event.text;
          if (event.type === type) break;
        }
        return sse.events.at(-1);
      },
      hangUp: () => reader.cancel(),
    };
    return sse;
  }

  return {
    request,
    stream,
    get: (path, options) => request("GET", path, undefined, options),
    put: (path, body, options) => request("PUT", path, body, options),
    post: (path, body, options) => request("POST", path, body, options),
    delete: (path, options) => request("DELETE", path, undefined, options),
  };
}
