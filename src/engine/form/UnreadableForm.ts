import type { Failure } from '../../messages/Failure';
import type { PathSegment } from '../../support/paths';

/** Thrown while reading a form that cannot become data; it ends up as one error in the bag. */
export class UnreadableForm extends Error {
  constructor(
    readonly path: PathSegment[],
    readonly failure: Failure,
  ) {
    super('The form was refused');
  }
}
