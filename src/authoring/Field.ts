import type { Violation } from '../messages/Violation';
import type { Failure } from '../messages/Failure';
import type { Settings } from '../options/settings';
import { ignoreRejection } from '../support/maybeAsync';
import { joinPath, WILDCARD, type PathSegment } from '../support/paths';
import { withoutBlankItems } from '../support/postedLists';
import { getOrCreate, isBlank, isList, isThenable, keysOf, readKey } from '../support/values';
import { describe, labelOfPath, type Described } from './describe';
import type { FieldContext, Interpreter } from './FieldContext';
import { nameIn, NO_RULES, type FieldNode, type Held, type Place } from './FieldNode';
import { childOf, gather, pathOf, peek, read, readPeers } from './reading';
import { referTo, type Reference } from './Reference';
import type { Services } from './Rule';
import type { FieldTraits } from './traits';
import { findTyped } from './typedValue';
import { Unreadable } from './Unreadable';

/** What the fields of one run share. */
export interface FieldRun {
  readonly data: unknown;
  readonly settings: Settings;
  /** What was worked out once and holds for the whole run. */
  memory?: Map<object, unknown> | undefined;
}

/** The methods that a field may call on its rules. */
interface Called {
  pick(field: FieldContext): number;
  open(field: FieldContext): FieldContext;
  prepare(value: unknown, field: FieldContext): unknown;
  prepareForm(value: unknown, field: FieldContext): unknown;
  passes(path: string, value: unknown, data: unknown, field: FieldContext): unknown;
  cast(value: unknown, field: FieldContext): unknown;
  excludes(field: FieldContext): boolean;
  measure(value: unknown, field: FieldContext, enough?: number): number | Promise<number> | undefined;
}

const NOW = {};

/** Whether a value counts as absent. */
export function isAbsent(value: unknown, { blanks }: Settings): boolean {
  return value === undefined || (blanks === 'absent' && isBlank(value));
}

/** One place in the data with the rules that hold there; it is the context that those rules get. */
export class Field<Node extends FieldNode = FieldNode, Run extends FieldRun = FieldRun> implements FieldContext {
  // Declared and assigned, because field initializers double the cost of making one.
  declare readonly run: Run;
  declare readonly parent: Field<Node, Run> | undefined;
  /** `undefined` at the root of a plan. */
  declare readonly key: PathSegment | undefined;
  /** The caller's rule objects, which the plan refers to by index. */
  declare readonly slots: readonly object[];
  declare node: Node;
  /** Where the rule that is being asked was declared. */
  declare place: Place;
  declare readonly sent: unknown;
  declare value: unknown;
  /** Its position in the order of visits; 0 until the walk visits it. */
  declare sequence: number;
  declare hasFailed: boolean;
  /** Some of its rules have yet to finish. */
  declare isPending: boolean;
  /** Set when this field represents all the matches of a wildcard. */
  declare matches?: readonly FieldContext[];
  /** Set on the root of an `anyOf` set or a `lazy` schema: the field whose value it checks. */
  declare opened?: Field<Node, Run>;
  /** The node that such a root started with. */
  declare private firstNode?: Node;
  /** Set when the `after` hook of a schema below it has failed. */
  declare hasFailedBelow?: boolean;
  /** Set when its value is its own key, as `keys()` checks it. */
  declare isKey?: boolean;
  /** Set when the field is excluded, so that only some of its rules run. */
  declare isExcluded?: boolean;
  /** Set, seldom, when a rule could not prepare the value. */
  declare unreadable?: [Held, Failure];
  declare private memory: Map<unknown, unknown> | undefined;

  constructor(
    run: Run,
    parent: Field<Node, Run> | undefined,
    key: PathSegment | undefined,
    slots: readonly object[],
    node: Node,
    sent: unknown,
  ) {
    this.run = run;
    this.parent = parent;
    this.key = key;
    this.slots = slots;
    this.node = node;
    this.place = node.place;
    this.sent = this.value = sent;
    this.sequence = 0;
    this.hasFailed = this.isPending = false;
    this.memory = undefined;
  }

  get path(): PathSegment[] {
    const { parent, key } = this;
    if (parent === undefined) return [];
    if (key === undefined) return parent.path;
    // Literals for the usual depths, since V8 allocates 17 elements on an array's first push.
    const above = parent.parent;
    if (above === undefined) return [key];
    if (parent.key !== undefined && above.parent === undefined) return [parent.key, key];
    const path = parent.path;
    return path.length === 2 ? [path[0]!, path[1]!, key] : (path.push(key), path);
  }

  get field(): string {
    return joinPath(this.path);
  }

  get name(): string | undefined {
    return nameIn(this.place);
  }

  get typed(): unknown {
    const { untrimmedForm } = this.run.settings;
    return untrimmedForm ? findTyped(this, untrimmedForm()) : this.sent;
  }

  get traits(): FieldTraits {
    return this.node.traits;
  }

  get data(): unknown {
    return this.run.data;
  }

  get options(): Settings {
    return this.run.settings;
  }

  get services(): Services {
    return this.run.settings.context;
  }

  get signal(): AbortSignal | undefined {
    return this.run.settings.signal;
  }

  get isForm(): boolean {
    return this.run.settings.form === true;
  }

  get language(): string {
    return this.options.locale?.text(['$language']) ?? 'en';
  }

  get now(): number {
    const { now = Date.now } = this.run.settings;
    return this.remember(NOW, () => Number(typeof now === 'function' ? now() : now));
  }

  // Getters of arrow functions, so that rules can destructure their context.
  get get(): (path: string) => unknown {
    return (path) => peek(this, referTo(path));
  }

  get label(): (path?: string) => string {
    return (path) => (path === undefined ? labelOfPath(this, this.path) : this.labelOf(referTo(path)));
  }

  /** The rule object itself, looked up in `slots` if `held` is an index. */
  ruleIn<Rule = Called>(held: Held): Rule {
    return (typeof held === 'number' ? this.slots[held] : held) as Rule;
  }

  /** Picks the rules that hold here, and prepares the value for them. */
  settle(decides = true): this {
    for (;;) {
      const { choice } = this.node;
      this.value = this.prepare(this.traits.untrimmed ? this.typed : this.sent);
      if (choice === undefined || !decides) return this;
      this.place = choice;
      this.node = choice.nodeFor(this.ruleIn(choice.rule).pick(this)) as Node;
    }
  }

  prepare(given: unknown): unknown {
    const { node, run, place: asking } = this;
    let value = !this.isKey && isAbsent(given, run.settings) ? undefined : given;
    if (value === undefined && node.isOptional) return value;
    const wasThere = value !== undefined;
    for (const { rule, place, method, isImplicit } of node.preparers[this.isForm ? 1 : 0]) {
      this.place = place ?? asking;
      const prepared: unknown = value !== undefined || isImplicit ? this.ruleIn(rule)[method](value, this) : value;
      this.place = asking;
      if (prepared instanceof Unreadable) {
        this.unreadable = [rule, prepared.failure];
        return value;
      }
      value = prepared;
    }
    // A rule has made the field absent, so it is now the turn of a default.
    if (value === undefined && wasThere) return this.prepare(undefined);
    return run.settings.blanks === 'absent' && node.holdsUncheckedItems ? withoutBlankItems(value, node.traits) : value;
  }

  cast(value: unknown): unknown {
    return !this.traits.isCast || this.passesCaster(value) ? this.castPassed(value) : value;
  }

  /** Only a value that has passed a `TypeRule` may be handed to its cast. */
  private passesCaster(value: unknown): boolean {
    const { afterCast, castWaits, casters } = this.node;
    const runsAll = this.options.only === undefined && !this.isExcluded;
    const isAsked = value === this.value && runsAll && afterCast!.includes(this.place);
    if (isAsked || castWaits || value === undefined || value === null) return isAsked;
    const verdict = this.ruleIn(casters[0]!.rule).passes(this.field, value, this.data, this);
    if (isThenable(verdict)) ignoreRejection(verdict);
    return verdict === true;
  }

  /** The output for a value that has passed the field's rules. */
  castPassed(value: unknown): unknown {
    for (const { rule } of this.node.casters) value = this.ruleIn(rule).cast(value, this);
    return value;
  }

  measure(value: unknown, enough?: number): number | Promise<number> | undefined {
    const { measurer } = this.node;
    return measurer && this.ruleIn(measurer.rule).measure(value, this, enough);
  }

  count(container: object): number {
    const { each } = this.node;
    const keys = isList(container) ? undefined : keysOf(container);
    const size = (keys ?? (container as unknown[])).length;
    if (each === undefined && !this.isForm) return size;
    const hasBlanks = each !== undefined && this.options.blanks === 'absent';
    const isPlainToSee = !each?.mayVanish && !hasBlanks && !(isList(container) && container.includes(undefined));
    if (isPlainToSee) return size;
    const holder = this.withValue(container);
    return (keys ?? keysOf(container)).filter((key) => !holder.below(key).settle().isLeftOut()).length;
  }

  /** Whether this is an `undefined` list item that its rules do not allow. Never true in a form. */
  isRefusedHole(): boolean {
    const { parent, key, run } = this;
    if (this.sent !== undefined || this.node.allowsHole || run.settings.form === true) return false;
    return (
      typeof key === 'number' && parent?.node.each !== undefined && isList(parent.value) && key < parent.value.length
    );
  }

  /** The first rule that excludes the field, if one does. */
  exclusion(): Node['exclusions'][number] | undefined {
    return this.node.exclusions.find((step) => this.ruleIn((this.place = step).rule).excludes(this));
  }

  twin(suffix: string): FieldContext {
    return childOf(this.parent ?? this, `${this.key ?? ''}${suffix}`);
  }

  read<Result>(reference: Reference, interpret: Interpreter<Result>): Result {
    return read(this, reference, interpret);
  }

  readPeers<Result>(interpret: Interpreter<Result>): Result {
    return readPeers(this, interpret);
  }

  readItems<Result>(container: object, interpret: Interpreter<Result>): Result {
    return gather(this.withValue(container), [WILDCARD], interpret);
  }

  remember<Value>(key: object, create: () => Value): Value {
    return getOrCreate((this.run.memory ??= new Map<object, unknown>()), key, create) as Value;
  }

  labelOf(reference: Reference): string {
    return labelOfPath(this, pathOf(this, reference));
  }

  labelOfValue(reference: Reference | undefined, value: string): string {
    return this.options.locale?.text(['values', ...(reference ? pathOf(this, reference) : this.path), value]) ?? value;
  }

  /** A failure of this field, put into words. */
  describe(failure: Failure, ruleCode: string, value: unknown, rule?: Described): Violation {
    return describe(this, failure, ruleCode, value, rule);
  }

  /** Works something out once for this field. */
  recall<Value>(key: unknown, create: () => Value): Value {
    return getOrCreate((this.memory ??= new Map<unknown, unknown>()), key, create) as Value;
  }

  /** A field that checks this one's value by other rules: beside it for a set of `anyOf`, or below it for a `lazy` schema. */
  open(node: Node, run: Run, slots = this.slots, isBelow = false): Field<Node, Run> {
    const root = new Field(run, isBelow ? this : this.parent, isBelow ? undefined : this.key, slots, node, this.value);
    root.opened = this;
    if (this.isKey) root.isKey = true;
    root.firstNode = node;
    return root;
  }

  /** A field whose value is one of this one's keys. */
  keyField(key: PathSegment, node: Node): Field<Node, Run> {
    const field = new Field(this.run, this, key, this.slots, node, String(key));
    field.isKey = true;
    return field;
  }

  /** This field under the same `anyOf` set, `lazy` schema or `keys()` rules as `model`. */
  openAs(model: this): Field<Node, Run> {
    if (model.opened === undefined) return this.parent!.keyField(this.key!, model.node);
    return this.open(model.firstNode!, this.run, model.slots, model.parent === model.opened).settle();
  }

  /** This field with another value. */
  withValue(container: unknown): Field<Node, Run> {
    return new Field(this.run, this.parent, this.key, this.slots, this.node, container);
  }

  /** Whether the output has nothing for this field. */
  isLeftOut(): boolean {
    return (this.value === undefined && !this.isRefusedHole()) || this.exclusion() !== undefined;
  }

  /** A new field for a key of this one, not yet settled. */
  below(key: PathSegment, sent = readKey(this.value, key)): Field<Node, Run> {
    const node = this.node.childNode(key);
    const lazy = node ? undefined : this.node.lazies[0];
    if (lazy && sent !== undefined) return (this.ruleIn(lazy.rule).open(this) as this).settle().below(key, sent);
    return new Field(this.run, this, key, this.slots, (node ?? NO_RULES) as Node, sent);
  }
}
