import { Kernel, type FileValue } from '../../src';
import { doctrineNames } from '../../src/integrations/database';
import { laravel } from '../../src/integrations/laravel';
import { typeOf } from './exact';

for (const kernel of [new Kernel().use(laravel), new Kernel().use(laravel({ models: { User: 'staff' } }))]) {
  const output = kernel
    .make({
      qty: 'required|array',
      'qty.*': 'integer',
      address: 'required|array',
      'address.city': 'required|string',
      tags: 'required|array|all_exist:tags',
      colours: 'required|array|contains:red|unique_items',
      photo: 'required|image',
      owner: 'integer|exists:App\\Models\\User,id|can:assign',
      password: 'required|string|current_password',
    })
    .validateOrFail({});
  typeOf(output.qty).is<number[] | Record<string, number>>();
  typeOf(output.address).is<{ city: string }>();
  typeOf(output.tags).is<unknown[] | Record<string, unknown>>();
  typeOf(output.colours).is<unknown[] | Record<string, unknown>>();
  typeOf(output.photo).is<FileValue>();
  typeOf(output.owner).is<number | undefined>();
  typeOf(output.password).is<string>();
}

const krak = new Kernel().use(doctrineNames).make({ ids: 'required|doctrine_all_exist:users' });
typeOf(krak.validateOrFail({})).is<{ ids: unknown[] }>();
