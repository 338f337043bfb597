/** A prop, an option, a parameter or a member. */
export interface ApiProp {
  name: string;
  /** Written with public names only. */
  type: string;
  doc: string;
  isOptional: boolean;
  defaultValue?: string;
  /** The interface that declares it. */
  owner?: string;
}

/** What the source says about a public name. */
export interface ApiEntry {
  kind: 'component' | 'function' | 'constant' | 'type';
  /** What to import it from. */
  entry: string;
  doc: string;
  examples: string[];
  parameters: ApiProp[];
  /** A function's result, a constant's type, or a type's definition where it has no members to list. */
  type: string;
  /** A component's props, a function's options, or a type's members. */
  props: ApiProp[];
  /** The name of the type that has those props. */
  propsType?: string;
  /** The types of other packages whose props it takes too. */
  inherits: string[];
  /** The members of a function's result, where that has no public name. */
  result: ApiProp[];
  /** The id of the page that describes it. */
  page?: string;
}
