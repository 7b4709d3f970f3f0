import { signed } from '../../../messages/language';
import type { Programme } from '../../../plan/programme/audit';
import { totalsOfJobs, timberRange } from '../../../plan/programme/totals';
import { useText, useVoice } from '../../state/language';
import { programmeScreenTexts } from './text';

/** The programme's own totals, each beside its difference from the calendar. */
export function Totals({ programme: { jobs, calendar, conesKg, yearCount } }: { readonly programme: Programme }) {
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const [own, planned] = [jobs, calendar].map((some) => ({
    ...totalsOfJobs(some),
    ...timberRange(some, yearCount),
  }));
  const figures = [
    ['busiest', 'm³', own.busiestM3, planned.busiestM3],
    ['timber', 'm³', own.volumeM3, planned.volumeM3],
    ['net', '€', own.net, planned.net],
    ['cones', 'kg', conesKg.programme, conesKg.calendar],
  ] as const;
  return (
    <dl className="programme-totals">
      {figures.map(([name, unit, value, inCalendar]) => (
        <div key={name}>
          <dt className="help">{t.totals[name]}</dt>
          <dd>
            <b data-total={name}>{`${voice.fixed(value)}\u00a0${unit}`}</b>{' '}
            <span className="help">
              {Math.abs(value - inCalendar) < 0.5
                ? t.asInCalendar
                : t.againstCalendar(signed(voice, value - inCalendar))}
            </span>
          </dd>
        </div>
      ))}
    </dl>
  );
}
