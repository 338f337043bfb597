export interface ApiProp {
  name: string;
  type: string;
  doc: string;
  isOptional: boolean;
}

/** What the source says about a public name. */
export interface ApiEntry {
  doc: string;
  parameters: ApiProp[];
  /** A component's props, or a factory's options. */
  props: ApiProp[];
}
