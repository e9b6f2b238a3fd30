import { mount } from 'svelte';
import 'wx-dialog/define';
import 'wx-dialog/types/svelte';
import Profile from './Profile.svelte';

mount(Profile, { target: document.querySelector('#app')! });
