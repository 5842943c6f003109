import type { Catalogue } from '../messages/catalogue';
import { PathTable } from '../messages/PathTable';
import type { Texts } from '../messages/templates';
import type { CallOptions, Limits, SetupOptions, UnknownKeys } from './CallOptions';
import type { Services } from '../authoring/Rule';
import { NO_TEXT_PATHS } from '../support/files/uploads';
import { splitInputName, splitPath, type Pattern } from '../support/paths';
import { suggestSpelling } from '../support/spelling';
import { canonicalTimeZone } from '../support/timeZones';
import { getOrCreate, isList, isRecord } from '../support/values';

type PlainOption =
  | 'blanks'
  | 'signal'
  | 'lookup'
  | 'stopOnFirstFailure'
  | 'form'
  | 'uploadDirs'
  | 'now'
  | 'resolver'
  | 'compile'
  | 'names'
  | 'meta'
  | 'inputLocale';

/** Written as a method, so that it may name the types of the rule and the fields, which import this file. */
type BatchAsker = { ask(rule: object, fields: readonly object[]): PromiseLike<readonly unknown[]> }['ask'];

/** Options after checking and merging. */
export interface Settings extends Texts, Pick<SetupOptions, PlainOption> {
  readonly context: Services;
  readonly unknownKeys: UnknownKeys;
  readonly timeZone: string;
  readonly limits: Limits;
  readonly only: readonly Pattern[] | undefined;
  /** A client chose the fields of `only`, so one without rules is no mistake in the program. */
  readonly onlyFromClient: boolean;
  /** Gives the posted form with its outer spaces; set only if reading it trimmed any. */
  readonly untrimmedForm: (() => unknown) | undefined;
  /** Asks a batch rule in place of the run, so that the rows of a table can share one call. */
  readonly askBatch: BatchAsker | undefined;
}

/** Every key is listed so that all settings share one shape. */
export const DEFAULT_SETTINGS: Settings = {
  aliases: undefined,
  messages: undefined,
  kernelMessages: undefined,
  labels: undefined,
  locale: undefined,
  english: undefined,
  context: /* @__PURE__ */ Object.freeze({}),
  lookup: undefined,
  unknownKeys: 'strip',
  blanks: undefined,
  only: undefined,
  stopOnFirstFailure: false,
  form: undefined,
  uploadDirs: undefined,
  timeZone: 'UTC',
  now: undefined,
  limits: {
    errors: 10_000,
    depth: 64,
    formFields: 10_000,
    bodyBytes: 2 ** 20,
    multipartBytes: 20 * 2 ** 20,
    concurrency: 16,
  },
  resolver: undefined,
  signal: undefined,
  compile: undefined,
  names: undefined,
  meta: undefined,
  inputLocale: undefined,
  onlyFromClient: false,
  untrimmedForm: undefined,
  askBatch: undefined,
};

/** Deeper than this, our own recursion could overflow the stack. */
const MAX_DEPTH_LIMIT = 1000;
const localeTables = new WeakMap<object, PathTable>();

function expect(holds: unknown, option: string, what: string): asserts holds {
  if (!holds) throw new TypeError(`The option "${option}" must be ${what}.`);
}

function expectKnown(name: string, known: object, advice = ''): void {
  if (!Object.hasOwn(known, name)) {
    throw new TypeError(`There is no option "${name}".${suggestSpelling(name, Object.keys(known))}${advice}`);
  }
}

function readTexts(value: unknown, base: Settings, name: string): PathTable {
  expect(isRecord(value), name, 'an object of texts');
  return new PathTable(value as Catalogue, base[name as 'aliases' | 'messages']);
}

/** Asking `Intl` takes microseconds, too long for an option that each request may set. */
const knownTags = new Set<string>();

function isLanguageTag(tag: string): boolean {
  if (knownTags.has(tag)) return true;
  try {
    if (Intl.NumberFormat.supportedLocalesOf(tag).length === 0) return false;
  } catch {
    return false;
  }
  if (knownTags.size < 500) knownTags.add(tag);
  return true;
}

function readFlag(value: unknown, _base: Settings, name: string): boolean {
  expect(typeof value === 'boolean', name, 'true or false');
  return value;
}

const READERS: Record<keyof SetupOptions, (value: unknown, base: Settings, name: string) => unknown> = {
  aliases: readTexts,
  messages: readTexts,
  stopOnFirstFailure: readFlag,
  form: readFlag,
  compile: readFlag,
  meta(value, _base, name) {
    expect(isRecord(value), name, 'an object');
    const { id = 'id', title = '', description = '', examples = [], deprecated = false, ...others } = value;
    const areTexts = [id, title, description].every((text) => typeof text === 'string');
    const isValid =
      areTexts && id !== '' && isList(examples) && typeof deprecated === 'boolean' && Object.keys(others).length === 0;
    expect(
      isValid,
      name,
      '{ id: string, title: string, description: string, examples: [], deprecated: boolean }, or a part of that',
    );
    return value;
  },
  inputLocale(value, _base, name) {
    expect(
      typeof value === 'string' && isLanguageTag(value),
      name,
      'a language tag that this runtime knows, such as "de" or "en-US"',
    );
    return value;
  },
  names(value, base, name) {
    expect(
      isRecord(value) && Object.values(value).every((one) => typeof one === 'function'),
      name,
      'an object of Rule classes or factories',
    );
    return base.names ? { ...base.names, ...value } : value;
  },
  locale(value, _base, name) {
    expect(typeof value === 'object' && value, name, 'a catalogue, such as the export of "rulebag/locales/de"');
    const { default: exported } = value as Catalogue;
    return getOrCreate(localeTables, value, () => new PathTable((isRecord(exported) ? exported : value) as Catalogue));
  },
  context(value, base, name) {
    expect(typeof value === 'object' && value, name, 'an object of services');
    if (base.context === DEFAULT_SETTINGS.context) return value;
    // Read through, so that lazy services stay lazy and class instances keep their getters.
    const layer = value as Services;
    return new Proxy(Object.create(null) as Services, {
      get: (_, key: string) => (key in layer ? layer : base.context)[key],
      has: (_, key) => key in layer || key in base.context,
    });
  },
  lookup(value, _base, name) {
    expect(isRecord(value) && typeof value.find === 'function', name, 'a lookup from "rulebag/database"');
    return value;
  },
  unknownKeys(value, _base, name) {
    expect(value === 'strip' || value === 'reject' || value === 'keep', name, '"strip", "reject" or "keep"');
    return value;
  },
  labels(value, _base, name) {
    expect(
      value === 'words' || value === 'paths' || typeof value === 'function',
      name,
      '"words", "paths" or a function',
    );
    return value;
  },
  only(value, _base, name) {
    expect(isList(value) && value.every((path) => typeof path === 'string'), name, 'a list of paths');
    // An input's name stays whole until the data says which row it means.
    return value.map((path) => (splitInputName(path) ? [path] : splitPath(path)));
  },
  signal(value, _base, name) {
    expect(typeof (value as AbortSignal | null)?.aborted === 'boolean', name, 'an AbortSignal');
    return value;
  },
  blanks(value, _base, name) {
    expect(value === 'absent' || value === 'keep', name, '"absent" or "keep"');
    return value;
  },
  uploadDirs(value, _base, name) {
    expect(isList(value) && value.every((folder) => folder && typeof folder === 'string'), name, 'a list of folders');
    return value;
  },
  timeZone(value, _base, name) {
    expect(typeof value === 'string' && canonicalTimeZone(value), name, 'a zone such as "Europe/Oslo"');
    return value;
  },
  now(value, _base, name) {
    const isMoment = typeof value !== 'string' && !Number.isNaN(new Date(value as number).getTime());
    expect(typeof value === 'function' || isMoment, name, 'a Date, a timestamp or a function that gives one');
    return value;
  },
  resolver(value, _base, name) {
    expect(typeof value === 'function', name, 'a function');
    return value;
  },
  limits(value, base, name) {
    expect(isRecord(value), name, 'an object');
    const limits = { ...base.limits };
    for (const [limit, bound] of Object.entries(value)) {
      expectKnown(limit, limits);
      if (bound === undefined) continue;
      const most = limit === 'depth' ? MAX_DEPTH_LIMIT : Infinity;
      expect(typeof bound === 'number' && bound >= 1 && bound <= most, `limits.${limit}`, `from 1 to ${most}`);
      limits[limit as keyof Limits] = bound;
    }
    return limits;
  },
};

/** Lays options over settings; `handled` names one option that the caller has dealt with. */
export function applyOptions(base: Settings, options: SetupOptions | undefined, handled?: string): Settings {
  if (options === undefined) return base;
  if (!isRecord(options)) throw new TypeError('Options must be an object.');
  const settings: Record<string, unknown> = { ...base };
  for (const name of Object.keys(options)) {
    if (name === handled) continue;
    if (name === 'kernel')
      throw new TypeError('There is no option "kernel" here. Give it to new Schema() or new Validator() of "rulebag".');
    expectKnown(name, READERS, ' Rules go to setRules(), or first in new Schema().');
    const value = options[name];
    if (value !== undefined) settings[name] = READERS[name as keyof CallOptions](value, base, name);
  }
  return settings as unknown as Settings;
}

const [clientSettings, formSettings] = [new WeakMap<Settings, Settings>(), new WeakMap<Settings, Settings>()];

/** The settings for data that a client sent, in which text is a path only where `uploadDirs` says so. */
export function forClients(settings: Settings): Settings {
  return settings.uploadDirs
    ? settings
    : getOrCreate(clientSettings, settings, () => ({ ...settings, uploadDirs: NO_TEXT_PATHS }));
}

/** The settings for a posted form. */
export function forForms(settings: Settings): Settings {
  if (settings.form && settings.uploadDirs) return settings;
  return getOrCreate(formSettings, settings, () => ({
    ...settings,
    form: true,
    uploadDirs: settings.uploadDirs ?? NO_TEXT_PATHS,
  }));
}
