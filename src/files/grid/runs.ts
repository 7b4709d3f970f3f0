/** What of a font changes the meaning of a cell. */
export interface Look {
  readonly struck?: boolean;
  readonly raised?: boolean;
}

/** A stretch of a cell's text in one font. */
export interface Run extends Look {
  readonly text: string;
}

const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A raised digit stays raised, or a footnote's mark would join its figure. What is struck out of a text is dropped. */
export function joinRuns(runs: readonly Run[]): Run {
  const filled = runs.filter(({ text }) => text.trim() !== '');
  const struck = filled.length > 0 && filled.every((run) => run.struck);
  const allRaised = filled.every((run) => run.raised);
  const shown = runs
    .filter((run) => struck || !run.struck)
    .map(({ text, raised }) =>
      raised && !allRaised ? text.replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)]) : text,
    );
  return { text: shown.join(''), struck };
}

/** Of an element of HTML, which Excel 2003's XML borrows for its runs. */
export function lookOfTag(name: string, style = '', outer: Look = {}): Look {
  return {
    struck: outer.struck === true || /^(s|strike|del)$/i.test(name) || style.includes('line-through'),
    raised: outer.raised === true || /^sup$/i.test(name) || /vertical-align:\s*super/.test(style),
  };
}
