import type * as Dns from 'node:dns';
import type { FieldContext, HostResolver } from '../../authoring';
import { nodeModule } from '../../support/platform';

/** Answers that say something about the name; any other error is a failure to ask, and no verdict. */
const NO_SUCH_RECORD = ['ENOTFOUND', 'ENODATA', 'EBADNAME'];

const resolveWithNode: HostResolver = async (host, types) => {
  const dns = nodeModule<typeof Dns>('dns');
  if (!dns) throw new TypeError('This runtime has no DNS. Pass the "resolver" option.');
  for (const type of types) {
    try {
      if (((await dns.promises.resolve(host, type)) as unknown[]).length > 0) return true;
    } catch (error) {
      if (!NO_SUCH_RECORD.includes((error as { code: string }).code)) throw error;
    }
  }
  return false;
};

function hostIn(url: string): string | undefined {
  try {
    return new URL(url).hostname;
  } catch {
    return undefined;
  }
}

/** Whether the host of a URL has a DNS record of one of some types. */
export async function hostExists(
  url: string | undefined,
  types: Parameters<HostResolver>[1],
  { options }: FieldContext,
): Promise<boolean> {
  const host = url && hostIn(url);
  return Boolean(host && (await (options.resolver ?? resolveWithNode)(host, types)));
}
