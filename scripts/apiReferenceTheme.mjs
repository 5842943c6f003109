// The layout of the API reference: a heading for each export, and one list item for each of its members.
import { Comment, ReflectionKind } from 'typedoc';
import { MarkdownTheme, MarkdownThemeContext } from 'typedoc-plugin-markdown';
import { ENTRIES, specifierOf } from '../rolldown.config.mjs';
import { baseOf, isAlias, MAIN_CLASSES, membersOf, signaturesOf, summaryOf } from './apiReferenceContents.mjs';
import { hasWrittenType, signatureText, typeOf } from './apiReferenceTypes.mjs';

const PURPOSES = {
  index: 'The main classes, the built-in rules, and all that your own rules are written with.',
  core: 'The same for a smaller bundle; see [below](#rulebagcore).',
  strict: 'Exports nothing. Importing it turns mistakes in rule strings into compile errors.',
  functional: 'Validation with plain functions.',
  http: 'Validates a Fetch `Request`.',
  express: 'Middleware for Express.',
  fastify: 'Hooks for Fastify.',
  database: 'Connects `exists` and `unique` to a database.',
  laravel: 'Reads rules as Laravel does, with its models and the rules `can` and `current_password`.',
  formats: 'Rules for IBANs, postal codes, money and other formats.',
  phone: 'The rule for phone numbers.',
  html: 'The attributes, values and errors of the inputs of a form.',
  table: 'Checks the rows of a CSV file or a spreadsheet.',
};

/** The source types these two constructors in interfaces that it does not export, so TypeDoc does not see them. */
const CONSTRUCTORS = {
  Validator: '- `new Validator(data: unknown, options?: Options)`',
  Schema:
    '- `new Schema(rules: Rules, options?: Options)`\\\n  Throws `RuleDefinitionError` for a mistake in the rules.',
};

/** A longer definition of a type tells a reader less than its sentence does. */
const LONGEST_DEFINITION = 240;

const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const paragraphs = (texts) => texts.filter(Boolean).join('\n\n');
const entryNameOf = (module) => (module.name === 'rulebag' ? 'index' : module.name);

/** The whole comment of a symbol, with its examples. */
function describe(symbol) {
  const { summary = [], blockTags = [] } = symbol.comment ?? {};
  const tags = blockTags.map(({ tag, content }) => {
    const text = Comment.combineDisplayParts(content);
    return tag === '@example' || tag === '@remarks' ? text : `_${tag.slice(1)}:_ ${text}`;
  });
  return paragraphs([(isAlias(symbol) ? '**Alias.** ' : '') + Comment.combineDisplayParts(summary), ...tags]);
}

/** Types get a word before their name, so that `Keys` and `keys()` have different anchors. */
function titleOf(symbol) {
  if (symbol.kindOf(ReflectionKind.Function)) return `${symbol.name}()`;
  return symbol.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]) ? `type ${symbol.name}` : symbol.name;
}

function linkTo(symbol, page) {
  const file = symbol.parent === page ? '' : `${symbol.parent.name}.md`;
  return `[${symbol.name}](${file}#${titleOf(symbol).toLowerCase().replace('()', '').replace(' ', '-')})`;
}

function itemsOf(member, owner) {
  const item = (declaration, text) => `- ${code(declaration)}${text && `\\\n${text.replace(/^(?=.)/gm, '  ')}`}`;
  const { isStatic, isAbstract, isOptional } = member.flags;
  const written = `${isStatic ? 'static ' : ''}${isAbstract ? 'abstract ' : ''}${member.name.replace('[iterator]', '[Symbol.iterator]').replace('[asyncIterator]', '[Symbol.asyncIterator]')}${isOptional ? '?' : ''}`;
  const name = member.name === 'constructor' ? `new ${owner.name}` : written;
  if (member.signatures) return signaturesOf(member).map((one) => item(signatureText(name, one), describe(one)));
  const value = member.getSignature ?? member;
  const type = typeOf(value);
  return [item(`${name}: ${isOptional ? type.replace(/ \| undefined$/, '') : type}`, describe(value))];
}

function declarationOf(symbol, page) {
  if (symbol.kindOf(ReflectionKind.Variable)) {
    const type = typeOf(symbol);
    return hasWrittenType(symbol) && type.length <= LONGEST_DEFINITION && code(`const ${symbol.name}: ${type}`);
  }
  if (symbol.kindOf(ReflectionKind.TypeAlias) && symbol.type) {
    const type = typeOf(symbol);
    const parameters = symbol.typeParameters?.map(({ name }) => name).join(', ');
    const name = parameters ? `${symbol.name}<${parameters}>` : symbol.name;
    // Inferred types are defined by helpers that are not exported.
    const isReadable = type.length <= LONGEST_DEFINITION && !symbol.sources[0].fullFileName.includes('/src/inference/');
    return isReadable ? code(`type ${name} = ${type}`) : parameters && code(`type ${name}`);
  }
  const base = baseOf(symbol);
  return base && !isAlias(symbol) && membersOf(base).length > 0 && `Extends ${linkTo(base, page)}.`;
}

function entryOf(symbol, page) {
  const heading = `### ${titleOf(symbol)}`;
  if (symbol.kindOf(ReflectionKind.Function)) {
    const overloads = signaturesOf(symbol).flatMap((one) => [code(signatureText(symbol.name, one)), describe(one)]);
    return paragraphs([heading, ...overloads]);
  }
  const members = isAlias(symbol) ? [] : membersOf(symbol).flatMap((member) => itemsOf(member, symbol));
  if (Object.hasOwn(CONSTRUCTORS, symbol.name)) members.unshift(CONSTRUCTORS[symbol.name]);
  const calls = signaturesOf(symbol).map((one) => `- ${code(signatureText('', one))}`);
  return paragraphs([heading, describe(symbol), declarationOf(symbol, page), [...calls, ...members].join('\n')]);
}

function sectionOf({ title, children }, page) {
  const links = children.map((symbol) =>
    linkTo(symbol.isReference() ? symbol.getTargetReflectionDeep() : symbol, page),
  );
  const entries = children.filter((symbol) => !symbol.isReference()).map((symbol) => entryOf(symbol, page));
  const hint = title === 'Built-in rules' && 'The [rule reference](../rules.md) has an example of each.';
  return paragraphs([`## ${title}`, hint, (entries.length !== 1 || links.length > 1) && links.join(' · '), ...entries]);
}

function modulePage(module) {
  const name = entryNameOf(module);
  const contents = module.groups.map(({ title }) => `- [${title}](#${title.toLowerCase().replaceAll(' ', '-')})`);
  return paragraphs([
    `# ${specifierOf(name)}`,
    `${PURPOSES[name]} The [start page](README.md) lists the other entry points.`,
    name === 'index' && contents.join('\n'),
    ...module.groups.map((group) => sectionOf(group, module)),
  ]);
}

function startPage(project) {
  const main = project.getChildByName('rulebag');
  const classes = MAIN_CLASSES.map((name) => main.children.find((symbol) => symbol.name === name));
  const locales = Object.keys(ENTRIES).filter((name) => name.startsWith('locales/'));
  const rows = Object.keys(ENTRIES)
    .filter((name) => !locales.includes(name))
    .map((name) => {
      if (!PURPOSES[name]) throw new Error(`Say in PURPOSES what the entry point "${name}" is for.`);
      const page = project.children.find((module) => entryNameOf(module) === name);
      return `| ${page ? `[${code(specifierOf(name))}](${page.name}.md)` : code(specifierOf(name))} | ${PURPOSES[name]} |`;
    });
  const codes = locales.map((name) => code(name.slice('locales/'.length))).sort();
  return `# API reference

Most programs need only these four classes. For what each rule does, see the [rule reference](../rules.md).

${classes.map((symbol) => `- ${linkTo(symbol)}: ${summaryOf(symbol)}`).join('\n')}

## Entry points

| Import from | What it has |
| --- | --- |
${rows.join('\n')}
| \`rulebag/locales/…\` | The messages in one language; see [below](#locales). |

### rulebag/core

It exports the classes and functions of [\`rulebag\`](rulebag.md), except ${project.notInCore.map(code).join(', ')}.
Its \`Validator\` and \`Schema\` know only the rule names in the option \`names\`, so a bundle holds only the rules that it uses.
They take no kernel and generate no code, and its \`Schema\` has neither \`toJsonSchema()\` nor \`fields()\`.

### Locales

Import one, as in \`import { de } from 'rulebag/locales/de'\`, and pass it as the option \`locale\`. The export's name is the
code without its dash. The codes are ${codes.join(', ')}.

## About these pages

They are made from the comments in the source by \`npm run docs:api\`. **Alias** marks another name for something that is
documented elsewhere. Signatures are simplified: they leave out the members, overloads and type parameters that only guide
the compiler. Your editor shows the exact types.
`;
}

class ReferenceContext extends MarkdownThemeContext {
  templates = {
    ...this.templates,
    reflection: ({ model }) => (model.isProject() ? startPage(model) : modulePage(model)),
  };
}

export class ReferenceTheme extends MarkdownTheme {
  getRenderContext(page) {
    return new ReferenceContext(this, page, this.application.options);
  }
}
