/** A mistake in what the user gave us. Front ends show its message as it is; the CLI exits with 2. */
export class InputError extends Error {
  override name = 'InputError';
}
