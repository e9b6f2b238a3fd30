import { createApp } from 'vue';
import Files from './Files.vue';

createApp(Files).mount('#app');
