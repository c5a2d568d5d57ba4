import { defineFamily } from '../machinery/rule';

export const tariffs = defineFamily({ title: 'Tariffs and prices', codes: {} });
