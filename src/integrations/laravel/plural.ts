// A table's name must be the one that Eloquent made, even where that is bad English (`viri` for `Virus`).
// The plural libraries on npm follow the dictionary instead, and differ from it on words such as `schema` and `mail`.

const UNCHANGED = `advice aircraft art audio baggage bison bream buffalo butter cantus carp cattle chassis clothing coal
  cod coitus compensation coreopsis cotton data deer djinn education eland elk emoji equipment evidence feedback fish
  flounder flour food furniture gold homework impatience information jedi kin knowledge leather love luggage mackerel
  management metadata money moose music nexus nutrition offspring oil patience people plankton pokemon police polish
  progress rain recommended related research rice salmon sand sheep silk soap spam staff sugar swine talent toothpaste
  traffic travel trivia trout tuna us vinegar weather wheat whiting wildebeest wood wool`;

const ONLY_ADD_S = 'blouse cafe epoch human safe stadium trilby';
const ADD_ES = 'atlas canvas domino echo gas iris lens motto tornado';

const IRREGULAR = `chateau:chateaux curriculum:curricula genus:genera goose:geese graffito:graffiti
  hippopotamus:hippopotami larva:larvae leaf:leaves loaf:loaves memorandum:memoranda mythos:mythoi niveau:niveaux
  numen:numina ox:oxen passerby:passersby penis:penises plateau:plateaux thief:thieves tooth:teeth turf:turfs`;

/** The part of a word to replace, and what with; the first that fits holds. */
const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<=\wware|media)$/, ''],
  [/(?<=quiz)$/, 'zes'],
  [/(?<=[lm])ouse$/, 'ice'],
  [/(?<=ind|matr|vert)[ei]x$/, 'ices'],
  [/(?<=[^aeiouy]|qu)y$/, 'ies'],
  [/(?<=gulf)$/, 's'],
  [/(?<=[^f])fe$|(?<=[lr])f$/, 'ves'],
  [/(?<=s|ax|test)is$/, 'es'],
  [/(?<=[it])um$|(?<=criteri|tax)on$/, 'a'],
  [/person$/, 'people'],
  [/man$/, 'men'],
  [/child$/, 'children'],
  [/foot$/, 'feet'],
  [/(?<=alumn|bacill|cact|foc|fung|nucle|radi|stimul|syllab|termin|vir)us$/, 'i'],
  [/(?<=x|[cs]h|[su]s|alias|(?:buffal|her|potat|tomat|volcan)o)$/, 'es'],
  [/(?<!s)$/, 's'],
];

const wordsOf = (list: string) => list.split(/\s+/);

/** The plural that Laravel gives a word in lower case. */
export function plural(word: string): string {
  if (wordsOf(UNCHANGED).includes(word)) return word;
  if (wordsOf(ONLY_ADD_S).includes(word)) return `${word}s`;
  if (wordsOf(ADD_ES).includes(word)) return `${word}es`;
  const irregular = wordsOf(IRREGULAR).find((pair) => pair.startsWith(`${word}:`));
  if (irregular) return irregular.slice(word.length + 1);
  const ending = ENDINGS.find(([pattern]) => pattern.test(word));
  return ending ? word.replace(...ending) : word;
}
