// npm run bench [-- PART… [--rivals]]; docs/performance.md gives the method.
import { cpus } from 'node:os';
import { benchBrowser } from './browser';
import { benchNeighbours } from './neighbours';
import { benchProgramme } from './programme';
import { benchReading } from './reading';
import { benchRelease } from './release';
import { benchCentury, benchRevision } from './revision';
import { benchSmallHoldings } from './small-holdings';
import { benchLimits, benchRivals, benchWholeStands } from './solvers';
import { benchSpecies } from './species';
import { benchWaits } from './waits';

const PARTS = {
  waits: benchWaits,
  programme: benchProgramme,
  revision: benchRevision,
  century: benchCentury,
  neighbours: benchNeighbours,
  reading: benchReading,
  species: benchSpecies,
  release: benchRelease,
  browser: benchBrowser,
  'small-holdings': benchSmallHoldings,
  rivals: benchRivals,
  'whole-stands': benchWholeStands,
  limits: benchLimits,
};
const asked = process.argv.slice(2).filter((word) => word !== '--rivals');
const unknown = asked.find((name) => !(name in PARTS));
if (unknown) {
  console.error(`There is no part “${unknown}”. Use any of: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}`);
for (const [name, run] of Object.entries(PARTS)) if (asked.length === 0 || asked.includes(name)) await run();
