/**
 * The plain Strong's numbers in `text`, as "G3972" or "H1961". unfoldingWord's texts add a fifth digit to
 * Greek numbers, and put prefixes ("c:") and sense letters around Hebrew ones.
 */
export function strongNumbers(text: string): string[] {
  return [...text.matchAll(/(?<![\p{L}\p{N}])([GH])(\d{1,5})[a-z]?(?![\p{L}\p{N}])/giu)].map(
    ([, letter = "", digits = ""]) => {
      const language = letter.toUpperCase();
      return language + Number(language === "G" && digits.length === 5 ? digits.slice(0, 4) : digits);
    },
  );
}
