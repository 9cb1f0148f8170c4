import { oneSpace } from "../text/fold.ts";

/** What a message asks for. `subject` is what remains without the words that only ask. */
export interface LookUpRequest {
  intent: keyof typeof CUES | "passage";
  message: string;
  subject: string;
}

const word = (pattern: string) => new RegExp(`(?<![\\p{L}\\p{M}])(?:${pattern})(?![\\p{L}\\p{M}])`, "giu");

/** The first that matches wins. */
const CUES = {
  help: /^[\s\p{P}]*(?:help|hello|hi|hey|start|menu|ayuda|hola|aide|bonjour|ajuda|olá|नमस्ते|what can you do|who are you|thanks|thank you)?[\s!?.]*$/giu,
  search: /^[\s\p{P}]*(?:please )?(?:search|buscar?|cherche[rz]?|procurar?)(?![\p{L}\p{M}])/giu,
  resources: word(
    "resources|collections|recursos|ressources|what do you have|(?:what|which|list)(?: \\p{L}+)? (?:books|translations|bibles|versions)|in (?:the|your) library",
  ),
  lemma: word("lemma|consisten\\p{L}*|render(?:ed|ings?)|translated|occurs?|occurrences?"),
  links: word("key ?(?:terms|words)|word links|términos clave|mots clés"),
  notes: word("notes?|notas?|explain|टिप्पणी\\p{M}*"),
  questions: word("questions|preguntas|perguntas|प्रश्नहरू"),
  original: word("greek|hebrew|aramaic|original|interlinear|griego|hebreo|grec|hébreu"),
  word: word("define|definition|meaning|means?|article|word(?! of)|term|significa|signifie|(?:what|who) (?:is|was)"),
};

const FILLER = word(
  "please|can|could|you|i|me|us|show|give|tell|get|list|read|find|look|up|check|compare|translations?|what|which|where|who|how|why|" +
    "is|are|was|does|do|did|the|an?|about|for|on|in|to|there|any|every|everywhere|all|verses?|bible|say|says|talk|book|words?|term|behind|" +
    "sobre|para|qué|que|sur|pour",
);

export function readRequest(text: string): LookUpRequest {
  const message = oneSpace(text.replace(/^\[[^\]\n]{1,200}\]: /, "").slice(0, 1000)).toWellFormed();
  const intents = Object.keys(CUES) as (keyof typeof CUES)[];
  const intent = intents.find((name) => message.search(CUES[name]) !== -1) ?? "passage";
  const quoted = /["“«]([^"”»]+)["”»]/.exec(message)?.[1];
  const rest =
    intent === "search"
      ? message.replace(CUES.search, "").replace(/^[\s\p{P}]*(?:the library )?for /iu, "")
      : [CUES.lemma, CUES.links, CUES.notes, CUES.questions, CUES.original, CUES.word, FILLER]
          .reduce((left, cue) => left.replace(cue, " "), message)
          .replace(/^\s*(?:of|de)\s/i, "");
  const subject = oneSpace((quoted ?? rest).replace(/[?!¿¡]|[.,:]\s*$|^\s*:/g, " ")) || message;
  return { intent, message, subject: subject.slice(0, 200).toWellFormed() };
}
