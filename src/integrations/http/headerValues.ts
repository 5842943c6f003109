/** What a header such as `Content-Type` says before its parameters, in lower case. */
export function mainValueOf(header: string): string {
  return header.split(';', 1)[0]!.trim().toLowerCase();
}

/** The parameters of a header, by lower-case name; the first of a name counts. */
export function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  // Browsers leave a backslash as it is and other clients escape with it, so a quote closes only before a `;` or the end.
  for (const [, name, quoted, plain] of header.matchAll(/;\s*([^\s;=]+)\s*=\s*(?:"(.*?)(?:"\s*(?=;|$)|$)|([^;]*))/gs)) {
    const key = name!.toLowerCase();
    if (!parameters.has(key)) parameters.set(key, quoted?.replaceAll('\\"', '"') ?? plain!.trim());
  }
  return parameters;
}
