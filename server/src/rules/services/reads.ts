import { defineFamily } from '../machinery/rule';

export const reads = defineFamily({ title: 'Logs and reads', codes: {} });
