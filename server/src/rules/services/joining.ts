import { defineFamily } from '../machinery/rule';

export const joining = defineFamily({ title: 'Joining devices', codes: {} });
