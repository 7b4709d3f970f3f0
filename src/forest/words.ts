/** Lower case words without accents or punctuation, a space between each. */
export function spaced(text: string): string {
  const bare = /[^ -~]/.test(text) ? text.replace(/€/g, ' eur ').normalize('NFKD').replace(/\p{M}/gu, '') : text;
  return bare
    .toLowerCase()
    .replace(/ı/g, 'i')
    .replace(/ß/g, 'ss')
    .replace(/ø/g, ' ')
    .replace(/[^\p{L}0-9%]+/gu, ' ')
    .trim();
}

/** Finds any of these as whole words in what `spaced` gives. Unlike \b, it holds in every alphabet. */
export const anyOf = (...words: string[]): RegExp => new RegExp(`(?<![^ ])(?:${words.join('|')})(?![^ ])`, 'u');
