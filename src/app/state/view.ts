import { create } from 'zustand';
import type { InputFile } from '../../files/grid/decode';

export const TABS = ['plan', 'programme', 'compare', 'trade-offs', 'forest', 'assumptions'] as const;
const SCREENS = [...TABS, 'report', 'sheet', 'guide'] as const;
export type Screen = (typeof SCREENS)[number];

export const DIALOG_NAMES = ['import', 'export', 'projects', 'pin', 'records', 'work', 'revise'] as const;

export interface OpenDialog {
  readonly name: (typeof DIALOG_NAMES)[number];
  /** Those that were dropped on the page. */
  readonly files?: readonly (File | InputFile)[];
}

interface View {
  readonly screen: Screen;
  readonly dialog: OpenDialog | null;
  /** The id of the stand that the tables and the map share. */
  readonly selected: string | null;
  /** The block to which the plan and the programme are narrowed. */
  readonly block: string | null;
  /** And the species to which the plan is. */
  readonly species: string | null;
  /** The programme's year in view, in years from its first. Until one is picked, an adopted programme shows this year. */
  readonly time: number | null;
  /** Which of the selected stand's jobs is meant, by `keyOfJob`. */
  readonly job: string | null;
  /** The parts of Assumptions that the user has opened or closed. */
  readonly folds: Readonly<Partial<Record<string, boolean>>>;
}

// The route is in the hash, so that the app works from any folder of any static host.
export const hrefOf = (screen: Screen): string => `#/${screen}`;
const screenOfHash = (): Screen => SCREENS.find((screen) => hrefOf(screen) === location.hash) ?? 'plan';

export const useView = create<View>(() => ({
  screen: screenOfHash(),
  dialog: null,
  selected: null,
  block: null,
  species: null,
  time: null,
  job: null,
  folds: {},
}));

addEventListener('hashchange', () => {
  useView.setState({ screen: screenOfHash() });
  scrollTo(0, 0);
});

export function goTo(screen: Screen): void {
  location.hash = hrefOf(screen);
}

export function openDialog(dialog: OpenDialog): void {
  useView.setState({ dialog });
}

export function closeDialog(): void {
  useView.setState({ dialog: null });
}

export function select(selected: string | null): void {
  useView.setState({ selected });
}

export function lookAtBlock(block: string | null): void {
  useView.setState({ block, selected: null });
}

export function lookAtSpecies(species: string | null): void {
  useView.setState({ species, selected: null });
}

export function lookAtYear(time: number): void {
  useView.setState({ time, selected: null });
}

export function setFold(name: string, open: boolean): void {
  useView.setState(({ folds }) => ({ folds: { ...folds, [name]: open } }));
}
