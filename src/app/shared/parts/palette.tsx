import { MIXED } from '../../../forest/forest';
import { MARITIME_PINE, STONE_PINE } from '../../../forest/species-names';

/** How a scenario or a pinned plan is told from the others: never by colour alone. */
export interface Look {
  readonly colour: string;
  readonly symbol: string;
  readonly dash?: string;
}

// From Okabe and Ito's palette, which colour-blind readers can tell apart.
const FIXED = new Map<string, Look>([
  ['T', { colour: '#0072b2', symbol: '■', dash: '7 3' }],
  ['PN', { colour: '#e69f00', symbol: '●', dash: '2 3' }],
  [MIXED, { colour: '#009e73', symbol: '◆' }],
]);

export const CLASSIC_LOOK: Look = { colour: '#7a6f63', symbol: '▲', dash: '1 4' };

const OTHERS: readonly Look[] = [
  { colour: '#cc79a7', symbol: '★', dash: '10 3 2 3' },
  { colour: '#3b3b3b', symbol: '◐', dash: '4 4' },
  { colour: '#d55e00', symbol: '✖', dash: '12 4' },
  { colour: '#56b4e9', symbol: '✚', dash: '6 2 2 2 2 2' },
];

/** For lines that stand for no scenario. */
export const otherLook = (index: number): Look => ({
  ...OTHERS[index % OTHERS.length],
  ...(index >= OTHERS.length && { dash: undefined }),
});

export const INK = {
  dark: '#35504a',
  mid: '#7f9a92',
  pale: '#c5d3ce',
  cone: '#8a5a2b',
  band: '#d9b88f66',
  limit: '#b3261e',
  line: '#1c2623',
  before: '#8e5bb5',
} as const;

/** `all` is everything shown with it, so that the other colours are shared out. */
export function lookOf(name: string, all: readonly string[]): Look {
  const place = all.filter((other) => !FIXED.has(other)).indexOf(name);
  return FIXED.get(name) ?? OTHERS[Math.max(0, place) % OTHERS.length];
}

const STONE_PINE_LOOK: Look = { colour: INK.dark, symbol: '●' };

/** Maritime pine has the colour of its silviculture. `all` are the species shown with it. */
export function speciesLook(name: string, all: readonly string[]): Look {
  if (name === STONE_PINE) return STONE_PINE_LOOK;
  const place = all.filter((other) => other !== STONE_PINE && other !== MARITIME_PINE).indexOf(name);
  return name === MARITIME_PINE ? OTHERS[0] : otherLook([2, 3, 1][place % 3] + OTHERS.length * Math.floor(place / 3));
}

export function Marked({ look, children }: { readonly look: Look; readonly children: string }) {
  return (
    <span className="marked">
      <span className="symbol" aria-hidden style={{ color: look.colour }} data-symbol={look.symbol} />
      {children}
    </span>
  );
}
