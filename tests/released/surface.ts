import { join } from 'node:path';
import ts from 'typescript';

const { Alias, Optional, Type, Value } = ts.SymbolFlags;
/** Private members, and those that only carry a type. */
const HIDDEN = /^#|^~(?!standard)/;

/** A program need not supply a method that its class brings along, so such a method may replace an optional one. */
const isImplemented = (node) =>
  ts.isMethodDeclaration(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract);

/**
 * What a program can name in the entry points of the package built in `root`, by export. `.a` is a member of the value,
 * `#a` one of the type, `(0)` a parameter, `()` a result, `="a"` a literal, and `?` marks what may be left out.
 */
export function surfaceOf(root, specifiers, wasExported = (_name) => true) {
  const options = { strict: true, module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022, types: ['node'] };
  const files = specifiers.map(
    (specifier) =>
      ts.resolveModuleName(specifier, join(root, 'a.ts'), options, ts.sys).resolvedModule!.resolvedFileName,
  );
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const resolved = (symbol) => (symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsByEntry = files.map((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!),
  );
  const exported = new Set(
    exportsByEntry
      .flat()
      .filter(({ name }) => wasExported(name))
      .map(resolved),
  );
  const isOurs = (node) => node.getSourceFile().fileName.startsWith(join(root, 'dist'));
  const isPublic = (node) => isOurs(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);

  function* namesIn(type, path, depth, memberMark = '.') {
    // An exported type is listed under its own name, unless that is the one being listed.
    if (depth > 3 || (depth > 0 && exported.has(type.aliasSymbol ?? type.symbol))) return;
    if (type.isStringLiteral()) return yield `${path}="${type.value}"`;
    if (type.isUnion()) {
      for (const one of type.types) yield* namesIn(one, path, depth, memberMark);
      return;
    }
    if (checker.isArrayType(type)) return yield* namesIn(checker.getTypeArguments(type)[0], path, depth + 1);
    for (const member of type.getProperties()) {
      if (HIDDEN.test(member.name) || !member.declarations?.some(isPublic)) continue;
      const name = path + memberMark + member.name.replace(/^__@(\w+)@\d+$/, '[$1]');
      yield name;
      if (member.flags & Optional || member.declarations.every(isImplemented)) yield `${name}?`;
      yield* namesIn(checker.getNonNullableType(checker.getTypeOfSymbol(member)), name, depth + 1);
    }
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      for (const [at, parameter] of signature.parameters.entries()) {
        const given = checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
        yield* namesIn(given, `${path}(${at})`, depth + 1);
      }
      yield* namesIn(signature.getReturnType(), `${path}()`, depth + 1);
    }
  }

  function namesOf(alias) {
    const symbol = resolved(alias);
    const isValue = symbol.flags & Value && !alias.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    const asValue = isValue ? ['value', ...namesIn(checker.getTypeOfSymbol(symbol), '', 0)] : [];
    const asType = symbol.flags & Type ? ['type', ...namesIn(checker.getDeclaredTypeOfSymbol(symbol), '', 0, '#')] : [];
    return [...new Set([...asValue, ...asType])];
  }

  const listed = (symbols) => Object.fromEntries(symbols.map((symbol) => [symbol.name, namesOf(symbol)]));
  return Object.fromEntries(specifiers.map((specifier, at) => [specifier, listed(exportsByEntry[at])]));
}
