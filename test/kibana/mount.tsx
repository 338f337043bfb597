import * as kibana from 'hookfields/kibana';
import type { ReactNode } from 'react';
import { mount } from '../support/mount';

/** Draws fields in a form of the Kibana entry. */
export const mountKibana = (fields: ReactNode | ((form: kibana.FormHook) => ReactNode), config = {}) =>
  mount(fields as ReactNode, config, { hasEui: true, entry: kibana as never });
