import { getOwn } from '../../core/internal';
import { NOTHING, type Schema } from '../reading/schema';
import { partsInForce, requiredInForce } from '../shapes/conditions';
import { discriminatorOf, type Discriminator } from '../shapes/discriminator';
import { labelOf, readableKey } from '../shapes/labels';
import {
  declaredFor,
  inPlaceDeep,
  isForbidden,
  keysOf,
  openUnionsOf,
  partsOf,
  requiredOf,
  schemasAt,
  unionsOf,
  type Parts,
} from '../shapes/parts';

/** What a schema says about the keys of one object, given its values. */
export class Keys {
  readonly parts: Parts;
  readonly required: string[];
  /** Those that a part in force names, or a branch of a union that nothing decides. */
  readonly named: string[];
  private readonly discriminators: Discriminator[];
  private labels: Map<string, string> | undefined;

  constructor(
    given: Parts,
    private readonly json: object,
  ) {
    this.parts = partsInForce(given, json);
    this.discriminators = unionsOf(this.parts).flatMap((union) => discriminatorOf(union) ?? []);
    const deciding = this.discriminators.filter(({ isRequired }) => isRequired).map(({ key }) => key);
    this.required = [...new Set([...deciding, ...requiredInForce(this.parts, json)])];
    this.named = this.findNamed();
  }

  isSameAs(other: Keys): boolean {
    const isSame = (a: readonly unknown[], b: readonly unknown[]) =>
      a.length === b.length && a.every((item, index) => item === b[index]);
    return isSame(this.parts, other.parts) && isSame(this.required, other.required);
  }

  /** The label of a named key. A title that several keys share names their type, and so tells none of them. */
  labelOf(key: string): string | undefined {
    const { named } = this;
    const distinct = (labels: string[], fallback: (key: string) => string) => {
      const counts = new Map<string, number>();
      for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
      return labels.map((label, index) => (counts.get(label)! > 1 ? fallback(named[index]!) : label));
    };
    if (!this.labels) {
      const titles = named.map((each) => labelOf(partsOf(this.describe(each).schemas), each));
      this.labels = new Map(
        distinct(distinct(titles, readableKey), String).map((label, index) => [named[index]!, label]),
      );
    }
    return this.labels.get(key);
  }

  private findNamed(): string[] {
    const undecided = openUnionsOf(this.parts).filter((union) => !discriminatorOf(union));
    const own = keysOf(this.parts);
    const deciding = this.discriminators.map(({ key }) => key);
    const leading = deciding.filter((key) => !keysOf(this.common).includes(key));
    const inBranches = inPlaceDeep(undecided.flat());
    return [
      ...new Set([
        ...leading,
        ...own,
        ...this.required,
        ...keysOf(inBranches),
        ...requiredOf(inBranches),
        ...this.triggers,
      ]),
    ];
  }

  /** Whether the schema expects keys that it does not name. Most allow them only by saying nothing. */
  get invitesOthers(): boolean {
    const rests = this.parts.flatMap((part) => part.additionalProperties ?? part.unevaluatedProperties ?? []);
    if (this.parts.some((part) => part.patternProperties)) return true;
    return rests.length ? !isForbidden(rests) : !keysOf(inPlaceDeep(this.parts)).length;
  }

  decides(key: string): boolean {
    return this.discriminators.some((discriminator) => discriminator.key === key);
  }

  forbids(key: string): boolean {
    return !this.decides(key) && isForbidden(schemasAt(this.parts, key));
  }

  /** The schemas to draw a key by. They are not decisive if they come from a branch that may not apply. */
  describe(key: string): { schemas: Schema[]; isDecisive: boolean } {
    const discriminator = this.discriminators.find((each) => each.key === key);
    if (discriminator) {
      const shared = this.common.flatMap((part) => declaredFor(part, key));
      return { schemas: [discriminator.schema, ...shared], isDecisive: true };
    }
    const schemas = schemasAt(this.parts, key).filter((schema) => schema !== NOTHING);
    if (schemas.length) return { schemas, isDecisive: true };
    const elsewhere = inPlaceDeep(this.parts).flatMap((part) => declaredFor(part, key));
    const allowing = elsewhere.filter((schema) => !isForbidden([schema]));
    const rests = this.parts.flatMap(({ unevaluatedProperties }) => unevaluatedProperties ?? []);
    return {
      schemas: allowing.length > 1 ? [{ anyOf: allowing }] : allowing.length ? allowing : rests,
      isDecisive: false,
    };
  }

  /** The keys of the branches that `earlier` had chosen, and that another choice has since replaced. */
  leftBehind(earlier: Keys): string[] {
    const replaced = earlier.discriminators.flatMap((discriminator) => {
      const [before, now] = [earlier.branchOf(discriminator), this.branchOf(discriminator)];
      return before && now && before !== now ? [before] : [];
    });
    return keysOf(inPlaceDeep(replaced));
  }

  /** The keys that a condition asks about. One that its own answer would take away has to stay. */
  private get triggers(): string[] {
    const tests = inPlaceDeep(this.parts.flatMap((part) => part.if ?? []));
    return [...keysOf(tests), ...requiredOf(tests)].filter((key) => Object.hasOwn(this.json, key));
  }

  private branchOf({ key, branchByValue }: Discriminator): Schema | undefined {
    return branchByValue.get(getOwn(this.json, key));
  }

  /** The parts that hold whichever branch is chosen. */
  private get common(): Parts {
    const chosen = partsOf(this.discriminators.flatMap((discriminator) => this.branchOf(discriminator) ?? []));
    return this.parts.filter((part) => !chosen.includes(part));
  }
}
