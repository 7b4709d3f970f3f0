import { dequal } from 'dequal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textFile } from '../../../testing/cases';
import { anyKnownForest, anyLayout, layOut } from '../../../testing/layouts';
import { runs } from '../../../testing/runs';
import { groupBy } from '../../forest/group-by';
import { Grower } from '../../growth/grower';
import { DEFAULT_GROWTH } from '../../growth/source';
import { sumOf } from '../../plan/outlook';
import { emptyRegister } from '../../project/register';
import { withAnswers } from '../table/options';
import { answersTo, awaitsAnswer, keyOfDoubt } from './answers';
import { importForest } from './import-forest';

const grower = new Grower();

async function reading(text, options) {
  const tables = { stands: { files: [textFile(text)], options } };
  const { faults, notes, result } = await importForest(
    { tables, kept: emptyRegister(DEFAULT_GROWTH), startYear: 2026 },
    grower,
  );
  return { doubts: [...faults.stands, ...notes.stands.filter(awaitsAnswer)], stands: result.value?.stands };
}

const isTrue = (said, truth) =>
  Array.isArray(said) || typeof said !== 'object'
    ? dequal(said, truth)
    : Object.keys(said).every((key) => isTrue(said[key], truth?.[key]));

/** Answers each question with the true one of the answers on offer, and fails where there is none. */
async function answering({ text, truth }) {
  const asked = [];
  for (let options = {}; asked.length < 12;) {
    const { doubts, stands } = await reading(text, options);
    if (doubts.length === 0) return { stands, asked };
    const offered = doubts.flatMap((doubt) =>
      doubt.code === 'missingColumn'
        ? [{ doubt, changes: { columns: { [doubt.name]: truth.columns[doubt.name] } } }]
        : answersTo(doubt, 'stands').map(({ changes }) => ({ doubt, changes })),
    );
    const right = offered.find(({ changes }) => isTrue(changes, truth));
    expect(right, JSON.stringify(doubts[0])).toBeDefined();
    asked.push(keyOfDoubt(right.doubt));
    options = withAnswers(options, right.changes);
  }
  throw new Error(`The questions do not end: ${asked.join()}`);
}

test('a known forest in any layout is read rightly or asked about, and harmless columns raise no question', async () => {
  await fc.assert(
    fc.asyncProperty(anyKnownForest, anyLayout, async (forest, layout) => {
      const { stands, asked } = await answering(layOut(forest, layout));
      // Asking about everything would not do: a table that says what it is raises no question.
      const saysAll =
        layout.language !== 'it' && layout.isLabelled && layout.rows !== 'parts' && layout.trees[0] !== '';
      if (saysAll && !layout.hasBans && layout.volume?.[0] !== '') expect(asked).toEqual([]);
      const byStand = [...groupBy(stands, ({ id }) => parseInt(id)).values()];
      expect(byStand.map((parts) => sumOf(parts, ({ areaHa }) => areaHa))).toEqual(
        forest.map(({ areaHa }) => expect.closeTo(areaHa, 3)),
      );
      forest.forEach(({ age, site, treesHa, dgCm, volumeM3Ha, isProtected }, at) => {
        for (const part of byStand[at])
          expect(part).toMatchObject({
            ...{ age, site: String(site), treesHa: expect.closeTo(treesHa, 0), dgCm: expect.closeTo(dgCm, 1) },
            volumeM3Ha: layout.volume ? expect.closeTo(volumeM3Ha, 1) : null,
            harvestable: !(layout.hasBans && isProtected),
          });
      });
      expect(asked).toEqual((await answering(layOut(forest, { ...layout, harmless: [] }))).asked);
    }),
    { numRuns: Number(process.env.PINEA_RUNS ?? runs(400)) },
  );
});
