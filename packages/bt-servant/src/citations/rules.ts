/** Tells the model how to quote, so that its quotations can be checked. */
export const QUOTATION_RULES = `Quote Scripture only by copying what a tool returned, word for word, and mark anything you leave out with "…". \
Put each quotation in a blockquote whose last line gives the reference and the translation, named as the tool named it:
> the words of the passage
> — Book 1:2 (translation)
Such quotations are compared with their source, and the user is shown any difference. \
So never put that last line under wording that is not the source's own: a rendering you suggest, a paraphrase, \
your translation of a verse into another language, or the user's draft. Say in your own words what those are.`;
