import { mount } from 'svelte';
import 'wx-dialog/define';
import 'wx-dialog/types/svelte';
import App from './App.svelte';

mount(App, { target: document.querySelector('#app')! });
