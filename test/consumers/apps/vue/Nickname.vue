<script setup lang="ts">
import { ref } from 'vue';
import { Dialog } from 'wx-dialog/vue';

const profile = ref({ nickname: 'guest' });
const open = ref(false);
</script>

<template>
  <button @click="open = true">Edit {{ profile.nickname }}</button>
  <Dialog
    v-model:open="open"
    caption="Nickname"
    buttons="ok cancel"
    :data="profile"
    @save="(values) => (profile = values)"
  >
    <label>Nickname <input name="nickname" required /></label>
  </Dialog>
</template>
