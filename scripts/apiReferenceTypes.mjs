// Writes types and signatures as a caller would, without the helper types that steer inference.
import { Converter, ReflectionKind } from 'typedoc';
import ts from 'typescript';

/** What to write in place of a helper type, from its type arguments. An empty text drops it from an intersection. */
const PLAINER = {
  AliasesFor: () => 'Record<string, string>',
  Branch: ([rules]) => rules,
  BranchList: ([sets]) => sets,
  Checked: () => '',
  ConditionValue: () => '(string | number | boolean | null)',
  Copy: () => 'Schema',
  EachBranch: ([branches]) => branches,
  From: () => 'Own',
  HookOptions: () => 'HookOptions',
  InferWith: ([rules]) => `Infer<${rules}>`,
  KernelWith: () => 'Kernel',
  Knowing: () => '',
  ListArguments: ([item]) => (item ? `${item}[]` : '(string | number)[]'),
  Made: () => 'Schema',
  NestedRules: () => 'Schema',
  NoInfer: ([type]) => type,
  NumberArgument: () => 'number | string',
  OnlyInOverrides: () => 'RuleAnswer | Promise<RuleAnswer>',
  OptionsFor: () => 'CallOptions',
  OptionsWith: () => 'Options',
  RequestHandler: () => 'RequestHandler',
  SchemaPaths: () => 'string',
  SchemaWith: ([rules]) => `Schema<${rules}>`,
  Validator: (given) => (given.length > 0 ? `Validator<${given[0]}>` : 'Validator'),
  ValueOf: ([rules]) => `Infer<${rules}>`,
  Written: ([rules]) => rules,
};

function plainTextOf(node) {
  if (ts.isTypeReferenceNode(node) && Object.hasOwn(PLAINER, node.typeName.getText())) {
    return PLAINER[node.typeName.getText()](node.typeArguments?.map(plainTextOf) ?? []);
  }
  // Where the types differ under `rulebag/strict`, show those without it.
  if (ts.isConditionalTypeNode(node) && node.extendsType.getText() === 'keyof Checks')
    return plainTextOf(node.falseType);
  if (ts.isConditionalTypeNode(node) && plainTextOf(node.trueType) === plainTextOf(node.falseType)) {
    return plainTextOf(node.trueType);
  }
  if (ts.isIndexedAccessTypeNode(node) && node.indexType.getText() === "'schema'") return 'Schema';
  if (ts.isIntersectionTypeNode(node)) {
    const parts = node.types.map(plainTextOf).filter(Boolean);
    // Options are taken apart and put together again, so that the compiler learns the option `names`.
    if (parts.some((part) => part.startsWith('NamesOption<'))) return parts[0].replace(/^Omit<(\w+),.*/, '$1');
    return parts.join(' & ');
  }
  const source = node.getSourceFile().text;
  let [text, end] = ['', node.getStart()];
  node.forEachChild((child) => {
    text += source.slice(end, child.getStart()) + plainTextOf(child);
    end = child.end;
  });
  return text + source.slice(end, node.end);
}

/** The node in the source of each declaration and signature. */
const nodes = new WeakMap();

/** TypeDoc expands aliases and loses methods when it prints a type, so types are printed from the source. */
export function rememberNodes(converter) {
  converter.on(Converter.EVENT_CREATE_SIGNATURE, (_context, signature, node) => nodes.set(signature, node));
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, declaration) => {
    nodes.set(declaration, context.getSymbolFromReflection(declaration)?.declarations?.[0]);
  });
}

const printer = ts.createPrinter({ removeComments: true });

/** The text of a type as the source writes it, or else as TypeDoc inferred it. */
function typeText(node, inferred) {
  const written = node ? printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()) : inferred;
  const file = ts.createSourceFile('type.ts', `type T = ${written}`, ts.ScriptTarget.Latest, true);
  return plainTextOf(file.statements[0].type)
    .replace(/\s+/g, ' ')
    .replaceAll('; }', ' }')
    .replace(/(?<=\[) | (?=\])/g, '');
}

/** The type of a property, a constant or an alias; for a signature, that of its result. */
export const typeOf = (symbol) => typeText(nodes.get(symbol)?.type, symbol.type);

export const hasWrittenType = (symbol) => nodes.get(symbol)?.type !== undefined;

const usesOf = (name) => new RegExp(`\\b${name}\\b`, 'g');

/** A type parameter that a signature uses only once is replaced by its bound, and one that it does not use is left out. */
function withTypeParameters(call, signature) {
  const kept = [];
  for (const { name, type } of signature.typeParameters ?? []) {
    const node = nodes.get(signature)?.typeParameters?.find((one) => one.name.text === name);
    const bound = type && typeText(node?.constraint, type);
    const uses = call.match(usesOf(name))?.length ?? 0;
    const isNamedByCaller = !bound && call.lastIndexOf(name) > call.lastIndexOf('): ') && call.includes('): ');
    if (uses > 1 || (uses === 1 && isNamedByCaller)) kept.push(bound ? `${name} extends ${bound}` : name);
    else call = call.replace(usesOf(name), bound ?? 'unknown');
  }
  return kept.length > 0 ? `<${kept.join(', ')}>${call}` : call;
}

function parameterText({ name, flags, defaultValue, type }, node) {
  const text = typeText(node?.type, type);
  // A rest parameter of one named item is that item.
  if (flags.isRest && /^\[\w+\??: [^,]*\]$/.test(text)) return text.slice(1, -1);
  const shown = name === '__namedParameters' ? 'options' : name;
  return `${flags.isRest ? '...' : ''}${shown}${flags.isOptional || defaultValue ? '?' : ''}: ${text}`;
}

export function signatureText(name, signature) {
  const written = nodes.get(signature)?.parameters ?? [];
  const parameters = (signature.parameters ?? [])
    .map((parameter, at) => parameterText(parameter, written[at]))
    .filter((text) => !/^(?:this|\.\.\._none):|: \[\]$/.test(text));
  const result = signature.kindOf(ReflectionKind.ConstructorSignature) ? '' : `: ${typeOf(signature)}`;
  return name + withTypeParameters(`(${parameters.join(', ')})${result}`, signature);
}
