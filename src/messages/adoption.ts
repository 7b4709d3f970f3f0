import { JOB_CHANGES, jobChangeOf, type Change, type ChangeDetails } from '../adoption/changes';
import type { Progress, RevisionReason } from '../adoption/progress';
import type { Proposal } from '../adoption/revise';
import { sumOf, type Totals } from '../plan/outlook';
import { bilingual, capitalised, signed, word, type Voice, type Wording } from './language';
import { programmeTexts } from './programme';
import { operationText, ruleText } from './terms';

export const adoptionTexts = bilingual(
  (v) => ({
    adoptedOn: (date: string) => `Adopted on ${date}`,
    progress: 'Planned and done',
    soFar: (year: number, planned: string, done: string) =>
      `Up to ${year} the programme has ${planned}\u00a0ha of work, and ${done}\u00a0ha of its jobs are done.`,
    unmeasured: (m3: string) => `Jobs done with no volume on record were planned at ${m3}\u00a0m³.`,
    overdue: (count: number) =>
      `${count === 1 ? '1 job' : `${v.number(count)} jobs`} of past years ${count === 1 ? 'is' : 'are'} not done.`,
    carried: (count: number, others: number) =>
      `Jobs carried forward: ${v.number(count)}. Others moved to make room: ${v.number(others)}.`,
    reasons: {
      loss: 'A crop has been lost.',
      unplannedCut: 'A final cut was made that the plan does not have.',
      volumes: 'The timber on record is far from the plan’s.',
      over: 'The programme’s years are over.',
    } satisfies Record<RevisionReason, string>,
    suggestion: 'The plan no longer describes the forest, so revise it.',
    keepingCosts: (money: string) => `Keeping to the programme costs ${money} of net present value`,
    keepingGains: (money: string) => `Keeping to the programme gains ${money} of net present value`,
    against: (timber: string, cones: string) =>
      `against planning afresh, with ${timber}\u00a0m³ of timber and ${cones}\u00a0kg of cones in all.`,
    unchanged: (kept: number, all: number) =>
      `Outstanding jobs that stay as they were: ${v.number(kept)} of ${v.number(all)}.`,
    jobCounts: {
      moved: 'Moved',
      dropped: 'Dropped',
      added: 'Added',
      resized: 'With another area',
      carried: 'Carried forward',
    },
    notMoved: 'The job stays where it was.',
    othersMoved: (stands: string) => `To make room, jobs have also moved in ${stands}. Print their field sheets again.`,
    unplanned: (ha: string) => `Unplanned work: ${ha}\u00a0ha.`,
    loss: (ha: string) => `Lost: ${ha}\u00a0ha.`,
    notRescheduled: 'No programme was found with that change, so nothing has moved. A revision can make room.',
  }),
  (v) => ({
    adoptedOn: (date: string) => `Aprobado el ${date}`,
    progress: 'Previsto y hecho',
    soFar: (year: number, planned: string, done: string) =>
      `Hasta ${year} el programa prevé ${planned}\u00a0ha de trabajos, y se han hecho ${done}\u00a0ha de los suyos.`,
    unmeasured: (m3: string) => `Los trabajos hechos sin volumen anotado se previeron en ${m3}\u00a0m³.`,
    overdue: (count: number) =>
      `${count === 1 ? 'Queda 1 trabajo' : `Quedan ${v.number(count)} trabajos`} de años pasados sin hacer.`,
    carried: (count: number, others: number) =>
      `Trabajos aplazados: ${v.number(count)}. Otros movidos para hacerles sitio: ${v.number(others)}.`,
    reasons: {
      loss: 'Se ha perdido una masa.',
      unplannedCut: 'Se ha hecho una corta final que el plan no tiene.',
      volumes: 'La madera anotada queda lejos de la del plan.',
      over: 'Los años del programa han terminado.',
    },
    suggestion: 'El plan ya no describe el monte, así que revíselo.',
    keepingCosts: (money: string) => `Atenerse al programa cuesta ${money} de valor actual neto`,
    keepingGains: (money: string) => `Atenerse al programa gana ${money} de valor actual neto`,
    against: (timber: string, cones: string) =>
      `frente a planificar de nuevo, con ${timber}\u00a0m³ de madera y ${cones}\u00a0kg de piña en total.`,
    unchanged: (kept: number, all: number) =>
      `Trabajos pendientes que quedan como estaban: ${v.number(kept)} de ${v.number(all)}.`,
    jobCounts: {
      moved: 'Movidos',
      dropped: 'Suprimidos',
      added: 'Añadidos',
      resized: 'Con otra superficie',
      carried: 'Aplazados',
    },
    notMoved: 'El trabajo se queda donde estaba.',
    othersMoved: (stands: string) =>
      `Para hacerle sitio se han movido también trabajos en ${stands}. Vuelva a imprimir sus hojas de campo.`,
    unplanned: (ha: string) => `Trabajos no previstos: ${ha}\u00a0ha.`,
    loss: (ha: string) => `Perdido: ${ha}\u00a0ha.`,
    notRescheduled:
      'No se ha hallado un programa con ese cambio, así que nada se ha movido. Una revisión puede hacer sitio.',
  }),
);

const jobName = (voice: Voice, { operation, stand }: ChangeDetails['job']) =>
  capitalised(programmeTexts(voice).job(operationText(voice, operation), stand));
const ha = (voice: Voice, areaHa = 0) => `${voice.fixed(areaHa, 1)}\u00a0ha`;
const rules = (voice: Voice, { to }: ChangeDetails['rule']) => to.map((rule) => ruleText(voice, rule)).join('; ');

export const changeTexts = bilingual<Wording<ChangeDetails>>(
  (v) => ({
    newCrop: ({ stand, year, areaHa, byLoss }) =>
      `${stand} has a new crop on ${ha(v, areaHa)}, after the ${byLoss ? 'loss' : 'cut'} of ${year}.`,
    parted: ({ stand, areasHa }) =>
      areasHa.length > 1
        ? `${stand} is now in parts of ${v.list(areasHa.map((one) => ha(v, one)))}.`
        : `The parts of ${stand} are alike again, and one stand.`,
    remeasured: ({ stand, expectedM3Ha, measuredM3Ha }) =>
      `${stand} has ${v.fixed(measuredM3Ha, 1)}\u00a0m³/ha by the newer register, where ${v.fixed(expectedM3Ha, 1)} were expected.`,
    standAdded: ({ stand }) => `${stand} comes into the plan.`,
    standRemoved: ({ stand }) => `${stand} leaves the plan.`,
    lock: ({ stand, lock, from, to }) =>
      `The lock of ${stand} ${lock === 'cutIn' ? 'to a cut' : 'against a cut'} in period ${v.ranges(from)} ${to.length > 0 ? `is now for period ${v.ranges(to)} of the new plan` : 'is met, past or out of reach, and is dropped'}.`,
    rule: (change) =>
      `The rule “${ruleText(v, change.from)}” ${change.to.length > 0 ? `is now, in the new plan’s periods, “${rules(v, change)}”` : 'is met or past, and is dropped'}.`,
    job: (change) => {
      const { was, now } = change;
      if (!was) return `${jobName(v, change)} is added in ${now?.year ?? ''}, on ${ha(v, now?.areaHa)}.`;
      if (!now) return `${jobName(v, change)}, planned for ${was.year}, is dropped.`;
      const area =
        ha(v, was.areaHa) === ha(v, now.areaHa) ? '' : ` It has ${ha(v, now.areaHa)} in place of ${ha(v, was.areaHa)}.`;
      return `${jobName(v, change)} ${was.year === now.year ? `stays in ${now.year}` : `${change.carried ? 'was not done, and goes' : 'moves'} from ${was.year} to ${now.year}`}.${area}`;
    },
  }),
  (v) => ({
    newCrop: ({ stand, year, areaHa, byLoss }) =>
      `${stand} tiene una masa nueva en ${ha(v, areaHa)}, tras la ${byLoss ? 'pérdida' : 'corta'} de ${year}.`,
    parted: ({ stand, areasHa }) =>
      areasHa.length > 1
        ? `${stand} queda en partes de ${v.list(areasHa.map((one) => ha(v, one)))}.`
        : `Las partes de ${stand} vuelven a ser iguales, y un solo rodal.`,
    remeasured: ({ stand, expectedM3Ha, measuredM3Ha }) =>
      `${stand} tiene ${v.fixed(measuredM3Ha, 1)}\u00a0m³/ha según el inventario nuevo, y se esperaban ${v.fixed(expectedM3Ha, 1)}.`,
    standAdded: ({ stand }) => `${stand} entra en el plan.`,
    standRemoved: ({ stand }) => `${stand} sale del plan.`,
    lock: ({ stand, lock, from, to }) =>
      `El bloqueo de ${stand} que ${lock === 'cutIn' ? 'obliga a' : 'impide'} cortar en el periodo ${v.ranges(from)} ${to.length > 0 ? `pasa al periodo ${v.ranges(to)} del plan nuevo` : 'está cumplido, vencido o fuera de alcance, y se suprime'}.`,
    rule: (change) =>
      `La regla «${ruleText(v, change.from)}» ${change.to.length > 0 ? `pasa a ser, en los periodos del plan nuevo, «${rules(v, change)}»` : 'está cumplida o vencida, y se suprime'}.`,
    job: (change) => {
      const { was, now } = change;
      if (!was) return `${jobName(v, change)}: se añade en ${now?.year ?? ''}, en ${ha(v, now?.areaHa)}.`;
      if (!now) return `${jobName(v, change)}, de ${was.year}: se suprime.`;
      const area =
        ha(v, was.areaHa) === ha(v, now.areaHa) ? '' : ` Tiene ${ha(v, now.areaHa)} en vez de ${ha(v, was.areaHa)}.`;
      return `${jobName(v, change)}: ${was.year === now.year ? `sigue en ${now.year}` : `${change.carried ? 'no se hizo, y pasa' : 'pasa'} de ${was.year} a ${now.year}`}.${area}`;
    },
  }),
);

export const changeText = (voice: Voice, change: Change): string => word<ChangeDetails>(changeTexts(voice), change);

export const dateText = (voice: Voice, date: string): string =>
  new Date(`${date}T12:00`).toLocaleDateString(voice.locale, { dateStyle: 'long' });

export const adoptedOnText = (voice: Voice, date: string): string =>
  adoptionTexts(voice).adoptedOn(dateText(voice, date));

export function progressText(voice: Voice, rows: readonly Progress[], thisYear: number): string {
  const t = adoptionTexts(voice);
  const haOf = (source: 'planned' | 'done' | 'unplanned' | 'loss') =>
    sumOf(rows, (row) => (row.year <= thisYear ? (row[source].areaHa ?? 0) : 0));
  const unmeasuredM3 = sumOf(rows, (row) => row.unmeasuredM3);
  return [
    t.soFar(thisYear, voice.fixed(haOf('planned'), 1), voice.fixed(haOf('done'), 1)),
    ...(['unplanned', 'loss'] as const).filter(haOf).map((source) => t[source](voice.fixed(haOf(source), 1))),
    ...(unmeasuredM3 > 0 ? [t.unmeasured(voice.fixed(unmeasuredM3))] : []),
  ].join(' ');
}

export function suggestionText(voice: Voice, reasons: readonly RevisionReason[]): string {
  const t = adoptionTexts(voice);
  return [...reasons.map((reason) => t.reasons[reason]), t.suggestion].join(' ');
}

export function keepingText(voice: Voice, kept: Totals, afresh: Totals): string {
  const t = adoptionTexts(voice);
  const lost = afresh.npv - kept.npv;
  const share = afresh.npv > 0 ? ` (${voice.percent(Math.abs(lost) / afresh.npv)})` : '';
  const others = t.against(signed(voice, kept.timber - afresh.timber), signed(voice, kept.cones - afresh.cones));
  return `${(lost >= 0 ? t.keepingCosts : t.keepingGains)(voice.money(Math.abs(lost)) + share)} ${others}`;
}

export function jobChangesText(voice: Voice, { changes }: Proposal, outstanding: number): string {
  const t = adoptionTexts(voice);
  const kinds = changes.flatMap((change) => (change.code === 'job' ? [jobChangeOf(change)] : []));
  const countOf = (kind: string) => kinds.filter((one) => one === kind).length;
  const counts = JOB_CHANGES.filter(countOf).map((kind) => `${t.jobCounts[kind]}: ${voice.number(countOf(kind))}.`);
  return [t.unchanged(outstanding - kinds.length + countOf('added'), outstanding), ...counts].join(' ');
}
