import { createApp } from 'vue';
import 'wx-dialog/define';
import 'wx-dialog/types/vue';
import App from './App.vue';

createApp(App).mount('#app');
