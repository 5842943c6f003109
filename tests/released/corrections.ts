/** Where the released manual shows a wrong result: the example or rule, what it showed, what is right, and why. */
export const CORRECTIONS: { in: string; was: string; is: string; because: string }[] = [];
