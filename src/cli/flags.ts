import { parseArgs } from 'node:util';
import { InputError } from './usage';

/** The flags given, by name without dashes. A flag that takes no value has the value ''. */
export class Flags {
  private readonly values = new Map<string, string[]>();

  constructor(args: readonly string[], withValue: readonly string[], switches: readonly string[] = []) {
    const options = Object.fromEntries(withValue.map((name) => [name, { type: 'string' } as const]));
    for (const token of parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'positional') throw new InputError(`“${token.value}” belongs to no flag. See pinea --help.`);
      if (token.kind !== 'option') continue;
      const { name, rawName, value } = token;
      if (!withValue.includes(name) && !switches.includes(name)) {
        throw new InputError(`This command has no flag ${rawName}. See pinea --help.`);
      }
      if (switches.includes(name) && value !== undefined) throw new InputError(`${rawName} takes no value.`);
      if (withValue.includes(name) && (!value || value.startsWith('--')))
        throw new InputError(`${rawName} needs a value after it.`);
      this.values.set(name, [...this.all(name), value ?? '']);
    }
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  all(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  text(name: string): string | undefined {
    if (this.all(name).length > 1) throw new InputError(`--${name} is given more than once. Keep one.`);
    return this.all(name).at(0);
  }

  number(name: string, min: number, max: number, whole = false): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = /^\d*[.,]?\d+$/.test(text) ? Number(text.replace(',', '.')) : NaN;
    if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
    throw new InputError(`--${name} must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}, not “${text}”.`);
  }

  choices<Choice extends string>(name: string, choices: readonly Choice[]): Choice[] {
    return this.all(name).map((text) => {
      const choice = choices.find((one) => one.toLowerCase() === text.toLowerCase());
      if (choice === undefined)
        throw new InputError(`--${name} cannot be “${text}”. Use one of: ${choices.join(', ')}.`);
      return choice;
    });
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    return this.text(name) === undefined ? undefined : this.choices(name, choices)[0];
  }

  /** For a flag written as KEY=VALUE. */
  pairs(name: string): [string, string][] {
    return this.all(name).map((text) => {
      const equals = text.indexOf('=');
      if (equals < 1) throw new InputError(`--${name} needs two parts joined by “=”, not “${text}”. See pinea --help.`);
      return [text.slice(0, equals), text.slice(equals + 1)];
    });
  }
}
