/** The true wording of one misquoted passage. */
export interface Correction {
  reference: string;
  source: string;
  expected: string;
}

const MAX_CORRECTIONS = 10;

/** Each says "Correction. The exact wording is:". They are model-written. */
const ENGLISH = "Correction. The exact wording is:";
const LEAD_INS = new Map([
  ["am", "እርማት። ትክክለኛው ጽሑፍ ይህ ነው፦"],
  ["ar", "تصحيح. النص الدقيق هو:"],
  ["bn", "সংশোধন। সঠিক পাঠটি হলো:"],
  ["de", "Korrektur. Der genaue Wortlaut ist:"],
  ["es", "Corrección. El texto exacto es:"],
  ["fa", "اصلاح. متن دقیق این است:"],
  ["fr", "Correction. Le texte exact est :"],
  ["hi", "सुधार। सही पाठ यह है:"],
  ["id", "Koreksi. Bunyi teks yang tepat adalah:"],
  ["ja", "訂正。正確な本文は次のとおりです。"],
  ["ko", "정정합니다. 정확한 본문은 다음과 같습니다:"],
  ["ne", "सुधार। सही पाठ यस्तो छ:"],
  ["nl", "Correctie. De exacte tekst luidt:"],
  ["pt", "Correção. O texto exato é:"],
  ["ru", "Исправление. Точный текст:"],
  ["sw", "Marekebisho. Maneno kamili ni:"],
  ["ta", "திருத்தம். சரியான வாசகம்:"],
  ["te", "సవరణ. సరైన పాఠం ఇది:"],
  ["th", "ขอแก้ไข ข้อความที่ถูกต้องคือ:"],
  ["tl", "Pagwawasto. Ito ang eksaktong teksto:"],
  ["uk", "Виправлення. Точний текст:"],
  ["ur", "تصحیح۔ درست متن یہ ہے:"],
  ["vi", "Đính chính. Nguyên văn là:"],
  ["zh", "更正。准确的经文是："],
]);

/** Markdown in the same form as a checked quotation. The sign carries the meaning where the words do not. */
export function writeCorrection(corrections: Correction[], language: string): string {
  const leadIn = LEAD_INS.get(language.toLowerCase().split(/[-_]/)[0] ?? "") ?? ENGLISH;
  const blocks = corrections.map(({ reference, source, expected }) => `> ${expected}\n> — ${reference} (${source})`);
  return [`⚠️ ${leadIn}`, ...[...new Set(blocks)].slice(0, MAX_CORRECTIONS)].join("\n\n");
}
