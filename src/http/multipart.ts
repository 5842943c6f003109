import { misencoded } from './charsets';
import { pastLimit, RequestError } from './RequestError';

const REPLACEMENT_CHARACTER = '\ufffd';

function countParts(text: string, boundary: string, most: number): number {
  let delimiters = 0;
  for (let at = text.indexOf(`--${boundary}`); at >= 0 && delimiters <= most + 1; delimiters++) {
    at = text.indexOf(`--${boundary}`, at + boundary.length + 2);
  }
  return delimiters - 1;
}

/** Reads a multipart body with the runtime's own parser. */
export async function parseMultipart(
  bytes: Uint8Array,
  boundary: string | undefined,
  mostFields: number,
): Promise<FormData> {
  if (!boundary || boundary.length > 200)
    throw new RequestError(400, 'The multipart content type has no valid boundary');
  const text = new TextDecoder('latin1').decode(bytes);
  // Counted first, because the parser would build every part before we could refuse them.
  if (countParts(text, boundary, mostFields) > mostFields) throw pastLimit('formFields', mostFields, 'fields');

  let form: FormData;
  try {
    const headers = { 'content-type': `multipart/form-data; boundary="${boundary}"` };
    form = await new Response(bytes as Uint8Array<ArrayBuffer>, { headers }).formData();
  } catch {
    throw new RequestError(400, 'The multipart body is malformed');
  }
  // The parser reads all text as UTF-8. A replacement character that was not sent as one means that it was not.
  const isDamaged = [...form].flat().some((part) => typeof part === 'string' && part.includes(REPLACEMENT_CHARACTER));
  if (isDamaged && !text.includes('ï¿½')) throw misencoded('utf-8');
  return form;
}
