import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { newId, newUser, plainTurns, turn } from "./chat.ts";
import { inTurn, median, range, report, timed, verify } from "./measure.ts";

const PASSAGES = ["Genesis 1:1", "Psalm 23", "Isaiah 53:4-6", "John 3:16", "Romans 8:28-39", "Revelation 22:21"];
const QUERIES = ["Melchizedek", "living water", "love", "kingdom of God", "shepherd sheep", "the Lord said"];
const BOOKS = "GEN EXO LEV NUM DEU JOS JDG PSA ISA JER EZK MAT LUK ACT".split(" ");
const NOTES_PER_BOOK = 5000;

const notesFile = () =>
  ["Reference\tID\tTags\tSupportReference\tQuote\tOccurrence\tNote"]
    .concat(
      range(NOTES_PER_BOOK).map(
        (n) =>
          `${1 + (n % 20)}:${1 + (n % 23)}\tn${n}\t\t\tword ${n}\t1\tNote ${n} explains term${n % 997}. ${"It may be put more plainly. ".repeat(8)}`,
      ),
    )
    .join("\n");

export async function library({ worker, bible }) {
  const user = newUser(newId());
  async function load(collection, filename, bytes) {
    const path = `/api/v1/admin/orgs/${user.org}/library/collections/${collection}/import`;
    const { status, json } = await worker.api.post(path, {
      filename,
      content_base64: Buffer.from(bytes).toString("base64"),
    });
    verify(status === 200, json);
    return json.count;
  }
  const lookUp = (route, name, values, field) =>
    inTurn(60, (n) =>
      timed(async () => {
        const { json } = await worker.api.get(
          `/api/v1/orgs/${user.org}/library/${route}?${name}=${encodeURIComponent(values[n % values.length])}`,
        );
        verify(json[field]?.length > 0, json);
      }),
    );

  if (bible) {
    const quiet = median(await plainTurns(worker, user, 20));
    let [count, importing] = [0, true];
    const ms = timed(async () => (count = await load("bible", basename(bible), readFileSync(bible)))).finally(
      () => (importing = false),
    );
    const meanwhile = [];
    while (importing && meanwhile.length < 250) meanwhile.push((await turn(worker, user)).ms);
    report("Importing a whole Bible")`${(await ms) / 1000} s for ${`${count}`} verses and other entries`;
    report(
      "Chat in that org meanwhile",
    )`median ${median(meanwhile)} ms, slowest ${Math.max(...meanwhile)} ms of ${meanwhile.length} turns; ${quiet} ms before`;
    report("A passage, median")`${median(await lookUp("passage", "reference", PASSAGES, "passages"))} ms`;
    report("A search, median")`${median(await lookUp("search", "q", QUERIES, "hits"))} ms`;
  } else {
    console.log("No Bible to import: pass --bible with a zip or tar.gz of USFM files.");
  }

  const notes = notesFile();
  const times = await inTurn(BOOKS.length, (n) =>
    timed(async () => verify((await load("notes", `tn_${BOOKS[n]}.tsv`, notes)) === NOTES_PER_BOOK, "every note")),
  );
  const seconds = (part) => part.reduce((sum, ms) => sum + ms, 0) / 1000;
  report(
    "Importing 70,000 notes",
  )`${seconds(times)} s: the first half ${seconds(times.slice(0, 7))} s, the second ${seconds(times.slice(7))} s`;
}
