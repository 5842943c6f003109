import type { MaybePromise } from '../support/maybeAsync';
import { toNumber } from '../support/scalars';
import { isBlank, isIndex, isPlain } from '../support/values';
import type { GuardWriter } from '../rule/FieldContext';
import { Cursor } from '../rule/Field';
import { abandon, finish, type Outcome } from '../run/outcome';
import type { PlanNode } from '../plan/nodes';
import { Run, type Mode } from '../run/Run';
import type { Settings } from '../settings';
import { checkField } from '../run/steps';
import { prepareValue } from '../rule/traits';
import { visit } from '../run/walk';

/** Validates data against one plan. */
export type Walker = (data: unknown, settings: Settings, mode: Mode) => MaybePromise<Outcome>;

type Shape = GuardWriter['shape'];

const PASSED: Outcome = { violations: undefined, output: undefined };
/** Valid data never makes a cursor. */
const CURSOR = '(cursor??=begin(data,settings,mode))';

/** The container that a node's children can be read from without the ordinary walk. */
function inlineShape({ children, each, traits }: PlanNode): Shape {
  if (each) return children.length === 0 && traits.admitsList ? 'list' : undefined;
  const areOrdinary = children.every(({ key, isInherited }) => !isIndex(key) && !isInherited);
  return areOrdinary && traits.admitsObject ? 'object' : undefined;
}

function hasOnlyKnownKeys(node: PlanNode, record: object, allowsTwins: boolean): boolean {
  for (const key in record) if (!node.childByKey.has(key) && !(allowsTwins && node.twinKeys.has(key))) return false;
  return true;
}

/**
 * Writes the walk over one plan as source text. The text only recognises values that certainly pass and hands
 * every other field to `visit`, so meaning and messages stay in the ordinary code.
 */
class WalkWriter {
  readonly constants = new Map<unknown, string>();
  readonly keysRead = new Set<string>();
  #variables = 0;

  constructor(private readonly buildsOutput: boolean) {}

  readonly bind = (constant: unknown): string => {
    if (typeof constant === 'string' || Number.isFinite(constant)) return `(${JSON.stringify(constant)})`;
    if (!this.constants.has(constant)) this.constants.set(constant, `bound${this.constants.size}`);
    return this.constants.get(constant)!;
  };

  /** Code that checks the value in `raw`, found under the key expressions `keys`, and assigns `output`. */
  field(node: PlanNode, raw: string, keys: readonly string[], output: string): string {
    const { bind } = this;
    const { traits } = node;
    const cursor = `(${[CURSOR, ...keys.map((key, at) => `cursor.keys[${at}]=${key}`), 'cursor'].join()})`;
    const fallBack = this.#assign(output, `${bind(visit)}(${bind(node)},${raw},${cursor})`, true);
    const shape = traits.hasChildren ? inlineShape(node) : undefined;
    if (node.choice || node.exclusions.length > 0 || (traits.hasChildren && !shape)) return fallBack;

    const value = this.#variable();
    const number = this.#variable();
    let code = `const ${value}=${this.#prepared(node, raw)};`;
    if (traits.numeric) code += `const ${number}=typeof ${value}==="number"?${value}:${bind(toNumber)}(${value});`;

    const skipsVacant = node.implicitSteps.length === 0;
    const mayBeAbsent = traits.sometimes || (skipsVacant && (!shape || traits.nullable));
    if (mayBeAbsent) code += `if(${value}===undefined){}else `;
    let isGiven = mayBeAbsent ? 'true' : `${value}!==undefined`;
    if (traits.nullable) {
      const isNull = `(${value}===null||${bind(isBlank)}(${value}))`;
      if (skipsVacant) code += `if(${isNull}){${this.#assign(output, 'null')}}else `;
      else isGiven += `&&!${isNull}`;
    }

    const guard = this.#guard(node, { value, number, traits, shape, likelyKey: node.children[0]?.key, bind });
    if (!shape) {
      if (traits.sometimes) isGiven += `&&${value}!==null`;
      const cast = traits.cast === toNumber ? number : traits.cast ? `${bind(traits.cast)}(${value})` : value;
      return `${code}if(${isGiven}&&${guard}){${this.#assign(output, cast)}}else{${fallBack}}`;
    }
    const ownRules = `if(!(${guard}))${bind(checkField)}(${bind(node)},${bind(node.steps)},${value},${cursor});`;
    const [fits, children] =
      shape === 'list'
        ? [`Array.isArray(${value})`, this.#items(node.each!, value, keys, output)]
        : [this.#fitsObject(node, value), this.#children(node, value, keys, output)];
    return `${code}if(${fits}){${ownRules}${children}}else{${fallBack}}`;
  }

  #variable(): string {
    return `v${this.#variables++}`;
  }

  #assign(output: string, expression: string, hasEffects = false): string {
    if (this.buildsOutput) return `${output}=${expression};`;
    return hasEffects ? `${expression};` : '';
  }

  #prepared({ traits }: PlanNode, raw: string): string {
    const prepared = `${this.bind(prepareValue)}(${raw},${this.bind(traits)},isForm)`;
    if (traits.preparers.length > 0) return prepared;
    return traits.formPreparers.length > 0 ? `isForm?${prepared}:${raw}` : raw;
  }

  #guard({ steps }: PlanNode, writer: GuardWriter): string {
    // Type rules come first, because the other guards rely on them.
    const typesFirst = [...steps].sort((one, other) => Number(!one.check.type) - Number(!other.check.type));
    const guards = typesFirst.map(({ check }) => check.guard?.(writer));
    return guards.includes(undefined) ? 'false' : ['true', ...guards.map((guard) => `(${guard})`)].join('&&');
  }

  #fitsObject(node: PlanNode, value: string): string {
    const { bind } = this;
    // Reading `constructor` first lets the engine fold the prototype test into its check of the object's shape.
    const isLiteral = `${value}.constructor===Object&&Object.getPrototypeOf(${value})===objectPrototype`;
    const [strips, rejects] = ['strip', 'reject'].map((policy) =>
      node.unknownKeys ? String(node.unknownKeys === policy) : `${policy}s`,
    );
    const ignoresUnknown = this.buildsOutput ? strips : `!${rejects}`;
    const hasNoUnknown = `${bind(hasOnlyKnownKeys)}(${bind(node)},${value},${rejects})`;
    const isObject = `${value}!==undefined&&${value}!==null&&(${isLiteral}||${bind(isPlain)}(${value}))`;
    return `${isObject}&&(${ignoresUnknown}||${hasNoUnknown})`;
  }

  #items(each: PlanNode, list: string, keys: readonly string[], output: string): string {
    const [index, item, result, hasGaps] = [this.#variable(), this.#variable(), this.#variable(), this.#variable()];
    const check = `const ${item}=${list}[${index}];let ${result};${this.field(each, item, [...keys, index], result)}`;
    const loop = `for(let ${index}=0;${index}<${list}.length;${index}++)`;
    if (!this.buildsOutput) return `${loop}{${check}}`;
    const store = `${output}.push(${result});if(${result}===undefined)${hasGaps}=true;`;
    return `${output}=[];let ${hasGaps}=false;${loop}{${check}${store}}if(${hasGaps})${CURSOR}.run.closeGapsLater(${output});`;
  }

  #children({ children }: PlanNode, record: string, keys: readonly string[], output: string): string {
    let checks = '';
    let inInputOrder = '';
    let leftOver = '';
    for (const { key, node } of children) {
      const [name, value, result] = [this.bind(key), this.#variable(), this.#variable()];
      this.keysRead.add(name);
      checks += `const ${value}=${record}[${name}];let ${result};${this.field(node, value, [...keys, name], result)}`;
      if (!node.isDeclared) checks += this.#assign(result, `${result}??undefined`);
      const store = `if(${result}!==undefined)${output}[${name}]=${result};`;
      inInputOrder += `case ${name}:if(${value}!==undefined){${store}${result}=undefined}break;`;
      leftOver += store;
    }
    if (!this.buildsOutput) return checks;
    return `${checks}${output}={};for(const key in ${record})switch(key){${inInputOrder}}${leftOver}`;
  }
}

/** Generates a walker for a plan; it throws `EvalError` where the runtime forbids that. */
export function compileWalker(root: PlanNode, buildsOutput: boolean, plainWalker: Walker): Walker {
  const writer = new WalkWriter(buildsOutput);
  const { bind, constants } = writer;
  const begin = (data: unknown, settings: Settings, mode: Mode) => new Cursor(new Run(root, data, settings, mode), []);
  const walk = writer.field(root, 'data', [], 'output');
  // Keys are read without an own-property test, which is only right while nothing has polluted the prototype.
  const isPolluted = ['false', ...[...writer.keysRead].map((key) => `objectPrototype[${key}]!==undefined`)].join('||');
  const passed = buildsOutput ? '{violations:undefined,output}' : bind(PASSED);

  const walker = `function(data,settings,mode){
    if(${isPolluted})return ${bind(plainWalker)}(data,settings,mode);
    const isForm=settings.form===true,strips=settings.unknownKeys==="strip",rejects=settings.unknownKeys==="reject";
    let cursor,output;
    try{${walk}}catch(error){return ${bind(abandon)}(cursor?.run,error)}
    return cursor===undefined?${passed}:${bind(finish)}(cursor.run,output)}`;
  const names = ['begin', 'objectPrototype', ...constants.values()];
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- names and arguments enter only through bind()
  const link = new Function('values', `"use strict";const[${names.join()}]=values;return ${walker}`);
  return (link as (values: unknown[]) => Walker)([begin, Object.prototype, ...constants.keys()]);
}
