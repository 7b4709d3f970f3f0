import type { Adoption, SignedProgramme } from '../adoption/adoption';
import { MIXED } from '../forest/forest';
import type { Settings } from '../forest/settings';
import type { AcceptedRecords } from '../growth/calibration';
import { growthUnder } from '../growth/models';
import { scenariosIn, type ForestSource } from '../growth/source';
import type { KeptPlan, Request } from '../optimise/outcome';
import type { Piece } from '../plan/plan';
import { NO_CHOICES, type ProgrammeChoices } from '../plan/programme/choices';
import type { Register } from './register';

/** All that decides a plan. */
export interface Inputs {
  readonly source: ForestSource;
  readonly settings: Settings;
  readonly request: Request;
}

/** A plan kept for comparison. It holds only areas, and is audited again whenever it is shown. */
export interface Pin extends Inputs {
  readonly name: string;
  readonly pieces: readonly Piece[];
  /** Set once a revision has moved the project's on, since its periods and ages are then of another time. */
  readonly startYear?: number;
}

export interface Project extends Register {
  readonly name: string;
  /** Whether its stands are the example's, and so must be labelled synthetic. */
  readonly synthetic: boolean;
  /** The calendar year of the plan's first year. */
  readonly startYear: number;
  readonly settings: Settings;
  readonly request: Request;
  readonly pins: readonly Pin[];
  readonly coneRecords: AcceptedRecords | null;
  readonly programme: ProgrammeChoices;
  /** Only older releases wrote it, and adopting clears it. */
  readonly keptPlan: KeptPlan | null;
  readonly adoption: Adoption | null;
  /** The programmes that revisions have replaced, the oldest first. */
  readonly earlier: readonly SignedProgramme[];
}

export const DEFAULT_REQUEST: Request = { scenario: MIXED, aim: { kind: 'goals', lambda: 0.5 } };
export const START_YEARS = { min: 1, max: 3000 } as const;

/** The classic plan has one silviculture, which for MX is the first. */
export function fittedRequest(request: Request, source: ForestSource & Pick<Inputs, 'settings'>): Request {
  const isMixedClassic = request.aim.kind === 'classic' && request.scenario === MIXED;
  return isMixedClassic ? { ...request, scenario: scenariosIn(source, source.settings)[0] } : request;
}

export function newProject(name: string, register: Register, settings: Settings): Project {
  const startYear = new Date().getFullYear();
  return {
    ...register,
    growth: growthUnder(register.growth, settings),
    name,
    synthetic: false,
    startYear,
    settings,
    request: DEFAULT_REQUEST,
    pins: [],
    coneRecords: null,
    programme: NO_CHOICES,
    keptPlan: null,
    adoption: null,
    earlier: [],
  };
}
