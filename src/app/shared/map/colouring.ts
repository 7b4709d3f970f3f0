import type { LeftOutLand, Stand } from '../../../forest/forest';
import { groupBy } from '../../../forest/group-by';
import { ageClassOf, cutTime } from '../../../forest/horizon';
import type { Settings } from '../../../forest/settings';
import { groupsAmong, speciesAmong, speciesOfStand } from '../../../forest/species';
import { firmnessTexts } from '../../../messages/firmness';
import type { Voice } from '../../../messages/language';
import { leftOutTexts, reasonText } from '../../../messages/left-out';
import { speciesLabel } from '../../../messages/species';
import type { Piece } from '../../../plan/plan';
import { settingsOfSpecies } from '../../../plan/stand-settings';
import type { ChartContext } from '../charts/plan-charts';
import { ageClassLabels, periodLabels } from '../parts/labels';
import { lookOf, speciesLook } from '../parts/palette';
import { partTexts } from '../parts/text';
import { mapTexts } from './text';

export const COLOURINGS = ['silviculture', 'species', 'firstCut', 'ageClass', 'firmness'] as const;
export type Colouring = (typeof COLOURINGS)[number];

export interface MapClass {
  readonly label: string;
  readonly colour: string;
  /** Written on the stand where there is room, so that colour is not the only clue. */
  readonly code: string;
}

/** How one stand is drawn: its class, and that of its second piece if it is split. */
export interface Painted {
  readonly id: string;
  readonly partId?: string;
  readonly main: number;
  readonly second?: number;
  /** It has a final cut in the period being looked at. */
  readonly cutNow?: boolean;
  /** It is part of an opening in that period. */
  readonly open?: boolean;
  /** It is labelled however small it is drawn. */
  readonly named?: boolean;
  /** It is not on the land being looked at. */
  readonly unseen?: boolean;
  /** Why it is left out of the plan, if it is. */
  readonly reason?: string;
}

export interface Painting {
  readonly classes: readonly MapClass[];
  readonly stands: readonly Painted[];
}

const UNCUT = '#dfe3e1';
const ELSEWHERE = '#e4e8e6';
const LEFT_OUT = '#b9b2a6';
// Both run from dark to light, so that they read in grey and to colour-blind eyes.
const SOON_TO_LATE = [
  [94, 24, 80],
  [190, 62, 82],
  [240, 140, 70],
  [250, 226, 150],
];
const YOUNG_TO_OLD = [
  [240, 246, 200],
  [140, 200, 130],
  [46, 130, 90],
  [14, 66, 56],
];

function ramp(stops: readonly number[][], labels: readonly string[]): MapClass[] {
  return labels.map((label, index) => {
    const position = (index / Math.max(1, labels.length - 1)) * (stops.length - 1);
    const from = Math.min(stops.length - 2, Math.floor(position));
    const channels = stops[from].map((start, channel) =>
      Math.round(start + (stops[from + 1][channel] - start) * (position - from)),
    );
    return { label, colour: `rgb(${channels.join(' ')})`, code: label };
  });
}

/** A map has one scale of ages: the forest's, unless all its stands are of one listed species. */
function withMapClasses(settings: Settings, stands: readonly Stand[]): Settings {
  const groups = groupsAmong(settings, stands);
  return groups.length === 1 ? settingsOfSpecies(settings, groups[0]) : settings;
}

function speciesScheme(voice: Voice, stands: readonly Stand[]) {
  const names = speciesAmong(stands);
  const codeOf = (name: string) => name.split(' ').at(-1) ?? name;
  return {
    classes: names.map((name) => ({
      label: speciesLabel(voice, name),
      code: codeOf(name),
      colour: speciesLook(name, names).colour,
    })),
    classOf: ({ stand }: Piece) => names.indexOf(speciesOfStand(stands[stand])),
  };
}

export function paintToday(stands: readonly Stand[], given: Settings): Painting {
  const settings = withMapClasses(given, stands);
  const classes = ramp(YOUNG_TO_OLD, ageClassLabels(settings));
  return { classes, stands: stands.map(({ id, age }) => ({ id, main: ageClassOf(settings, age) - 1 })) };
}

/** A stand's parts share one polygon, which is drawn as a split stand's is. `partId` is the one that a click picks. */
export function withPartsTogether({ classes, stands }: Painting, parts: readonly Stand[]): Painting {
  const wholes = new Map(parts.flatMap((part) => (part.partOf === undefined ? [] : [[part.id, part]])));
  if (wholes.size === 0) return { classes, stands };
  const rank = ({ id, named, unseen }: Painted) => (named ? Infinity : unseen ? -1 : (wholes.get(id)?.areaHa ?? 0));
  const together = [...groupBy(stands, ({ id }) => wholes.get(id)?.partOf ?? id)].map(([id, own]): Painted => {
    const [first, ...others] = own.sort((a, b) => Number(rank(b) > rank(a)) - Number(rank(b) < rank(a)));
    if (others.length === 0) return { ...first, id, partId: first.id };
    const second =
      [first.second, ...others.map(({ main }) => main)].find((one) => one !== undefined && one !== first.main) ??
      first.main;
    return {
      ...first,
      id,
      partId: first.id,
      second,
      cutNow: own.some(({ cutNow }) => cutNow),
      open: own.some(({ open }) => open),
    };
  });
  return { classes, stands: together };
}

export function withLeftOut(
  voice: Voice,
  { classes, stands }: Painting,
  land: readonly (LeftOutLand & Pick<Painted, 'partId'>)[],
): Painting {
  if (land.length === 0) return { classes, stands };
  return {
    classes: [...classes, { label: leftOutTexts(voice).label, code: '∅', colour: LEFT_OUT }],
    stands: [
      ...stands,
      ...land.map((one) => ({ id: one.id, partId: one.partId, main: classes.length, reason: reasonText(voice, one) })),
    ],
  };
}

export interface PlanView extends ChartContext {
  readonly stands: readonly Stand[];
  readonly silvicultures: readonly string[];
  readonly colouring: Colouring;
  /** The period at whose end the forest is shown; 0 is today. */
  readonly period: number;
  /** By stand, whether its silviculture is a close call; missing while that is not known. */
  readonly close?: readonly boolean[];
  /** The stands that are open in the period. */
  readonly open?: ReadonlySet<number>;
}

function scheme({ voice, settings, startYear, stands, silvicultures, colouring, period, close }: PlanView): {
  classes: MapClass[];
  classOf: (piece: Piece) => number;
} {
  switch (colouring) {
    case 'silviculture':
      return {
        classes: silvicultures.map((name) => ({ label: name, code: name, colour: lookOf(name, silvicultures).colour })),
        classOf: (piece) => silvicultures.indexOf(piece.silviculture),
      };
    case 'species':
      return speciesScheme(voice, stands);
    case 'firmness': {
      const { verdicts } = firmnessTexts(voice);
      const firm = silvicultures.map((name) => ({
        label: `${name}: ${verdicts.firm.toLowerCase()}`,
        code: name,
        colour: lookOf(name, silvicultures).colour,
      }));
      const pale = firm.map(({ code, colour }) => ({
        label: `${code}: ${verdicts.close.toLowerCase()}`,
        code: `${code}?`,
        colour: `${colour}47`,
      }));
      if (!close) return { classes: [{ label: partTexts(voice).working, code: '', colour: UNCUT }], classOf: () => 0 };
      return {
        classes: [...firm, ...pale],
        classOf: ({ stand, silviculture }) => silvicultures.indexOf(silviculture) + (close[stand] ? firm.length : 0),
      };
    }
    case 'firstCut': {
      const cut = ramp(SOON_TO_LATE, periodLabels(settings, startYear)).map((one) => ({
        ...one,
        code: one.label.replace(/–\d+(\d\d)$/, '–$1'),
      }));
      return {
        classes: [...cut, { label: partTexts(voice).noCut, code: '–', colour: UNCUT }],
        classOf: ({ cuts }) => (cuts.at(0) ?? settings.periods + 1) - 1,
      };
    }
    case 'ageClass': {
      const scale = withMapClasses(settings, stands);
      return {
        classes: ramp(YOUNG_TO_OLD, ageClassLabels(scale)),
        classOf: ({ stand, cuts }) => {
          const lastCut = cuts.findLast((cut) => cut <= period);
          const born = lastCut === undefined ? -stands[stand].age : cutTime(settings, lastCut);
          return ageClassOf(scale, period * settings.periodYears - born) - 1;
        },
      };
    }
  }
}

/** `byStand` has each stand's pieces, the largest first; none for a stand outside the block being looked at. */
export function paintPlan(view: PlanView, byStand: readonly (readonly Piece[])[]): Painting {
  const { classes, classOf } = scheme(view);
  const stands = byStand.map((pieces, stand): Painted => {
    const [main = classes.length, ...others] = pieces.map(classOf);
    const cutNow = pieces.some(({ cuts }) => cuts.includes(view.period));
    return {
      id: view.stands[stand].id,
      main,
      // All of a stand's pieces are of one species.
      second: view.colouring === 'species' ? undefined : (others.find((other) => other !== main) ?? others.at(0)),
      cutNow,
      unseen: pieces.length === 0,
      open: view.open?.has(stand),
    };
  });
  const label = mapTexts(view.voice)[
    view.stands.some(({ otherSpecies }) => otherSpecies) ? 'restOfForest' : 'otherBlocks'
  ];
  const elsewhere = { label, code: '', colour: ELSEWHERE };
  return { classes: byStand.some(({ length }) => length === 0) ? [...classes, elsewhere] : classes, stands };
}
