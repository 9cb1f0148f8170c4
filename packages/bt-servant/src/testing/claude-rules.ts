// The requests that Anthropic's Messages API refuses with a 400.
const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

export const blocksOf = (content) =>
  typeof content === "string" ? [{ type: "text", text: content }] : (content ?? []);

const hasHalfCharacter = (value) =>
  typeof value === "string"
    ? !value.isWellFormed()
    : typeof value === "object" && value !== null && Object.entries(value).flat().some(hasHalfCharacter);

function* violations(body) {
  if (/\\ud[89a-f]/.test(JSON.stringify(body)) && hasHalfCharacter(body)) yield "a string holds half a character";
  if (!body.model || !(body.max_tokens > 0)) yield "model and max_tokens are required";
  if (body.messages.at(-1)?.role !== "user") yield "the last message must be the user's";
  const names = (body.tools ?? []).map((tool) => tool.name);
  if (new Set(names).size < names.length || names.some((name) => !/^[\w-]{1,128}$/.test(name))) yield "bad tool names";

  const blocks = [...blocksOf(body.system), ...body.messages.flatMap((message) => blocksOf(message.content))];
  if (body.messages.some((message) => message.content.length === 0)) yield "a message is empty";
  if (blocks.some((block) => block.type === "text" && !block.text.trim())) yield "a text block is blank";
  if (blocks.some((block) => block.type === "tool_use" && !isObject(block.input))) yield "a tool input is no object";
  if ([body, ...(body.tools ?? []), ...blocks].filter((part) => part.cache_control).length > 4)
    yield "over 4 cache marks";

  let open = [];
  for (const { content } of body.messages) {
    const all = blocksOf(content);
    const answered = all.filter((block) => block.type === "tool_result").map((block) => block.tool_use_id);
    const leading = all.slice(0, answered.length).map((block) => block.tool_use_id);
    if (`${leading.toSorted()}` !== `${open.toSorted()}`) yield "tool results must come first and match the calls";
    open = all.filter((block) => block.type === "tool_use").map((block) => block.id);
  }
}

export const firstViolation = (body) => violations(body).next().value;
