<script setup lang="ts">
import { ref } from 'vue';
import { Dialog } from 'wx-dialog/vue';
import { putRecord } from '../api';
import Echo from './Echo.vue';
import Preview from './Preview.vue';

const open = ref(false);
const result = ref('');
</script>

<template>
  <button @click="open = true">Greeting</button>
  <p id="result">{{ result }}</p>
  <Dialog
    v-if="open"
    v-model:open="open"
    caption="Greeting"
    buttons="ok cancel"
    :data="{ name: 'Ada' }"
    @save="(values) => putRecord(values)"
    @end="({ id, currentTarget }) => (result = `${id} ${currentTarget.data.name}`)"
  >
    <label>Name <input name="name" /></label>
    <Echo />
    <Preview />
  </Dialog>
</template>
