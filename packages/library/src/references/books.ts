import { nameKey } from "../text/fold.ts";

// USFM code, OSIS id, and English names, of which the first is shown.
const TABLE = `GEN Gen Genesis;EXO Exod Exodus;LEV Lev Leviticus;NUM Num Numbers;DEU Deut Deuteronomy;JOS Josh Joshua
JDG Judg Judges;RUT Ruth Ruth;1SA 1Sam 1 Samuel;2SA 2Sam 2 Samuel;1KI 1Kgs 1 Kings;2KI 2Kgs 2 Kings
1CH 1Chr 1 Chronicles;2CH 2Chr 2 Chronicles;EZR Ezra Ezra;NEH Neh Nehemiah;EST Esth Esther;JOB Job Job
PSA Ps Psalm/Psalms;PRO Prov Proverbs;ECC Eccl Ecclesiastes;SNG Song Song of Songs/Song of Solomon;ISA Isa Isaiah
JER Jer Jeremiah;LAM Lam Lamentations;EZK Ezek Ezekiel;DAN Dan Daniel;HOS Hos Hosea;JOL Joel Joel;AMO Amos Amos
OBA Obad Obadiah;JON Jonah Jonah;MIC Mic Micah;NAM Nah Nahum;HAB Hab Habakkuk;ZEP Zeph Zephaniah;HAG Hag Haggai
ZEC Zech Zechariah;MAL Mal Malachi
MAT Matt Matthew;MRK Mark Mark;LUK Luke Luke;JHN John John;ACT Acts Acts;ROM Rom Romans;1CO 1Cor 1 Corinthians
2CO 2Cor 2 Corinthians;GAL Gal Galatians;EPH Eph Ephesians;PHP Phil Philippians;COL Col Colossians
1TH 1Thess 1 Thessalonians;2TH 2Thess 2 Thessalonians;1TI 1Tim 1 Timothy;2TI 2Tim 2 Timothy;TIT Titus Titus
PHM Phlm Philemon;HEB Heb Hebrews;JAS Jas James;1PE 1Pet 1 Peter;2PE 2Pet 2 Peter;1JN 1John 1 John;2JN 2John 2 John
3JN 3John 3 John;JUD Jude Jude;REV Rev Revelation
TOB Tob Tobit;JDT Jdt Judith;ESG GkEsth Greek Esther;WIS Wis Wisdom/Wisdom of Solomon;SIR Sir Sirach;BAR Bar Baruch
LJE EpJer Letter of Jeremiah;S3Y PrAzar Song of the Three;SUS Sus Susanna;BEL Bel Bel and the Dragon
1MA 1Macc 1 Maccabees;2MA 2Macc 2 Maccabees;3MA 3Macc 3 Maccabees;4MA 4Macc 4 Maccabees;1ES 1Esd 1 Esdras
2ES 2Esd 2 Esdras;MAN PrMan Prayer of Manasseh;PS2 AddPs Additional Psalm;ODA Odes Odes;PSS PssSol Psalms of Solomon
EZA 4Ezra Ezra Apocalypse;5EZ 5Ezra 5 Ezra;6EZ 6Ezra 6 Ezra;DAG DanGr Greek Daniel;PS3 5ApocSyrPss Syriac Psalms
2BA 2Bar 2 Baruch;LBA EpBar Letter of Baruch;JUB Jub Jubilees;ENO 1En Enoch;1MQ 1Meq 1 Meqabyan;2MQ 2Meq 2 Meqabyan
3MQ 3Meq 3 Meqabyan;REP Reproof Reproof;4BA 4Bar 4 Baruch;LAO EpLao Laodiceans`;

const BOOKS = TABLE.split(/[;\n]/).map((row, order) => {
  const [code = "", osis = "", ...name] = row.split(" ");
  return { code, osis, names: name.join(" ").split("/"), order };
});

const BY_CODE = new Map(BOOKS.map((book) => [book.code, book]));
const BY_NAME = new Map(BOOKS.flatMap(({ code, names }) => names.map((name) => [nameKey(name), code])));
const BY_OSIS = new Map(BOOKS.map(({ code, osis }) => [osis, code]));
const ONE_CHAPTER = new Set(["OBA", "PHM", "2JN", "3JN", "JUD", "LJE", "S3Y", "SUS", "BEL", "MAN", "PS2", "LAO"]);

export const bookOfCode = (text: string): string | undefined => BY_CODE.get(text.toUpperCase())?.code;
export const bookOfEnglishName = (text: string): string | undefined => BY_NAME.get(nameKey(text));
export const bookOfOsis = (osis: string): string | undefined => BY_OSIS.get(osis);
export const bookName = (code: string): string => BY_CODE.get(code)?.names[0] ?? code;
export const hasOneChapter = (code: string): boolean => ONE_CHAPTER.has(code);
export const inBookOrder = (a: string, b: string): number =>
  (BY_CODE.get(a)?.order ?? 0) - (BY_CODE.get(b)?.order ?? 0);

/** Names the books, writing neighbours as a range: "Genesis–Malachi, Titus". */
export function listBooks(codes: string[]): string {
  const runs: string[][] = [];
  for (const code of codes.toSorted(inBookOrder)) {
    const run = runs.at(-1);
    if (run && inBookOrder(code, run.at(-1) ?? "") === 1) run.push(code);
    else runs.push([code]);
  }
  return runs
    .map((run) => run.map(bookName))
    .map((names) => (names.length > 2 ? `${names[0]}–${names.at(-1)}` : names.join(", ")))
    .join(", ");
}
