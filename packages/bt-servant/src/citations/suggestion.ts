import type { Quotation } from "./quotation.ts";

// Narrow on purpose: "the UST paraphrases this" and "as you suggested" bring in real quotations.
const OFFERS = new RegExp(
  [
    "(?:suggested|proposed|alternate|alternative|possible|my|my own) (?:translation|rendering|wording|paraphrase)",
    "(?:^|a |my |one |\\*)(?:suggestion|back-?translation)|to paraphrase",
    "\\bI(?:['’]d| would)? (?:suggest|propose|recommend)(?! (?:read|look|compar|start|check|you))",
    "(?:could|might|can|may) (?:also )?(?:be )?(?:translat|render|express|simplif|reword|rephras)|you (?:could|might) say",
    "sugerencia|traducción (?:sugerida|propuesta)|podrías? (?:traducir|decir)",
    "traduction (?:suggérée|proposée)|je propose|pourr(?:iez|ait|ais) (?:traduire|dire)",
    "sugestão|tradução (?:sugerida|proposta)|poderia (?:traduzir|dizer)",
    "vorschlag|usulan|pendekezo|предлагаю|सुझाव|প্রস্তাবিত|اقتراح|مقترح|پیشنهاد|建议译|建議譯",
  ].join("|"),
  "iu",
);
const NOT_A_TRANSLATION =
  /sugg?e[rs]|suggér|propos|propuest|paraphras|paráfrasis|adapt|based on|modified|translated|draft|borrador|brouillon|rascunho|черновик|मसौदा|मस्यौदा|草稿/iu;

/** Whether the answer itself says that these words are an offer or a draft, not the source's own. */
export function isSuggestion({ leadIn, source }: Quotation): boolean {
  const sentences = leadIn.trimEnd().split(/(?<=\p{L}{2}[.!?。।])\s|\n\n/u);
  return OFFERS.test(sentences.at(-1) ?? "") || OFFERS.test(source) || NOT_A_TRANSLATION.test(source);
}
