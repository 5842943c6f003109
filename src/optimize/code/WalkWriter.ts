import type { PlanNode } from '../../engine/plan/nodes';
import { dottedKeysIn } from '../../engine/run/dottedKeys';
import { closeGapsLater, transformLater } from '../../engine/run/outputEdits';
import type { RunField } from '../../engine/run/Run';
import { checkField } from '../../engine/run/steps';
import { castOutput, visit } from '../../engine/run/walk';
import { WILDCARD } from '../../support/paths';
import { isPlain } from '../../support/values';
import { isOrdinaryKey } from '../declarations';
import { BUILDS_OUTPUT, IS_FORM_PASS, KEEPS_UNKNOWN, REJECTS_UNKNOWN } from './compileFlags';
import { fullScan, shortScan } from './keyScans';
import { inChunks } from './chunks';
import { contextFreeNode, failFast } from './fastFailure';
import { RuleWriter } from './RuleWriter';
import { fieldAt, finishLeaf, hasOnlyKnownKeys, reach } from './runtime';
import { readsIsoDays } from './guards/readings';
import { isVisible } from './guards/GuardContext';
import type { Source } from './Source';
import { dottedCode, keyCode, type Key, type FieldVariables } from './FieldVariables';
import { demandNormalisedKeys, demandNormalisedValue } from './forms/normalised';
import { PrepareWriter } from './PrepareWriter';
import { writeRecord } from './writeRecord';

/** When a value certainly passes, what is then done, and how many steps are known to have passed otherwise. */
type Case = [holds: string, code: string, passed?: string];

/** The code that builds an object cannot be split, so beyond this many keys the walk is quicker. */
const MOST_OUTPUT_KEYS = 200;

/** The container that a node's children can be read from without the ordinary walk. */
function inlineShape({ children, each, traits }: PlanNode, buildsOutput: boolean): FieldVariables['shape'] {
  if (each) return children.length === 0 && traits.admitsList ? 'list' : undefined;
  if (buildsOutput && children.length > MOST_OUTPUT_KEYS) return undefined;
  const areOrdinary = children.every(({ key }) => isOrdinaryKey(key));
  return traits.hasChildren && areOrdinary && traits.admitsObject ? 'object' : undefined;
}

/**
 * Writes the walk over one plan as source text. The text only recognises values that certainly pass and hands
 * every other field to `visit`, so meaning and messages stay in the ordinary code.
 *
 * For `{ age: 'nullable|integer|min:18' }` it writes about this, where `root` is made only once a field needs it:
 *
 * ```js
 * if (data !== undefined && data !== null && data.constructor === Object) {
 *   const age = data['age'];
 *   const reading = typeof age === 'number' ? age : plainInteger(age);
 *   let result;
 *   if (age === undefined) {
 *   } else if (age === null || (typeof age === 'string' && isBlank(age))) result = null;
 *   else if (Number.isSafeInteger(reading) && reading >= 18) result = reading;
 *   else if (!failFast((root ??= begin(data)).run, ageRules, age, ['age'])) result = visit(fieldAt(root, 'age', ageNode, age));
 *   output = result === undefined ? {} : { age: result };
 * } else output = visit((root ??= begin(data)));
 * ```
 */
export class WalkWriter {
  readonly #preparing: PrepareWriter;
  readonly #rules: RuleWriter;
  readonly #buildsOutput: boolean;
  readonly #isFormPass: boolean;

  constructor(
    private readonly source: Source,
    private readonly flags: number,
    private readonly slots: readonly object[] | undefined,
    private readonly walkBranch: (field: RunField) => unknown,
  ) {
    this.#preparing = new PrepareWriter(source, flags, slots);
    this.#rules = new RuleWriter(source, flags, slots, this.#preparing);
    this.#buildsOutput = (flags & BUILDS_OUTPUT) > 0;
    this.#isFormPass = (flags & IS_FORM_PASS) > 0;
  }

  /** Code that checks `data` and assigns `output`; `begin` makes the field that `root` is to hold. */
  whole(node: PlanNode, begin: string): string {
    const variables = this.#declare(node, undefined, undefined, 'data', `(root??=${begin})`, []);
    return this.#prepare(variables) + this.#check(variables, 'output');
  }

  /** Code that checks the settled field in `root` and assigns `output`. */
  branch(node: PlanNode): string {
    const variables = this.#declare(node, undefined, undefined, 'root.sent', 'root', undefined);
    return `const ${variables.value}=root.value;${this.#preparing.read(variables)}${this.#check(variables, 'output')}`;
  }

  #declare(
    node: PlanNode,
    parent: FieldVariables | undefined,
    name: FieldVariables['name'],
    sent: string,
    fresh: string,
    keys: FieldVariables['keys'],
  ): FieldVariables {
    const [value, kept] = [this.source.variable(), this.source.variable()];
    const field = `(${kept}??=${this.source.bind(reach)}(${fresh},${value}))`;
    return {
      node,
      parent,
      name,
      sent,
      value,
      reading: node.traits.numeric || readsIsoDays(node.traits) ? this.source.variable() : undefined,
      keys,
      fresh,
      field,
      shape: inlineShape(node, this.#buildsOutput),
      children: new Map(),
      locals: [kept],
    };
  }

  /** A field below another, and the code that reads and prepares its value. */
  #open(parent: FieldVariables, node: PlanNode, key: Key, read: string): [FieldVariables, string] {
    const { bind } = this.source;
    const sent = this.source.variable();
    const fresh = `${bind(fieldAt)}(${parent.field},${keyCode(key, this.source)},${bind(node)},${sent})`;
    const name = typeof key === 'string' ? key : WILDCARD;
    const index = typeof key === 'string' ? undefined : key.index;
    const variables = {
      ...this.#declare(node, parent, name, sent, fresh, parent.keys && [...parent.keys, key]),
      index,
    };
    return [variables, `const ${sent}=${read};${this.#prepare(variables)}`];
  }

  #prepare(variables: FieldVariables): string {
    return this.#preparing.prepare(variables) + (this.#isFormPass ? demandNormalisedValue(this.source, variables) : '');
  }

  /** The statement for a value that the guards are unsure of. */
  #inDoubt(code: string): string {
    return this.#isFormPass ? 'return;' : code;
  }

  #assign(output: string, expression: string, hasEffects = false): string {
    if (this.#buildsOutput) return `${output}=${expression};`;
    return hasEffects ? `${expression};` : '';
  }

  /** Code that checks a field whose value has been read, and assigns `output`. */
  #check(variables: FieldVariables, output: string): string {
    const { bind } = this.source;
    const { node, value, shape } = variables;
    const { traits } = node;
    if (node.choice) return this.#assign(output, `${bind(this.walkBranch)}(${variables.fresh})`, true);
    const fallBack = `{${this.#assign(output, `${bind(visit)}(${variables.fresh})`, true)}}`;
    const isKept = this.#rules.isKept(variables);
    if (isKept === undefined || node.lazies.length + node.keyNodes.length > 0 || (traits.hasChildren && !shape))
      return fallBack;

    // Each case is a condition and its code; what meets none of them is walked.
    const cases: Case[] = [];
    const passesEmpty = this.#rules.passesEmpty(variables);
    const { absent, null: ofNull, blank } = node.empty;
    // An absent item of a list may be a hole, which is for the walk to say.
    const mayBeAbsent = (!shape || !absent.visitsChildren) && (node.allowsHole || typeof variables.name === 'string');
    if (absent.rules === 'none') cases.push([`${value}===undefined`, '']);
    else if (mayBeAbsent) cases.push([`${value}===undefined&&${passesEmpty}`, '']);
    const isNull = blank
      ? `(${value}===null||typeof ${value}==="string"&&!${isVisible(value, bind)})`
      : `(${value}===null)`;
    const isNullAllowed = ofNull?.rules === 'implicit';
    if (isNullAllowed) cases.push([`${isNull}&&${passesEmpty}`, this.#assign(output, 'null')]);
    const isNotNull = !ofNull || (isNullAllowed && passesEmpty === 'true') ? 'true' : `!${isNull}`;
    const [passes, code, passed = '0'] = shape
      ? this.#container(variables, output)
      : this.#leaf(variables, output, isNotNull);
    // A hook is announced even without an output, which makes the run start again with one.
    const transforms = node.finishers.some(({ kind }) => kind === 'hook' || this.#buildsOutput);
    cases.push([passes, transforms ? `${code}${bind(transformLater)}(${variables.field});` : code]);

    const chain = cases
      .map(([holds, code]) => (/&&\(?false\)?$/.test(holds) ? '' : `if(${holds}){${code}}else `))
      .join('');
    return `{let ${variables.locals.join()};${isKept === 'true' ? '' : `if(!(${isKept}))${this.#inDoubt(fallBack)}else `}${chain}${this.#inDoubt(this.#failFastOr(fallBack, variables, passed))}}`;
  }

  /** Code that reports the mistake in a value if it can without the walk, and else falls back. */
  #failFastOr(fallBack: string, variables: FieldVariables, passed: string): string {
    const { source } = this;
    const { node, keys, value } = variables;
    const contextFree = keys?.length && contextFreeNode(node, this.slots);
    if (!contextFree) return fallBack;
    let top = variables;
    while (top.parent) top = top.parent;
    const path = `[${keys.map((key) => keyCode(key, source)).join()}],${dottedCode(keys, source)}`;
    return `if(!${source.bind(failFast)}(${top.fresh}.run,${source.bind(contextFree)},${passed},${value},${path}))${fallBack}`;
  }

  #leaf(variables: FieldVariables, output: string, isNotNull: string): Case {
    const { bind } = this.source;
    const { lead, leadCount, isTyped, guard, calls, cast } = this.#rules.steps(variables);
    const leads = `${isTyped ? '' : `${variables.value}!==undefined&&`}${isNotNull}&&${lead}`;
    if (guard === 'false') return [leads, this.#assign(output, `${bind(finishLeaf)}(${variables.field})`, true)];
    const code = calls + this.#assign(output, cast ?? `${bind(castOutput)}(${variables.field},${variables.value})`);
    if (guard === 'true') return [leads, code];
    const isLed = this.source.variable();
    variables.locals.push(isLed);
    return [`(${isLed}=${leads})&&${guard}`, code, `${isLed}?${leadCount}:0`];
  }

  #container(variables: FieldVariables, output: string): Case {
    const { bind } = this.source;
    const { node, value } = variables;
    const [fits, children] =
      variables.shape === 'list'
        ? [`Array.isArray(${value})`, this.#items(variables, output)]
        : [this.#fitsObject(variables), this.#children(variables, output)];
    const { lead, guard, calls, cast } = this.#rules.steps(variables);
    const isSure = this.source.variable();
    const unsure = this.#inDoubt(`${bind(checkField)}(${variables.field},${bind(node.steps)});`);
    const ownRules = `const ${isSure}=${lead}&&${guard};if(${isSure}){${calls}}else ${unsure}`;
    const slowCast =
      node.casters.length > 0 ? this.#assign(output, `${bind(castOutput)}(${variables.field},${output})`) : '';
    return [fits, ownRules + children + (cast === value ? `if(!${isSure}){${this.#inDoubt(slowCast)}}` : slowCast)];
  }

  #fitsObject({ node, value }: FieldVariables): string {
    const { bind } = this.source;
    const isObject = `${value}!==undefined&&${value}!==null&&(${this.source.isLiteral(value)}||${bind(isPlain)}(${value}))${this.#hasNoDottedKey(node, value)}`;
    const rejects = node.unknownKeys ? node.unknownKeys === 'reject' : (this.flags & REJECTS_UNKNOWN) > 0;
    const keeps = node.unknownKeys ? node.unknownKeys === 'keep' : (this.flags & KEEPS_UNKNOWN) > 0;
    if (!rejects && !(keeps && this.#buildsOutput)) return isObject;
    return `${isObject}&&${bind(hasOnlyKnownKeys)}(${bind(node)},${value},${rejects})`;
  }

  /** The keys are searched only when a look-up by name has found one, or a field with unnamed ones below it is absent. */
  #hasNoDottedKey(node: PlanNode, record: string): string {
    const { source } = this;
    const hasWildcard = ({ each, children, hidesFields }: PlanNode): boolean =>
      each !== undefined || hidesFields || children.some((child) => hasWildcard(child.node));
    const unsuspicious = [
      ...node.nestedPaths.map((path) => `${record}[${source.bind(path)}]===undefined`),
      ...node.children.flatMap(({ key, node }) =>
        hasWildcard(node) ? `${source.member(record, key)}!==undefined` : [],
      ),
    ];
    if (unsuspicious.length === 0) return '';
    return `&&(${unsuspicious.join('&&')}||${source.bind(dottedKeysIn)}(${source.bind(node)},${record})===undefined)`;
  }

  #items(list: FieldVariables, output: string): string {
    const [index, result, hasGaps] = [this.source.variable(), this.source.variable(), this.source.variable()];
    const [item, opened] = this.#open(list, list.node.each!, { index }, `${list.value}[${index}]`);
    const check = `${opened}let ${result};${this.#check(item, result)}`;
    const loop = `for(let ${index}=0;${index}<${list.value}.length;${index}++)`;
    if (!this.#buildsOutput) return `${loop}{${check}}`;
    const store = `${output}[${index}]=${result};if(${result}===undefined)${hasGaps}=true;`;
    const closeGaps = `if(${hasGaps})${this.#inDoubt(`${this.source.bind(closeGapsLater)}(${list.field});`)}`;
    return `${output}=new Array(${list.value}.length);let ${hasGaps}=false;${loop}{${check}${store}}${closeGaps}`;
  }

  #children(record: FieldVariables, output: string): string {
    let opened = '';
    for (const { key, node } of record.node.children) {
      const [child, code] = this.#open(record, node, key, this.source.member(record.value, key));
      record.children.set(key, child);
      opened += code;
    }

    const results = new Map([...record.children.values()].map((child) => [child, this.source.variable()]));
    const steps = [...results].map(([child, result]) => {
      const check = this.#check(child, result);
      return child.node.isDeclared ? check : check + this.#assign(result, `${result}??undefined`);
    });
    const { source, flags } = this;
    const scan = this.#isFormPass
      ? fullScan(source, record.value, results, demandNormalisedKeys(source, record))
      : shortScan(source, record.value, results);
    if (this.#buildsOutput) steps.push(writeRecord(source, flags, record.value, results, output, scan));
    else if (this.#isFormPass) steps.push(scan[0]);
    return `${opened}let ${[...results.values(), source.variable()].join()};${inChunks(source, steps, record, [output, ...results.values()])}`;
  }
}
