/* eslint-disable no-control-regex -- signatures are bytes */
import { joinBytes } from '../../support/bytes';
import { charsetOfMark } from '../fetch/charsets';
import { TableFault } from './messages';

/** Stands in the text for bytes that are not of its encoding; a cell that holds it is refused. */
export const UNDECODED = '\ufffd';

const FALLBACK = 'windows-1252';
const SIGNATURE_LENGTH = 4;
/** The most bytes outside ASCII that are held back to see how their run ends. */
const LONGEST_RUN = 1024;

/** One character of UTF-8, as Windows-1252 shows its bytes. */
const FOLLOWER = '[^\\0-\\x7f\\xc0-\\xff]';
const UTF8_AS_FALLBACK = `[\\xc2-\\xdf]${FOLLOWER}|[\\xe0-\\xef]${FOLLOWER}{2}|[\\xf0-\\xf4]${FOLLOWER}{3}`;
/** "Fuß…", "CAFÉ®" and "« café »" happen to be valid UTF-8 too, of letters that are far rarer. */
const LOOKS_LIKE_UTF8 = new RegExp(`^(?!(?:ß.|É[®’\\xa0]|é[…\\xa0][»”])$)(?:${UTF8_AS_FALLBACK})`);
const OUTSIDE_ASCII = /[^\0-\x7f]+/g;

/** Bytes that Windows-1252 lacks, or signs and rare capitals inside a word: DOS, Mac or Central European text. */
const MISPLACED_SIGN = /[\x80-\x9f]|(?<=[a-z])[ŠŒŽŸ]|(?<=[a-zA-Z])[‚ƒ„†‡ˆ‰‹¹³£¥¿Ÿ](?=[a-z])/g;
/** Cyrillic or Greek turns into whole words of accented letters, which mostly lack those that the West uses most. */
const isForeignWord = (run: string) => /[À-ÿ]{4}/.test(run) && !/[äöüßéçø]/i.test(run);

/** Windows-1252 has a character for nearly every byte, so a wrong guess would otherwise go unseen. */
function markOtherEncodings(text: string): string {
  return text
    .replace(OUTSIDE_ASCII, (run) => (LOOKS_LIKE_UTF8.test(run) || isForeignWord(run) ? UNDECODED : run))
    .replace(MISPLACED_SIGN, UNDECODED);
}

function refuseOtherFormats(start: Uint8Array): void {
  const signature = String.fromCharCode(...start.subarray(0, SIGNATURE_LENGTH));
  if (/^(?:PK\x03\x04|\xd0\xcf\x11\xe0)/.test(signature)) throw new TableFault({ key: 'not_text.workbook' });
  if (/^(?:%PDF|\x1f\x8b|\xff\xd8\xff)/.test(signature)) throw new TableFault({ key: 'not_text' });
}

/** Without a byte-order mark, UTF-16 shows itself by the zero in a Latin letter. */
function unmarkedUtf16([first, second]: Uint8Array): string | undefined {
  return first === 0 ? 'utf-16be' : second === 0 ? 'utf-16le' : undefined;
}

/** Turns the bytes of a file into text, piece by piece, and finds their encoding on the way. */
export class Decoder {
  readonly #given: string | undefined;
  readonly #onGuess: () => void;
  /** ASCII reads the same in UTF-8 and Windows-1252, so the choice can wait for the first byte outside it. */
  #state: 'start' | 'undecided' | 'guessed' | 'known' = 'start';
  #decoder = new TextDecoder(FALLBACK);
  #held: Uint8Array = new Uint8Array();
  /** The letter that ended the last piece, for a word that goes on in the next. */
  #lastLetter = '';

  constructor(given: string | undefined, onGuess: () => void) {
    this.#given = given;
    this.#onGuess = onGuess;
  }

  /** The name of the encoding, as far as it is known. */
  get encoding(): string {
    return this.#state === 'known' || this.#state === 'guessed' ? this.#decoder.encoding : 'utf-8';
  }

  /** The text of the next bytes, as far as it is certain; `isLast` gives all the rest. */
  decode(next: Uint8Array, isLast = false): string {
    const bytes = this.#held.length === 0 ? next : joinBytes([this.#held, next]);
    if (this.#state === 'start' && (isLast || bytes.length >= SIGNATURE_LENGTH)) this.#begin(bytes);
    const ready = bytes.subarray(0, isLast ? bytes.length : this.#readyLength(bytes));
    // A copy, because a source may fill its buffer again.
    this.#held = Uint8Array.from(bytes.subarray(ready.length));
    const text = this.#read(ready);
    return isLast ? text + this.#decoder.decode() : text;
  }

  #begin(start: Uint8Array): void {
    refuseOtherFormats(start);
    const stated = charsetOfMark(start) ?? this.#given ?? unmarkedUtf16(start);
    if (stated) this.#settle(stated);
    else this.#state = 'undecided';
  }

  #settle(encoding: string): void {
    this.#decoder = new TextDecoder(encoding);
    this.#state = 'known';
  }

  /** A run of bytes outside ASCII is judged as a whole, so one at the end waits for the next piece. */
  #readyLength(bytes: Uint8Array): number {
    if (this.#state === 'start') return 0;
    if (this.#state === 'known') return bytes.length;
    const length = bytes.findLastIndex((byte) => byte < 0x80) + 1;
    return bytes.length - length > LONGEST_RUN ? bytes.length : length;
  }

  #read(bytes: Uint8Array): string {
    // Node 20 reads Windows-1252 as Latin-1, losing the euro sign, unless it decodes a stream.
    const text = this.#decoder.decode(bytes, { stream: true });
    if (this.#state === 'known') return text;
    const before = this.#lastLetter;
    if (text) this.#lastLetter = text.slice(-1).replace(/[^a-z]/i, '');
    if (this.#state === 'undecided') {
      const [firstRun] = /[^\0-\x7f]+/.exec(text) ?? [];
      if (firstRun === undefined) return text;
      if (LOOKS_LIKE_UTF8.test(firstRun)) {
        this.#settle('utf-8');
        return this.#read(bytes);
      }
      this.#state = 'guessed';
      this.#onGuess();
    }
    return markOtherEncodings(before + text).slice(before.length);
  }
}
