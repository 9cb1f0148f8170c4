import { checkQuotations } from "../check.ts";
import { asciiDigits } from "../digits.ts";

export const PLAIN = "Paul, a servant of God and an envoy of Jesus Christ, writes so that God’s people may believe.";
export const EASY = "I am Paul. I serve God, and Jesus Christ sent me to help his people trust him.";
export const NEXT = "He said, “Grace {be} with the 12 tribes,” and went home.";

const passage = (source, text, aliases = []) => ({ source, aliases, reference: "", text });
const titus = [passage("en_plt", PLAIN, ["PLT", "Plain Literal Text"]), passage("en_ezt", EASY, ["EZT"])];

/** Invented translations, by the references that a person might write. */
const HELD = new Map([
  ["Titus 1:1", titus],
  ["Titus 1:2", [passage("en_plt", NEXT)]],
  ["Titus 1:1-2", [passage("en_plt", `${PLAIN} ${NEXT}`)]],
  ["Titus 1", [passage("en_plt", `${"Others came and went. ".repeat(90)}${PLAIN} ${NEXT}`)]],
  ["John 1:1", [passage("en_plt", "At the start the Word already was.")]],
  ["1 John 1:1", [passage("en_plt", "We tell you what we heard and saw.")]],
  ["Primera de Juan 1:1", [passage("es_tll", "Les contamos lo que oímos y vimos.")]],
  ["Juan 1:1", [passage("es_tll", "Al principio ya era la Palabra.")]],
  ["Tite 1,1", [passage("fr_tls", "Paul, serviteur de l'Éternel, écrit à ceux qu'il aime.")]],
  ["तीतस 2:1", [passage("ne_sar", "तर तिमीले राम्रो शिक्षा गर्\u200dयौ र सिकाऊ।")]],
  ["提多书1章1节", [passage("zh_jyb", "神的仆人保罗，写信给众人。")]],
  ["יונה 1:1", [passage("hbo_txt", "וַֽ\u2060יְהִי֙ דְּבַר־יְהוָ֔ה אֶל־יוֹנָ֥ה׃")]],
]);

export const check = (answer, overrides = {}) =>
  checkQuotations([answer].flat(), {
    findPassage: async (reference) => HELD.get(asciiDigits(reference)) ?? [],
    toolTexts: [],
    userText: "",
    language: "en",
    ...overrides,
  });

export const statuses = async (answer, overrides) =>
  (await check(answer, overrides)).citations.map(({ status }) => status);

export const block = (words, label = "Titus 1:1 (en_plt)") => `> ${words}\n> — ${label}`;
