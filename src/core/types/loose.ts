/**
 * The one `any` of the public types. Kibana's signatures leave some values unchecked (untyped form data, a formatter's
 * input, an error's extra facts), and forms written against them rely on it.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Loose = any;
