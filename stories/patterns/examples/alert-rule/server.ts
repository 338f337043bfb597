export type Action = { id?: number; message?: string } & (
  { type: 'email'; to: string[] } | { type: 'webhook'; url: string; token?: string | null; hasToken?: boolean }
);

export interface AlertRule {
  id: string;
  version: number;
  name: string;
  tags: string[];
  interval: string;
  isEnabled: boolean;
  conditions: { field: string; operator: 'above' | 'below'; threshold: number }[];
  actions: Action[];
}

export const CPU_RULE: AlertRule = {
  id: 'high-cpu',
  version: 4,
  name: 'High CPU',
  tags: ['production'],
  interval: '1m',
  isEnabled: true,
  conditions: [
    { field: 'system.cpu.pct', operator: 'above', threshold: 90 },
    { field: 'system.memory.free', operator: 'below', threshold: 512 },
  ],
  actions: [
    { id: 1, type: 'email', to: ['ops@example.com'], message: '{{rule}} has fired.' },
    { id: 2, type: 'webhook', url: 'https://hooks.example.com/cpu', hasToken: true },
  ],
};

/** Stands in for a server. It gives new actions ids, never sends a token back, and allows webhooks on example.com only. */
export function createServer(onSave: (rule: AlertRule) => unknown) {
  let stored = CPU_RULE;
  let lastId = 2;
  const store = ({ id = ++lastId, ...action }: Action): Action => {
    if (action.type === 'email') return { id, ...action };
    const { token, ...rest } = action;
    return { id, ...rest, hasToken: token === undefined ? !!rest.hasToken : token !== null };
  };
  return {
    get: async () => stored,
    async put(rule: AlertRule): Promise<AlertRule> {
      await (onSave(rule) ?? new Promise((done) => setTimeout(done, 1000)));
      if (rule.version !== stored.version) throw new Error('Someone else has changed this rule.');
      const refused = rule.actions.findIndex(
        (action) => action.type === 'webhook' && !/(^|\.)example\.com$/.test(new URL(action.url).hostname),
      );
      if (refused >= 0) {
        const fields = { [`actions[${refused}].url`]: 'This host is not on the allowed list.' };
        throw Object.assign(new Error('The rule was refused.'), { fields });
      }
      return (stored = {
        ...rule,
        version: rule.version + 1,
        name: rule.name.trim(),
        actions: rule.actions.map(store),
      });
    },
  };
}
