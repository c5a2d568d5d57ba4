import { defineFamily } from '../machinery/rule';

export const loadControl = defineFamily({ title: 'Load control', codes: {} });
