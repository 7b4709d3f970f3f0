export const LANGUAGES = ['en', 'es'] as const;
export type Language = (typeof LANGUAGES)[number];

const MOST_LISTED = 8;

/** A language, and the way its reader writes numbers. */
export interface Voice {
  readonly language: Language;
  readonly locale: string;
  /** With exactly `decimals` decimals. */
  readonly fixed: (value: number, decimals?: number) => string;
  /** With as many decimals as it needs, up to `decimals`. */
  readonly number: (value: number, decimals?: number) => string;
  /** Short enough for an axis, in the unit that suits the `largest` value on it. */
  readonly compact: (value: number, largest: number) => string;
  readonly percent: (share: number, decimals?: number) => string;
  readonly money: (value: number, decimals?: number) => string;
  /** "a, b and c"; a long list ends by saying how many more there are. */
  readonly list: (items: readonly (string | number)[]) => string;
  /** Rising whole numbers, with runs shortened: "1–4 and 9". */
  readonly ranges: (values: readonly number[]) => string;
}

function runsOf(values: readonly number[]): string[] {
  const runs: number[][] = [];
  for (const value of values) {
    const run = runs.at(-1);
    if (run?.at(-1) === value - 1) run.push(value);
    else runs.push([value]);
  }
  return runs.flatMap((run) => (run.length > 2 ? [`${run[0]}–${run[run.length - 1]}`] : run.map(String)));
}

export function voiceOf(language: Language, locale: string = { en: 'en-GB', es: 'es-ES' }[language]): Voice {
  // Making a number format takes far longer than using one.
  const formats = new Map<string, Intl.NumberFormat>();
  const format = (value: number, key: string, options: Intl.NumberFormatOptions) => {
    const known =
      formats.get(key) ?? new Intl.NumberFormat(locale, { useGrouping: 'always', signDisplay: 'negative', ...options });
    formats.set(key, known);
    return known.format(value).replace('-', '−');
  };
  const digits = (least: number, most: number) => ({ minimumFractionDigits: least, maximumFractionDigits: most });
  const conjunction = new Intl.ListFormat(language === 'en' ? 'en-GB' : language);
  const list = (items: readonly (string | number)[]) => {
    const more = items.length - MOST_LISTED;
    if (more <= 1) return conjunction.format(items.map(String));
    return conjunction.format([
      ...items.slice(0, MOST_LISTED).map(String),
      `${number(more)} ${{ en: 'more', es: 'más' }[language]}`,
    ]);
  };
  const number = (value: number, decimals = 6) => format(value, `number${decimals}`, digits(0, decimals));
  return {
    language,
    locale,
    number,
    list,
    fixed: (value, decimals = 0) => format(value, `fixed${decimals}`, digits(decimals, decimals)),
    compact: (value, largest) => {
      const [size, suffix] = largest >= 1e6 ? [1e6, '\u00a0M'] : largest >= 1e4 ? [1e3, '\u00a0k'] : [1, ''];
      return value === 0 ? number(0) : number(value / size, 4) + suffix;
    },
    percent: (share, decimals = 1) => `${number(100 * share, decimals)}\u00a0%`,
    money: (value, decimals = 0) => `${format(value, `fixed${decimals}`, digits(decimals, decimals))}\u00a0€`,
    ranges: (values) => list(runsOf(values)),
  };
}

export type Texts<Shape> = (voice: Voice) => Shape;

/** One set of texts in both languages. The type checker sees to it that the Spanish has all that the English has. */
export function bilingual<Shape>(en: Texts<Shape>, es: Texts<NoInfer<Shape>>): Texts<Shape> {
  const made = new WeakMap<Voice, Shape>();
  return (voice) => {
    const texts = made.get(voice) ?? { en, es }[voice.language](voice);
    made.set(voice, texts);
    return texts;
  };
}

/** A message for each code of a table of details. */
export type Wording<Details> = { readonly [Code in keyof Details]: (details: Details[Code]) => string };

export function word<Details>(wording: Wording<Details>, coded: { readonly code: keyof Details }): string {
  return wording[coded.code](coded as Details[keyof Details]);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A user's text inside a message, cut short so that it cannot swamp it. */
export function quoted({ language }: Voice, text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return language === 'es' ? `«${short}»` : `“${short}”`;
}

/** For tables of messages: `q` quotes one text, and `all` lists several. */
export function quoting(voice: Voice) {
  const q = (text: string) => quoted(voice, text);
  return { q, all: (texts: readonly string[]) => voice.list(texts.map(q)) };
}

/** A change, with its plus sign unless it rounds to nothing. */
export function signed(voice: Voice, change: number, decimals = 0): string {
  const text = voice.fixed(change, decimals);
  return change > 0 && text !== voice.fixed(0, decimals) ? `+${text}` : text;
}
