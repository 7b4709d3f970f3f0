import { expect, test } from 'vitest';
import { voiceOf } from './language';

const [en, es] = [voiceOf('en'), voiceOf('es')];

/** Texts that are rightly the same in both languages. */
const SHARED =
  /^([^\p{L}]*|no|Plan|CSV|ha|s|t\/m³|m[²³]\/ha|t CO₂|dg \(cm\)|€\/(m³|kg|ha)|UTF-\d+( BE)?|Windows-1252|Mac Roman|MS-DOS 850)$/u;

/** Stands in for any argument: a number, a text, a list, or details that hold any of those. */
const anything = new Proxy(() => anything, {
  get: (_, key) =>
    key === Symbol.toPrimitive
      ? () => 2
      : key === 'length'
        ? 1
        : key === Symbol.iterator
          ? () => ['2'].values()
          : anything,
});

function leavesOf(texts, path) {
  if (typeof texts === 'function') return leavesOf(texts(anything, anything, anything, anything), path);
  if (typeof texts !== 'object') return [[path, texts]];
  return (texts instanceof Map ? [...texts] : Object.entries(texts)).flatMap(([key, value]) =>
    leavesOf(value, `${path}.${key}`),
  );
}

test('no text is left in English in the Spanish tables', () => {
  const modules = import.meta.glob(['./*.ts', '../app/**/text.ts', '!./*.test.ts'], { eager: true });
  const tables = Object.values(modules)
    .flatMap(Object.entries)
    .filter(([name]) => /^terms$|Texts$/.test(name));
  const pairs = tables.flatMap(([name, texts]) => {
    const spanish = new Map(leavesOf(texts(es), name));
    return leavesOf(texts(en), name).map(([path, english]) => ({ path, english, spanish: spanish.get(path) }));
  });
  expect(pairs.length).toBeGreaterThan(600);
  expect(
    pairs.filter(
      ({ english, spanish }) =>
        typeof english === 'string' && !SHARED.test(english) && (spanish ?? english) === english,
    ),
  ).toEqual([]);
});

test('numbers follow the language', () => {
  expect([en, es].map((voice) => [voice.fixed(1234.56, 1), voice.fixed(-0.2), voice.compact(2500, 12_000)])).toEqual([
    ['1,234.6', '0', '2.5\u00a0k'],
    ['1.234,6', '0', '2,5\u00a0k'],
  ]);
});

test('long lists and runs are shortened', () => {
  expect(en.ranges([1, 2, 3, 5, 6, 9])).toBe('1–3, 5, 6 and 9');
  expect(es.list(Array.from('abcdefghijk'))).toBe('a, b, c, d, e, f, g, h y 3 más');
});
