import { defineFamily } from '../machinery/rule';

export const configuration = defineFamily({ title: 'Device configuration', codes: {} });
