import type * as Dns from 'node:dns';
import type { Field } from '../../rule/FieldContext';
import type { HostResolver } from '../../options';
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

/** Whether a host has a DNS record of one of some types. */
export async function hostExists(
  host: string | undefined,
  types: Parameters<HostResolver>[1],
  field: Field,
): Promise<boolean> {
  return host !== undefined && Boolean(await (field.settings.resolver ?? resolveWithNode)(host, types));
}
