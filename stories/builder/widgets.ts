import type { WidgetExample } from '../support/widget-example';
import { WIDGET_EXAMPLES } from '../support/widget-examples';
import { accepts, forEachItem, makeRule, RULES, type KnownRule } from './rules';
import { samplesFor, takesAnyWords } from './samples';

export interface OfferedRule extends KnownRule {
  /** It is about text, and the widget holds a list of texts. */
  isPerItem: boolean;
}

export interface KnownWidget {
  example: WidgetExample;
  hasOptions: boolean;
  rules: Map<string, OfferedRule>;
}

/** A widget is offered the rules that some value of it meets. A choice among options has no use for rules about text. */
function rulesFor(example: WidgetExample, hasOptions: boolean): OfferedRule[] {
  if (example.isHidden) return [];
  const samples = samplesFor(example);
  const isMet = (rule: Parameters<typeof accepts>[0]) => samples.some((sample) => accepts(rule, sample));
  return [...RULES.values()].flatMap((rule): OfferedRule[] => {
    if (hasOptions && rule.example.accepted.every((value) => typeof value === 'string')) return [];
    const made = makeRule(rule);
    if (isMet(made)) return [{ ...rule, isPerItem: false }];
    return takesAnyWords(example) && isMet(forEachItem(made)) ? [{ ...rule, isPerItem: true }] : [];
  });
}

/** The gallery's widgets, by name. */
export const WIDGETS = new Map(
  WIDGET_EXAMPLES.map((example): [string, KnownWidget] => {
    const hasOptions = 'options' in example.props;
    const rules = new Map(rulesFor(example, hasOptions).map((rule) => [rule.name, rule]));
    return [example.name, { example, hasOptions, rules }];
  }),
);
