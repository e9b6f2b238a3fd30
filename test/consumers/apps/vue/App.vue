<script setup lang="ts">
import { ref } from 'vue';
import type { DialogEvent, WxDialog, WxEndEvent } from 'wx-dialog';
import { Dialog, DialogHost, openDialog } from 'wx-dialog/vue';
import Rename from './Rename.vue';

const data = { name: 'guest', admin: true };
const open = ref(false);
const mounted = ref(true);
const name = ref('');
const admin = ref(false);
const result = ref('');

function onEnd({ id, reason, currentTarget }: DialogEvent<WxEndEvent, WxDialog>) {
  result.value = `${id} ${reason} ${currentTarget.data.name}`;
}

async function rename() {
  result.value = JSON.stringify(await openDialog(Rename, { name: 'a.txt' }));
}

// @ts-expect-error The props are checked.
void (() => openDialog(Rename, { name: 1 }));
</script>

<template>
  <button @click="open = true">Open</button>
  <button @click="rename">Rename</button>
  <p id="state">{{ name }} {{ admin }}</p>
  <p id="result">{{ result }}</p>
  <Dialog
    v-if="mounted"
    v-model:open="open"
    caption="Profile"
    buttons="ok cancel"
    light-dismiss
    :data
    @end="onEnd"
  >
    <label>Name <input v-model="name" name="name" required /></label>
    <label>Admin <input v-model="admin" name="admin" type="checkbox" /></label>
    <button @click="mounted = false">Unmount</button>
  </Dialog>
  <DialogHost />
  <!-- @vue-expect-error No such button. -->
  <Dialog v-if="false" buttons="ok cancle" />
  <!-- @vue-expect-error No such placement. -->
  <Dialog v-if="false" placement="left" />
  <!-- @vue-expect-error The typings know that `open` is a boolean. -->
  <wx-dialog v-if="false" :open="5" />
</template>
