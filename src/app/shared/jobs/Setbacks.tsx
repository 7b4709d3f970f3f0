import { setbacksOf } from '../../../messages/programme';
import { Banner } from '../parts/layout';
import { useText, useVoice } from '../../state/language';
import { fixJob, setCap } from '../../state/programme';
import { jobTexts } from './text';
import type { Programmed } from './WithProgramme';

const MOST_WITH_BUTTONS = 4;

/** The choices that the programme does not keep. They stay saved, and named here, until the user takes them back. */
export function Setbacks({
  inputs,
  startYear,
  choices,
  programme,
  editable,
}: Programmed & { readonly editable?: boolean }) {
  const t = useText(jobTexts);
  const setbacks = setbacksOf(useVoice(), programme, {
    settings: inputs.settings,
    startYear,
    programme: choices,
  });
  const banners = setbacks.map(({ text, cap, job }) => {
    const takeBack = () => {
      if (cap) setCap(cap, null);
      if (job) fixJob(job, null);
    };
    const button = editable && (
      <button type="button" className="small" onClick={takeBack}>
        {cap ? t.liftCap : t.release}
      </button>
    );
    return (
      <Banner key={text} tone="warning" actions={button}>
        <p>{text}</p>
      </Banner>
    );
  });
  if (!editable || banners.length <= MOST_WITH_BUTTONS) return banners;
  return (
    <>
      {banners.slice(0, MOST_WITH_BUTTONS)}
      <details>
        <summary>{t.moreSetbacks(banners.length - MOST_WITH_BUTTONS)}</summary>
        <div className="stack">{banners.slice(MOST_WITH_BUTTONS)}</div>
      </details>
    </>
  );
}
