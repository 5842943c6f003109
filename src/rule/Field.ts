import { Violation } from '../errors/Violation';
import type { Failure } from '../messages/Failure';
import { labelFor, wordFailure } from '../messages/wording';
import type { Services } from './Rule';
import { joinPath, WILDCARD, type PathSegment, type Pattern } from '../support/paths';
import { getOrCreate, keysOf, readKey } from '../support/values';
import type { Field, Interpreter } from './FieldContext';
import { Findings } from '../run/Violations';
import { childNode, ROOT_SCOPE, type Place, type PlanNode } from '../plan/nodes';
import { referTo, type Reference } from './Reference';
import type { Run } from '../run/Run';
import type { Settings } from '../settings';
import { declareTraits, prepareValue, type FieldTraits } from './traits';

const NO_TRAITS = declareTraits([], false, false);
const NOWHERE: Place = { pattern: [], scope: ROOT_SCOPE, order: 0 };
const NO_PARAMS = Object.freeze({});
const [NOW, PEERS, TWIN, UNCACHED] = [{}, {}, {}, {}];
/** Text shorter than this is cheaper to interpret again than to remember. */
const LARGE_TEXT = 256;

interface Remembered {
  readonly source: unknown;
  readonly result: unknown;
}

/** The position of the walk, and what a rule can see from there. */
export class Cursor implements Field {
  traits = NO_TRAITS;
  place = NOWHERE;
  /** How many of `keys` lead to the field; later ones are left over from deeper fields. */
  depth = 0;
  sequence = 0;
  hasFailed = false;

  constructor(
    readonly run: Run,
    readonly keys: PathSegment[],
  ) {}

  get path(): PathSegment[] {
    return this.keys.slice(0, this.depth);
  }

  get field(): string {
    return joinPath(this.path);
  }

  get pattern(): Pattern {
    return this.place.pattern.slice(this.place.scope.depth);
  }

  get data(): unknown {
    return this.run.data;
  }

  get settings(): Settings {
    return this.run.settings;
  }

  get services(): Services {
    return this.run.settings.context;
  }

  get isForm(): boolean {
    return this.run.settings.form === true;
  }

  get now(): number {
    const { now = Date.now } = this.run.settings;
    return this.remember(NOW, () => Number(typeof now === 'function' ? now() : now));
  }

  // Getters of arrow functions, so that rules can destructure their context.
  get get(): (path: string) => unknown {
    return (path) => this.#interpret(UNCACHED, this.#bind(referTo(path)), (value) => value);
  }

  get label(): (path?: string) => string {
    return (path) =>
      path === undefined ? labelFor(this.run.settings, this.path, this.place.scope) : this.labelOf(referTo(path));
  }

  labelOf(reference: Reference): string {
    return labelFor(this.run.settings, this.#bind(reference), this.place.scope);
  }

  labelOfValue(reference: Reference, value: string): string {
    return this.run.settings.locale?.find(['values', ...this.#bind(reference), value]) ?? value;
  }

  read<Result>(reference: Reference, interpret: Interpreter<Result>): Result {
    return this.#interpret(reference, this.#bind(reference), interpret);
  }

  readPeers<Result>(interpret: Interpreter<Result>): Result {
    // The peers lie within the innermost schema in which the field has a wildcard above it.
    const { pattern } = this.place;
    let { scope } = this.place;
    while (scope.outer && !pattern.includes(WILDCARD, scope.depth)) scope = scope.outer;
    return this.#interpret(PEERS, [...this.keys.slice(0, scope.depth), ...pattern.slice(scope.depth)], interpret);
  }

  readItems<Result>(list: readonly unknown[], interpret: Interpreter<Result>): Result {
    const each = this.path.reduce(childNode, this.run.root)?.each;
    return interpret(each ? list.map((item) => this.prepare(item, each)) : list, each?.traits ?? NO_TRAITS, true);
  }

  readTwin<Result>(suffix: string, interpret: Interpreter<Result>): Result {
    const path = this.path;
    path.push(`${path.pop() ?? ''}${suffix}`);
    return this.#interpret(TWIN, path, interpret);
  }

  snapshot(run = this.run): Cursor {
    const copy = new Cursor(run, this.path);
    copy.traits = this.traits;
    copy.place = this.place;
    copy.depth = this.depth;
    copy.sequence = this.sequence;
    return copy;
  }

  /** The value as the rules of a node see it. */
  prepare(value: unknown, { traits }: PlanNode): unknown {
    const { isForm } = this;
    if (!isForm || typeof value !== 'object' || traits.formPreparers.length === 0) {
      return prepareValue(value, traits, isForm);
    }
    // Turning numbered keys into a list takes a pass over them, which each row must not repeat.
    const prepared = this.remember(traits, () => new Map<unknown, unknown>());
    return getOrCreate(prepared, value, () => prepareValue(value, traits, true));
  }

  /** A failure of this field, put into words. */
  describe(failure: Failure, ruleCode: string, value: unknown): Violation {
    const { path, place } = this;
    const code = failure.code ?? ruleCode;
    const name = failure.code === undefined ? place.name : undefined;
    const message = wordFailure(this.run.settings, { path, scope: place.scope, code, name, failure }, value);
    return new Violation(path, code, failure.params ?? NO_PARAMS, message);
  }

  /** Records a failure of this field. */
  report(failure: Failure, ruleCode: string, value: unknown): void {
    this.hasFailed = true;
    const findings = (this.run.findings ??= new Findings(this.run.settings));
    findings.add(this.describe(failure, ruleCode, value), this.place.order, this.sequence);
  }

  remember<Value>(key: object, create: () => Value): Value {
    return getOrCreate((this.run.memory ??= new Map<object, unknown>()), key, create) as Value;
  }

  /** Points the cursor at a rule of the field that `keys` lead to. */
  aim(node: PlanNode, place: Place): this {
    this.traits = node.traits;
    this.depth = node.depth;
    this.place = place;
    return this;
  }

  /** Picks the rules that hold for the field at `keys`, where its node has a `when`. */
  decide(planned: PlanNode): PlanNode {
    let node = planned;
    while (node.choice) node = node.choice.nodeFor(node.choice.holds(this.aim(node, node.choice)));
    return node;
  }

  #decideAt(node: PlanNode, path: Pattern): PlanNode {
    return new Cursor(this.run, path.slice(0, node.depth) as PathSegment[]).decide(node);
  }

  /** The path from the root that a reference means here; wildcards that cannot bind stay. */
  #bind({ pattern, binds }: Reference): Pattern {
    const { pattern: own, scope } = this.place;
    const path: Pattern[number][] = this.keys.slice(0, scope.depth);
    let star = scope.depth - 1;
    for (let position = 0; position < pattern.length; position++) {
      let segment = pattern[position]!;
      if (segment === WILDCARD && (binds?.(position, this.pattern) ?? true)) {
        const next = own.indexOf(WILDCARD, star + 1);
        if (next >= 0) segment = this.keys[(star = next)]!;
      }
      path.push(segment);
    }
    return path;
  }

  #interpret<Result>(key: object, path: Pattern, interpret: Interpreter<Result>): Result {
    // A `when` reads fields through `get`, which therefore decides none, or two could wait for each other.
    const decides = key !== UNCACHED;
    let node = this.run.root;
    if (decides && node?.choice) node = this.#decideAt(node, path);
    let source = this.run.data;
    let at = 0;
    for (; at < path.length && path[at] !== WILDCARD; at++) {
      const segment = path[at] as PathSegment;
      source = readKey(node ? this.prepare(source, node) : source, segment);
      node = childNode(node, segment);
      if (decides && node?.choice) node = this.#decideAt(node, path);
    }

    const isLarge = typeof source === 'string' ? source.length > LARGE_TEXT : typeof source === 'object' && source;
    const known = isLarge && key !== UNCACHED && this.remember(this.place, () => new Map<object, Remembered>());
    const last = known ? known.get(key) : undefined;
    // Without this, every row would scan the same large value again.
    if (last && last.source === source) return last.result as Result;

    let result: Result;
    if (at === path.length) {
      result = interpret(node ? this.prepare(source, node) : source, node?.traits ?? NO_TRAITS, false);
    } else {
      const matches: unknown[] = [];
      result = interpret(matches, this.#collect(source, node, path, at, matches) ?? NO_TRAITS, true);
    }
    if (known) known.set(key, { source, result });
    return result;
  }

  /** Gathers every value that the rest of a path matches, and gives the traits of their field. */
  #collect(raw: unknown, node: PlanNode | undefined, path: Pattern, at: number, matches: unknown[]) {
    const value = node ? this.prepare(raw, node) : raw;
    if (at === path.length) {
      if (value !== undefined) matches.push(value);
      return node?.traits;
    }
    let traits: FieldTraits | undefined;
    for (const key of path[at] === WILDCARD ? keysOf(value) : [path[at] as PathSegment]) {
      traits = this.#collect(readKey(value, key), childNode(node, key), path, at + 1, matches) ?? traits;
    }
    return traits;
  }
}
