import { defineFamily } from '../machinery/rule';

export const hubStatus = defineFamily({ title: 'Hub status updates', codes: {} });
