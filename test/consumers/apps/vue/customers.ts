import { createApp } from 'vue';
import { createVuetify } from 'vuetify';
import Customers from './Customers.vue';

export const app = createApp(Customers).use(createVuetify());
