// The manual's short Vue examples.
import { createApp, h } from 'vue';
import Greeting from './Greeting.vue';
import Nickname from './Nickname.vue';

createApp(() => [h(Nickname), h(Greeting)]).mount('#app');
