/** What a marker does to the text that follows it. */
export type Role =
  /** Starts a paragraph, line or table cell of Scripture. */
  | "paragraph"
  /** Starts a paragraph that is shown before the next verse. */
  | "heading"
  /** Starts a paragraph that is not Scripture, such as an introduction. */
  | "aside"
  /** The rest of the line is not Scripture. */
  | "line"
  /** Up to its end marker, a footnote. */
  | "note"
  /** Up to its end marker, something that is not Scripture. */
  | "hidden"
  /** Styles the text, which stays. */
  | "style";

const MARKERS: Record<Role, string> = {
  paragraph:
    "p m po pr cls pmo pm pmc pmr pi mi nb pc ph phi ps psi b pb q qr qc qm qd lh li lf lim tr th thr thc tc tcr tcc sd",
  heading: "s ms d sp qa",
  aside: "mt mte mr sr r cl cd lit imt imte is ip ipi im imi ipq imq ipr ipc iq ib ili iot io iex ie periph restore",
  line: "usfm ide sts rem h toc toca cp",
  note: "f fe ef",
  hidden: "x ex fig rq va vp ca cat pro ndx fm",
  style: `add addpn bk dc k nd ord pn png qs qac qt sig sls tl wj em bd it bdit no sc sup rb w wg wh wa wl jmp ref ta ts
    lik liv litl ior iqt fr ft fq fqa fk fl fw fp fv fdc xo xk xq xt xta xop xot xnt xdc`,
};

const ROLES = new Map(
  Object.entries(MARKERS).flatMap(([role, names]) => names.split(/\s+/).map((name) => [name, role as Role])),
);

/** The role of a marker such as `q2` or `tc1-3`. Milestones and a project's own `z` markers leave the text alone. */
export const roleOf = (marker: string): Role | undefined =>
  marker.startsWith("z") || /-[se]$/.test(marker) ? "style" : ROLES.get(marker.replace(/\d+(?:-\d+)?$/, ""));
