import { defineFamily } from '../machinery/rule';

export const hubRadio = defineFamily({ title: "The hub's Sub GHz radio", codes: {} });
