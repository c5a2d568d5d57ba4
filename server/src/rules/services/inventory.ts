import { defineFamily } from '../machinery/rule';

export const inventoryUpdates = defineFamily({ title: 'Changing the inventory', codes: {} });
