import { useEffect, useRef, useState, type DragEvent, type KeyboardEvent } from 'react';
import { blocksOf } from '../../../forest/forest';
import { groupBy } from '../../../forest/group-by';
import { capitalised } from '../../../messages/language';
import { programmeTexts } from '../../../messages/programme';
import { operationText, terms } from '../../../messages/terms';
import { sumOf } from '../../../plan/outlook';
import { keyOfJob } from '../../../plan/programme/choices';
import type { Job } from '../../../plan/programme/jobs';
import { KIND_LOOKS, KINDS } from '../../shared/jobs/kinds';
import { Card, Scroller } from '../../shared/parts/layout';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { lookAtYear } from '../../state/view';
import { programmeScreenTexts } from './text';
import { fixedYearOf, moveJob, pickJob, stateOf, usePickedJob, windowOf, type ProgrammeView } from './view';

/** The year's table has the rest, and the block picker the other blocks. */
const MOST_CHIPS = 12;
const MOST_BLOCKS = 12;

const byImportance = (a: Job, b: Job) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || b.volumeM3 - a.volumeM3;

/** A row for each block and a cell for each year, with the jobs that it has room for. The picked one always has. */
function layOut({ jobs, stands, block, programme }: ProgrammeView, picked: Job | undefined) {
  const blocks = block === null ? blocksOf(stands) : [];
  const apart = blocks.length > 0 && blocks.length <= MOST_BLOCKS;
  const byRow = groupBy(jobs, ({ standIndex }) => (apart ? stands[standIndex].block : null));
  return (apart ? [...blocks, ...(byRow.has('') ? [''] : [])] : [null]).map((name) => {
    const byTime = groupBy(byRow.get(name) ?? [], ({ time }) => time);
    const cells = Array.from({ length: programme.yearCount }, (_, time) => {
      const all = (byTime.get(time) ?? []).sort(byImportance);
      return { count: all.length, shown: all.filter((job, place) => place < MOST_CHIPS || job === picked) };
    });
    return { name, cells };
  });
}

interface ChipProps {
  readonly job: Job;
  readonly view: ProgrammeView;
  readonly picked: boolean;
  /** The board is one stop for the Tab key. */
  readonly tabbable: boolean;
  readonly onDrag: (job: Job | undefined) => void;
}

function Chip({ job, view, picked, tabbable, onDrag }: ChipProps) {
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const fixed = useProject(
    ({ programme }) => fixedYearOf(programme, job, view.startYear) === view.startYear + job.time,
  );
  const name = capitalised(programmeTexts(voice).job(operationText(voice, job.operation), job.stand));
  const state = stateOf(view, job);
  const label = [
    name,
    view.startYear + job.time,
    ...(state && state !== 'open' ? [t.states[state].toLowerCase()] : fixed ? [t.fixed.toLowerCase()] : []),
  ].join(', ');
  const { colour, sign } = KIND_LOOKS[job.kind];
  const startDrag = ({ dataTransfer }: DragEvent) => {
    // Firefox drags nothing without data.
    dataTransfer.setData('text/plain', name);
    onDrag(job);
  };
  // Not a button, since Firefox has long refused to drag those.
  return (
    <span
      role="button"
      className={fixed ? 'job fixed' : 'job'}
      style={{ background: colour }}
      tabIndex={tabbable ? 0 : -1}
      aria-label={label}
      aria-pressed={picked}
      title={label}
      draggable={windowOf(view, job).length > 1}
      data-sign={state === 'done' ? '✓' : state === 'begun' ? '◐' : sign}
      data-progress={state}
      onDragStart={startDrag}
      onDragEnd={() => onDrag(undefined)}
      onClick={() => pickJob(job)}
    >
      <b>{job.stand}</b>
      {job.volumeM3 > 0 ? voice.fixed(job.volumeM3) : <span>{operationText(voice, job.operation)}</span>}
    </span>
  );
}

function Legend({ jobs }: { readonly jobs: readonly Job[] }) {
  const t = useText(programmeScreenTexts);
  return (
    <ul className="legend">
      {KINDS.filter((kind) => jobs.some((job) => job.kind === kind)).map((kind) => (
        <li key={kind}>
          <span className="job" style={{ background: KIND_LOOKS[kind].colour }} data-sign={KIND_LOOKS[kind].sign} />
          {t.kinds[kind]}
        </li>
      ))}
      <li>
        <span className="job fixed" data-sign={'\u00a0'} />
        {t.fixed}
      </li>
    </ul>
  );
}

export function JobBoard({ view }: { readonly view: ProgrammeView }) {
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const { jobs, startYear } = view;
  const picked = usePickedJob(view);
  const [dragged, setDragged] = useState<Job>();
  const rows = layOut(view, picked);
  const inOrder = rows.flatMap(({ cells }) => cells.flatMap(({ shown }) => shown));
  const current = picked && inOrder.includes(picked) ? picked : inOrder.at(0);
  const targets = dragged ? windowOf(view, dragged) : [];

  // A moved job is a new element in another cell, and the keyboard must not lose it.
  const table = useRef<HTMLTableElement>(null);
  const hasKeyboard = useRef(false);
  useEffect(() => {
    if (hasKeyboard.current) table.current?.querySelector<HTMLElement>('.job[tabindex="0"]')?.focus();
  }, [current]);

  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, Enter: 0, ' ': 0 }[event.key];
    if (!current || step === undefined) return;
    event.preventDefault();
    if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') {
      // The programme on screen may be a key press behind.
      const year = fixedYearOf(useProject.getState().programme, current, startYear) ?? startYear + current.time;
      const open = windowOf(view, current).filter((time) => step * (startYear + time - year) > 0);
      const time = open.at(step > 0 ? 0 : -1);
      if (time !== undefined) moveJob(current, time);
    } else pickJob(inOrder.at((inOrder.indexOf(current) + step) % inOrder.length) ?? current);
  };
  const dropOn = (time: number) =>
    dragged &&
    targets.includes(time) && {
      className: 'target',
      onDragOver: (event: DragEvent) => event.preventDefault(),
      onDrop: () => {
        setDragged(undefined);
        moveJob(dragged, time);
      },
    };

  if (jobs.length === 0) return <Card title={t.board} note={t.noJobs} className="job-board" />;
  return (
    <Card
      title={t.board}
      note={view.adoption ? t.adoptedBoardHelp : t.boardHelp}
      actions={<Legend jobs={jobs} />}
      className="job-board"
    >
      <Scroller label={t.board}>
        <table ref={table} data-dragging={dragged !== undefined}>
          <thead>
            <tr>
              {rows[0].name !== null && <td />}
              {rows[0].cells.map((_, time) => (
                <th key={time} scope="col" {...dropOn(time)}>
                  <button
                    type="button"
                    className="quiet small"
                    aria-pressed={time === view.time}
                    onClick={() => lookAtYear(time)}
                  >
                    <b>{startYear + time}</b>
                    {voice.fixed(sumOf(jobs, (job) => (job.time === time ? job.volumeM3 : 0)))}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody
            onKeyDown={onKeyDown}
            onFocus={() => (hasKeyboard.current = true)}
            onBlur={({ target }) =>
              queueMicrotask(
                () =>
                  (hasKeyboard.current &&=
                    !target.isConnected || table.current?.contains(document.activeElement) === true),
              )
            }
          >
            {rows.map(({ name, cells }) => (
              <tr key={name}>
                {name !== null && <th scope="row">{name ? terms(voice).block(name) : t.noBlock}</th>}
                {cells.map(({ count, shown }, time) => (
                  <td key={time} {...dropOn(time)}>
                    {shown.map((job) => (
                      <Chip
                        key={keyOfJob(job) + String(job.followsCut)}
                        {...{ job, view }}
                        picked={job === picked}
                        tabbable={job === current}
                        onDrag={setDragged}
                      />
                    ))}
                    {count > shown.length && <span className="help">{t.more(count - shown.length)}</span>}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </Card>
  );
}
