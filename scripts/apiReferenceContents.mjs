// Decides what the API reference shows, and in which order.
import { Comment, ReflectionGroup, ReflectionKind } from 'typedoc';
import { ENTRIES } from '../rolldown.config.mjs';

export const MAIN_CLASSES = ['Validator', 'Schema', 'Rule', 'ErrorBag'];

export const summaryOf = (symbol) => Comment.combineDisplayParts(symbol.comment?.summary).replace(/\s+/g, ' ').trim();
export const isAlias = (symbol) => /^(?:Another name for|The same as) /.test(summaryOf(symbol));
const sourceOf = (symbol) => symbol.sources?.[0].fullFileName.replace(/^.*\/src\//, '') ?? '';
const isIn = (pattern) => (symbol) => pattern.test(sourceOf(symbol));
const isRuleClass = (symbol) => symbol.kindOf(ReflectionKind.Class) && isIn(/^rules\//)(symbol);

/** The sections of the main page. A symbol goes in the first that takes it. */
const MAIN_SECTIONS = {
  'Main classes': ({ name }) => MAIN_CLASSES.includes(name),
  'Errors and messages': isIn(/^messages\/|RuleDefinitionError|outcome/),
  'Options of a call': isIn(/^options\/|^environment\//),
  'Combining rules': isIn(/^engine\/compose\/|^describe\/meta|ruleSets/),
  'Kernel and events': isIn(/^Kernel|^integrations\/events\//),
  'Inferred types': isIn(/^inference\//),
  'Writing your own rules': isIn(/^authoring\/|^support\/presence/),
  'Built-in rules': (symbol) => isRuleClass(symbol) && !isAlias(symbol),
  Aliases: isAlias,
  'Other exports': () => true,
};

const SECTIONS = {
  Functions: (symbol) => symbol.kindOf(ReflectionKind.Function),
  Constants: (symbol) => symbol.kindOf(ReflectionKind.Variable),
  Classes: (symbol) => symbol.kindOf(ReflectionKind.Class),
  Types: (symbol) => !symbol.isReference(),
  'Also exported here': () => true,
};

/** The main classes, then what exists at run time, then types; each by name. */
function sortKeyOf(symbol) {
  if (MAIN_CLASSES.includes(symbol.name)) return `0${MAIN_CLASSES.indexOf(symbol.name)}`;
  return `${symbol.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]) ? 2 : 1}${symbol.name.toLowerCase()}`;
}

function groupInto(sections, module) {
  const groups = Object.keys(sections).map((title) => new ReflectionGroup(title, module));
  for (const symbol of (module.children ?? []).toSorted((a, b) => (sortKeyOf(a) < sortKeyOf(b) ? -1 : 1))) {
    groups.find(({ title }) => sections[title](symbol)).children.push(symbol);
  }
  module.groups = groups.filter(({ children }) => children.length > 0);
}

/** In the main entry, `Validator` and `Schema` are each a constant and an interface. Readers know them as classes. */
function joinIntoClass(name, main) {
  const [type, constant] = [ReflectionKind.Interface, ReflectionKind.Variable].map((kind) =>
    main.children.find((symbol) => symbol.name === name && symbol.kindOf(kind)),
  );
  Object.assign(type, { kind: ReflectionKind.Class, comment: constant.comment, extendedTypes: undefined });
  for (const member of type.children) member.inheritedFrom = undefined;
  main.children = main.children.filter((symbol) => symbol !== constant);
}

/** Members that only guide the compiler. `~standard` is real: other libraries call it. */
const isForCompiler = (member) =>
  (member.name.startsWith('~') && member.name !== '~standard') ||
  /^Exists only in types|^As `Rule` declares it|OnlyInOverrides/.test(summaryOf(member));

/** The overloads of a function that a program can call. */
export const signaturesOf = (symbol) =>
  (symbol.signatures ?? []).filter((one) => !isForCompiler(one) && one.parameters?.[0]?.name !== 'never');

/** The class or interface that a symbol extends, if that is documented. */
export const baseOf = (symbol) => symbol.extendedTypes?.[0]?.reflection;

/** The members to show: not those that the symbol's base class or interface already documents. */
export function membersOf(symbol) {
  const main = symbol.project.getChildByName(['rulebag']);
  const isBuiltIn = isIn(/^rules\/|^engine\/|^describe\/meta|laravel\/services/)(symbol) && symbol.extendedTypes;
  const bases = isBuiltIn
    ? ['FullRule', 'BatchRule', 'PrepareRule', 'TypeRule'].map((name) => main.getChildByName(name))
    : [];
  const ofEveryRule = new Set(bases.flatMap(({ children }) => children.map(({ name }) => name)));
  const inherited = new Set(baseOf(symbol)?.children?.map(({ name }) => name));
  const shown = (symbol.children ?? []).filter((member) => {
    if (member.name === 'constructor')
      return !symbol.flags.isAbstract || Boolean(member.signatures[0].parameters?.length && !member.inheritedFrom);
    if (isForCompiler(member) || ofEveryRule.has(member.name)) return false;
    return !(member.inheritedFrom && inherited.has(member.name));
  });
  return shown.toSorted((a, b) => (b.name === 'constructor') - (a.name === 'constructor'));
}

/** Makes one page of each entry point. `rulebag/core` gets none, because it shares its exports with `rulebag`. */
export function arrange(project) {
  for (const module of project.children) {
    const [name] = Object.entries(ENTRIES).find(([, source]) => source === sourceOf(module).replace(/\.ts$/, ''));
    module.name = name === 'index' ? 'rulebag' : name;
  }
  const [main, core] = ['rulebag', 'core'].map((name) => project.getChildByName(name));
  for (const name of ['Validator', 'Schema']) joinIntoClass(name, main);

  project.notInCore = main.children
    .filter((symbol) => symbol.kindOf(ReflectionKind.Class) && !core.getChildByName(symbol.name))
    .map(({ name }) => name)
    .sort();
  project.children = project.children.filter((module) => module !== core && module.children);
  project.childrenIncludingDocuments = project.children;
  for (const module of project.children) groupInto(module === main ? MAIN_SECTIONS : SECTIONS, module);
}
