/**
 * The key under which a public object (`form`, `field`, a validator's argument) links to what is behind it.
 * It is a symbol so that it survives spreading and stays out of `Object.keys` and JSON.
 */
export const INTERNAL = Symbol.for('hookfields');

export const internalOf = <T>(object: object | undefined): T | undefined =>
  (object as { [INTERNAL]?: T } | undefined)?.[INTERNAL];
