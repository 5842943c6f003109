import type { PlanNode } from '../../engine/plan/nodes';
import { Field } from '../../authoring/Field';
import type { FastChecks } from '../../engine/run/FastCheck';
import { abandon, finish, type Outcome } from '../../engine/run/outcome';
import { Run, type Mode, type RunField } from '../../engine/run/Run';
import type { Walker } from '../../engine/run/Runner';
import { visit } from '../../engine/run/walk';
import type { Settings } from '../../options/settings';
import type { Slots } from '../declarations';
import { BUILDS_OUTPUT, DROPS_BLANKS, IS_FORM_PASS } from './compileFlags';
import { compilePlainBranch, plainBranch } from './plainBranch';
import { canCall } from './runtime';
import { Source } from './Source';
import { WalkWriter } from './WalkWriter';

type FieldWalker = (field: RunField) => unknown;

const PASSED: Outcome = { violations: undefined, output: undefined };

const passedCode = ({ bind }: Source, flags: number) =>
  flags & BUILDS_OUTPUT ? '{violations:undefined,output}' : bind(PASSED);

/** Walks a field whose rules the data picks, with code of its own for each branch, made when it is first taken. */
function branchWalker(flags: number, slots: readonly object[] | undefined): FieldWalker {
  const walkers = new Map<PlanNode, FieldWalker>();
  const compile = (node: PlanNode) => {
    const source = new Source();
    const walk = new WalkWriter(source, flags, slots, walkBranch).branch(node);
    const walker = source.link<FieldWalker>(
      `function(root){if(${source.isPolluted()})return ${source.bind(visit)}(root);const{slots,run:{data,settings}}=root;let output;${walk}return output}`,
    );
    walkers.set(node, walker);
    return walker;
  };
  const walkBranch: FieldWalker = (field) => {
    if (!canCall(field)) return visit(field);
    const branch = plainBranch(field.node, field.sent, field.slots);
    if (branch !== undefined) field.node = field.node.choice!.nodeFor(branch);
    const { node } = field.node.needsSettling || flags & DROPS_BLANKS ? field.settle() : field;
    if (field.unreadable !== undefined) return visit(field);
    return (walkers.get(node) ?? compile(node))(field);
  };
  return walkBranch;
}

/** What a walker is generated for. */
interface Target {
  readonly flags: number;
  readonly slots: Slots;
  /** The ordinary walk, and the closures that it uses for the fields that the code hands over. */
  readonly walk: Walker;
  readonly fastChecks: FastChecks;
}

function compileNode(root: PlanNode, { flags, slots, walk: plainWalker, fastChecks }: Target): Walker {
  const source = new Source();
  const { bind } = source;
  const begin = (data: unknown, settings: Settings, mode: Mode, given: readonly object[]) =>
    new Field(new Run(data, settings, mode, fastChecks), undefined, undefined, given, root, data);
  const walk = new WalkWriter(source, flags, slots, branchWalker(flags, slots)).whole(
    root,
    `${bind(begin)}(data,settings,mode,slots)`,
  );
  // Valid data that only meets guards never makes a run or a field.
  return source.link<Walker>(`function(data,settings,mode,slots){
    if(${source.isPolluted()})return ${bind(plainWalker)}(data,settings,mode,slots);
    let root,output;
    try{${walk}}catch(error){return ${bind(abandon)}(root?.run,error)}
    return root===undefined?${passedCode(source, flags)}:${bind(finish)}(root.run,output)}`);
}

/** Generates a walker for a plan; it throws `EvalError` where the runtime forbids that. */
export function compileWalker(root: PlanNode, target: Target): Walker {
  const { slots } = target;
  const whole = compileNode(root, target);
  const { choice } = root;
  if (!choice) return whole;
  // A variant of the data itself goes straight to its branch, as if that were all the rules.
  const branchOf = slots && compilePlainBranch(root, slots);
  if (slots && !branchOf) return whole;
  const branches: (Walker | undefined)[] = [];
  return (data, settings, mode, given) => {
    const at = branchOf ? branchOf(data) : plainBranch(root, data, given);
    const walker = at === undefined ? whole : (branches[at] ??= compileNode(choice.nodeFor(at), target));
    return walker(data, settings, mode, given);
  };
}

/** Reads and checks a posted form in one go; it gives an outcome only for one that is normalised and certainly valid. */
export type FormPass = (data: unknown, settings: Settings) => Outcome | undefined;

/** Marks code that would need a `Run`. `bind()` escapes this character, so it cannot appear by accident. */
const NEEDS_RUN = '\0';

/**
 * Generates the form pass of a plan, unless valid data would need a run. Every call of a user's rule is written beside
 * its field, so none is ever made by a pass that may give up and be repeated.
 */
export function compileFormPass(
  root: PlanNode,
  flags: number,
  slots: readonly object[] | undefined,
): FormPass | undefined {
  const source = new Source();
  const walk = new WalkWriter(source, flags | IS_FORM_PASS, slots, visit).whole(root, NEEDS_RUN);
  if ((walk + source.definitions).includes(NEEDS_RUN)) return undefined;
  return source.link<FormPass>(`function(data,settings){
    if(${source.isPolluted()})return;
    let fields=0,output;
    ${walk}
    if(fields<=settings.limits.formFields)return ${passedCode(source, flags)}}`);
}
