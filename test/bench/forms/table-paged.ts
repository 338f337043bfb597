import { tableSteps } from './table';

export const steps = tableSteps(20);
