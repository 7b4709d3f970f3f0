import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from 'vitest';
import { jsonAt, textFile } from '../testing/cases';
import { inScratchFolder, pinea, PINEA } from '../testing/command';
import { inProject } from '../testing/paths';
import { readSettings } from '../src/files/project/read-settings';

const pages = [
  'README.md',
  ...readdirSync(inProject('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const text = pages.map((page) => readFileSync(inProject(page), 'utf8')).join('\n');
const blocks = (language) =>
  [...text.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, block]) => block);
const commands = blocks('sh')
  .flatMap((block) => block.trim().split('\n'))
  .map((line) => line.replace(/\s+#.*/, ''));

/** A shell as a user has it, without what npm adds for the test run. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cafile|cache)$)|NODE_ENV$)/i.test(name)),
);

async function expectServesTheApp(command, cwd) {
  const server = spawn(command, { shell: true, cwd, env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    let url;
    for await (const line of createInterface(server.stdout))
      if ((url = /http:\S+/.exec(stripVTControlCharacters(line))?.[0])) break;
    expect(await (await fetch(url)).text()).toContain('<title>Pinea Planner</title>');
  } finally {
    if (server.exitCode === null) await Promise.all([once(server, 'exit'), process.kill(-server.pid)]);
  }
}

test.each([...new Set(commands.filter((line) => line.startsWith('pinea')))])('%s', { tags: 'slow' }, (line) =>
  inScratchFolder(async (at) => {
    for (const folder of ['example', 'fixtures']) cpSync(inProject(folder), at(folder), { recursive: true });
    const command = line.replace('pinea', `"${process.execPath}" "${PINEA}"`);
    if (line.includes('--port')) await expectServesTheApp(command.replace(/--port \d+/, '--port 0'), at());
    else
      expect(spawnSync(command, { shell: true, cwd: at(), encoding: 'utf8' })).toMatchObject({
        status: 0,
        stdout: expect.stringContaining('Net present value'),
      });
  }),
);

const anchorsIn = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

test('every script and flag that the docs name exists, and every link leads somewhere', () => {
  const { scripts } = jsonAt(inProject('package.json'));
  for (const [, script] of text.matchAll(/npm run ([\w:]+)/g)) expect(scripts).toHaveProperty(script);
  const help = pinea('--help').stdout;
  for (const [, flag] of text.matchAll(/`--(?:yields-(?=\w))?([a-z-]+)/g))
    expect(help).toMatch(new RegExp(`--(yields-)?${flag}`));
  for (const page of pages) {
    for (const [link, path, anchor] of readFileSync(inProject(page), 'utf8').matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)) {
      const target = path ? inProject(page, '..', path) : inProject(page);
      expect(existsSync(target) && (!anchor || anchorsIn(target).includes(anchor)), page + link).toBe(true);
    }
  }
});

test('the settings shown in the docs are valid', () => {
  expect(blocks('json').map((block) => readSettings(textFile(block)).ok)).toEqual([true, true]);
});

describe('from a fresh clone', { tags: 'slow', timeout: 900_000 }, () => {
  const inFreshClone = (work) =>
    inScratchFolder((at) => {
      const files = execSync('git ls-files -z --cached --others --exclude-standard', {
        cwd: inProject(),
        encoding: 'utf8',
      }).split('\0');
      for (const file of files.filter((name) => name && existsSync(inProject(name))))
        cpSync(inProject(file), at('clone', file));
      const run = (command, cwd = at('clone')) =>
        execSync(command, { cwd, env: { ...env, npm_config_prefix: at('global') }, encoding: 'utf8', stdio: 'pipe' });
      run('git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm test');
      mkdirSync(at('global/lib'), { recursive: true });
      return work(at, run);
    });

  async function expectBothCommands(at, run, command) {
    expect(
      run(`"${command}" solve --stands "${inProject('example/stands.csv')}" --out plan --also xlsx`, at()),
    ).toContain('Achievement score');
    await expectServesTheApp(`"${command}" --port 0`, at());
  }

  test('npm start serves the app, the packed package installs, and the developers’ commands run', () =>
    inFreshClone(async (at, run) => {
      await expectServesTheApp('npm start -- --port 0', at('clone'));
      for (const line of commands.filter((command) => /^npm (pack|install)/.test(command))) run(line);
      await expectBothCommands(at, run, at('global/bin/pinea'));

      await expectServesTheApp('npm run dev', at('clone'));
      run('npx tsx scripts/make-example.ts');
      expect(run('git status --porcelain')).toBe('');
      expect(run('PINEA_BENCH_CAP=1 npm run bench -- whole-stands')).toMatch(/\| 10000 \| .* s, /);
    }));

  test.each([
    ['globally', '--global', 'global/bin/pinea'],
    ['into a project', '', 'user/node_modules/.bin/pinea'],
  ])('a git URL installs %s', (_, flag, command) =>
    inFreshClone(async (at, run) => {
      mkdirSync(at('user'));
      run('npm init --yes', at('user'));
      run(`npm install ${flag} "git+file://${at('clone')}"`, at('user'));
      await expectBothCommands(at, run, at(command));
    }),
  );
});
