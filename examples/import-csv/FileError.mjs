/** A fault of the file as a whole, which ends the import. */
export class FileError extends Error {}
