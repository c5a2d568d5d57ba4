import { defineFamily } from '../machinery/rule';

export const firmware = defineFamily({ title: 'Firmware', codes: {} });
