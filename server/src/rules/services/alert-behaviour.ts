import { defineFamily } from '../machinery/rule';

export const alertBehaviour = defineFamily({ title: 'Alert behaviour', codes: {} });
