import { FullRule, type DeclaredCheck } from '../authoring';

/** Takes any arguments and passes everything. `names: { unique: Skipped }` leaves a server's rule out in the browser. */
export class Skipped extends FullRule<'skipped'> {
  constructor(..._arguments: unknown[]) {
    super({ code: 'skipped' });
  }

  override accepts(): boolean {
    return true;
  }

  override declaredCheck(): DeclaredCheck {
    return { complete: true, contextFree: true };
  }
}
