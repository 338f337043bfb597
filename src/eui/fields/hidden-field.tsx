import { createWidget } from '../create-widget';

/** A value that nobody sees, such as an id. It is validated and submitted, and its errors reach `ErrorSummary`. */
export const HiddenField = createWidget<unknown, unknown>('HiddenField', () => null);
