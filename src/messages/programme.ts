import type { Settings } from '../forest/settings';
import type { WorkProgramme } from '../optimise/programme/programme';
import type { Demand } from '../optimise/programme/scheduler';
import type { Programme } from '../plan/programme/audit';
import { keyOfJob, type Cap, type FixedJob, type JobName, type ProgrammeChoices } from '../plan/programme/choices';
import type { Job } from '../plan/programme/jobs';
import { timberRange, totalsOfJobs } from '../plan/programme/totals';
import { requirementText } from './diagnosis';
import { bilingual, capitalised, signed, type Voice } from './language';
import { operationText, ruleText } from './terms';
import { spanText } from './years';

export const CAP_UNITS: Record<Cap, string> = { volumeM3: 'm³', areaHa: 'ha', cost: '€' };

export const programmeTexts = bilingual(
  (v) => ({
    failed: 'The work programme could not be made. The plan itself is sound; use its calendar, and please report this.',
    noTimber: (years: string) => `The programme for ${years} fells no timber.`,
    job: (operation: string, stand: string) => `${operation} in ${stand}`,
    fixedTo: (job: string, year: number) => `${job}, fixed to ${year}`,
    caps: {
      volumeM3: (amount: string) => `the cap of ${amount} of timber a year`,
      areaHa: (amount: string) => `the cap of ${amount} of work a year`,
      cost: (amount: string) => `the cap of ${amount} of spending a year`,
    },
    clash: (demands: readonly string[], setAside: string) =>
      demands.length > 1
        ? `No programme was found that keeps all of these: ${demands.join('; ')}. This one goes without ${setAside}.`
        : `No programme was found that keeps ${setAside}, so this one goes without it.`,
    alone: (job: string, amount: string) => `${job} alone comes to ${amount}.`,
    fixing: (job: string) => `the fixed year of the ${job}`,
    gone: (fixed: string) => `${fixed}, is not a job of this plan.`,
    outside: (fixed: string, years: readonly number[]) => `${fixed}, can now only be done in ${v.ranges(years)}.`,
    relation:
      'The century’s plan is worked out with a period’s final cuts in one year, and all overdue thinnings in the first. The programme gives the same work its real years, keeping the cone floor and your rules, and does a thinning just before a final cut with that cut. The century’s totals stay as they are.',
    timber: (years: string, low: string, high: string) =>
      `The programme for ${years} fells ${low} to ${high}\u00a0m³ a year.`,
    totals: (m3: string, net: string, kg: string, cones: string) =>
      `In all it gives ${m3}\u00a0m³, ${net} of timber income less costs, and ${kg}\u00a0kg of cones worth ${cones}.`,
    differences: (m3: string, net: string, kg: string, busiest: string) =>
      `Against the same years of the century’s plan, that is ${m3}\u00a0m³, ${net}\u00a0€ and ${kg}\u00a0kg; that plan’s busiest year has ${busiest}\u00a0m³.`,
    notTogether: (demands: string) => `No programme was found that keeps all of these: ${demands}.`,
  }),
  (v) => ({
    failed: 'No se ha podido hacer el programa de trabajos. El plan es válido; use su calendario y comunique el fallo.',
    noTimber: (years: string) => `El programa de ${years} no corta madera.`,
    job: (operation: string, stand: string) => `${operation} en ${stand}`,
    fixedTo: (job: string, year: number) => `${job}, con año fijado en ${year}`,
    caps: {
      volumeM3: (amount: string) => `el tope de ${amount} de madera al año`,
      areaHa: (amount: string) => `el tope de ${amount} de trabajos al año`,
      cost: (amount: string) => `el tope de ${amount} de gasto al año`,
    },
    clash: (demands: readonly string[], setAside: string) =>
      demands.length > 1
        ? `No se ha hallado un programa que cumpla todo esto: ${demands.join('; ')}. Este no respeta ${setAside}.`
        : `No se ha hallado un programa que cumpla ${setAside}, así que este no lo respeta.`,
    alone: (job: string, amount: string) => `Un solo trabajo ya supone ${amount}: ${job}.`,
    fixing: (job: string) => `el año fijado para ${job}`,
    gone: (fixed: string) => `${fixed}, no es un trabajo de este plan.`,
    outside: (fixed: string, years: readonly number[]) => `${fixed}, ya solo puede hacerse en ${v.ranges(years)}.`,
    relation:
      'El plan a largo plazo se calcula con las cortas finales de un periodo en un solo año, y todas las claras atrasadas en el primero. El programa da a esos trabajos sus años reales, respeta el mínimo de piña y sus reglas, y hace con la corta final la clara que la precede de cerca. Los totales del plan no cambian.',
    timber: (years: string, low: string, high: string) =>
      `El programa de ${years} corta de ${low} a ${high}\u00a0m³ al año.`,
    totals: (m3: string, net: string, kg: string, cones: string) =>
      `En total da ${m3}\u00a0m³, ${net} de ingresos por madera menos costes y ${kg}\u00a0kg de piña, que valen ${cones}.`,
    differences: (m3: string, net: string, kg: string, busiest: string) =>
      `Frente a los mismos años del plan a largo plazo, son ${m3}\u00a0m³, ${net}\u00a0€ y ${kg}\u00a0kg; el año más cargado de ese plan tiene ${busiest}\u00a0m³.`,
    notTogether: (demands: string) => `No se ha hallado un programa que cumpla todo esto: ${demands}.`,
  }),
);

export function yearlyTimberText(voice: Voice, { jobs, yearCount }: Programme, startYear: number): string {
  const t = programmeTexts(voice);
  const { quietestM3, busiestM3 } = timberRange(jobs, yearCount);
  const years = spanText(startYear, yearCount);
  return busiestM3 > 0 ? t.timber(years, voice.fixed(quietestM3), voice.fixed(busiestM3)) : t.noTimber(years);
}

export function programmeTotalsText(voice: Voice, { jobs, conesKg }: Programme, { conePrice }: Settings): string {
  const { volumeM3, net } = totalsOfJobs(jobs);
  const kg = conesKg.programme;
  return programmeTexts(voice).totals(
    voice.fixed(volumeM3),
    voice.money(net),
    voice.fixed(kg),
    voice.money(conePrice * kg),
  );
}

/** How far the programme's totals are from the calendar's. */
export function differencesText(voice: Voice, { jobs, calendar, conesKg, yearCount }: Programme): string {
  const [own, planned] = [jobs, calendar].map(totalsOfJobs);
  return programmeTexts(voice).differences(
    signed(voice, own.volumeM3 - planned.volumeM3),
    signed(voice, own.net - planned.net),
    signed(voice, conesKg.programme - conesKg.calendar),
    voice.fixed(timberRange(calendar, yearCount).busiestM3),
  );
}

export interface Asked {
  readonly settings: Settings;
  readonly startYear: number;
  readonly programme: ProgrammeChoices;
}

/** A choice of the manager's that the programme does not keep, and why. */
export interface Setback {
  readonly text: string;
  readonly cap?: Cap;
  readonly job?: FixedJob;
}

const nameOf = (voice: Voice, { operation, stand }: JobName) =>
  programmeTexts(voice).job(operationText(voice, operation), stand);

function wordDemand(voice: Voice, demand: Demand, { settings, programme }: Asked): string {
  const t = programmeTexts(voice);
  if (demand.kind === 'fixed') return t.fixedTo(nameOf(voice, demand.job), demand.job.year);
  if (demand.kind === 'cap')
    return t.caps[demand.cap](`${voice.number(programme.caps[demand.cap] ?? 0)}\u00a0${CAP_UNITS[demand.cap]}`);
  return demand.kind === 'rule'
    ? ruleText(voice, settings.rules[demand.rule])
    : requirementText(voice, demand, settings);
}

export const clashText = (voice: Voice, demands: readonly Demand[], asked: Asked): string =>
  programmeTexts(voice).notTogether(demands.map((demand) => wordDemand(voice, demand, asked)).join('; '));

export function setbacksOf(voice: Voice, { jobs, voided, clashes, windows }: WorkProgramme, asked: Asked): Setback[] {
  const t = programmeTexts(voice);
  const { startYear, programme } = asked;
  const jobText = (job: JobName) => nameOf(voice, job);
  const demandText = (demand: Demand) => wordDemand(voice, demand, asked);
  const tooLarge = (cap: Cap) => {
    const largest = jobs.reduce<Job | undefined>(
      (most, job) => (job[cap] > (most?.[cap] ?? 0) ? job : most),
      undefined,
    );
    if (!largest || largest[cap] <= (programme.caps[cap] ?? Infinity)) return [];
    return [
      t.alone(
        capitalised(jobText(largest)),
        `${voice.number(largest[cap], cap === 'areaHa' ? 1 : 0)}\u00a0${CAP_UNITS[cap]}`,
      ),
    ];
  };
  return [
    ...clashes.map(({ demands, setAside }) => {
      const without = setAside.kind === 'fixed' ? t.fixing(jobText(setAside.job)) : demandText(setAside);
      const reason = setAside.kind === 'cap' ? tooLarge(setAside.cap) : [];
      return { ...setAside, text: [t.clash(demands.map(demandText), without), ...reason].join(' ') };
    }),
    ...voided.map((job) => {
      const fixed = capitalised(demandText({ kind: 'fixed', job }));
      const years = windows.get(keyOfJob(job))?.map((time) => startYear + time);
      return { job, text: years ? t.outside(fixed, years) : t.gone(fixed) };
    }),
  ];
}

/** All that is to be said of a programme beside its rows. */
export function programmeLines(voice: Voice, programme: WorkProgramme | undefined, asked: Asked): string[] {
  if (!programme) return [programmeTexts(voice).failed];
  return [
    `${yearlyTimberText(voice, programme, asked.startYear)} ${programmeTotalsText(voice, programme, asked.settings)}`,
    differencesText(voice, programme),
    ...setbacksOf(voice, programme, asked).map(({ text }) => text),
  ];
}
