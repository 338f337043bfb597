/** Whether `digits` times `factor` fits Java's `long`, in which Elasticsearch counts bytes and time. */
export function fitsLong(digits: string, factor = 1): boolean {
  const significant = digits.replace(/^[+-]?0*/, '');
  return significant.length < 20 && BigInt(significant) * BigInt(factor) < 2n ** 63n;
}
