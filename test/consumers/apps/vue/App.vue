<script setup lang="ts">
import { ref } from 'vue';
import type { WxEndEvent } from 'wx-dialog';

const data = { name: 'guest', admin: true };
const open = ref(false);
const mounted = ref(true);
const name = ref('');
const admin = ref(false);
const result = ref('');

function onEnd({ id, reason }: WxEndEvent) {
  open.value = false;
  result.value = `${id} ${reason} ${data.name}`;
}
</script>

<template>
  <button @click="open = true">Open</button>
  <p id="state">{{ name }} {{ admin }}</p>
  <p id="result">{{ result }}</p>
  <wx-dialog v-if="mounted" :open modal caption="Profile" buttons="ok cancel" :data @wx-end="onEnd">
    <label>Name <input v-model="name" name="name" required /></label>
    <label>Admin <input v-model="admin" name="admin" type="checkbox" /></label>
    <button @click="mounted = false">Unmount</button>
  </wx-dialog>
  <!-- @vue-expect-error The typings know that `open` is a boolean. -->
  <wx-dialog v-if="false" :open="5" />
</template>
