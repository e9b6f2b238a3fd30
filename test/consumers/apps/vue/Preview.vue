<script setup lang="ts">
import { useDialogState, useValues } from 'wx-dialog/vue';

const values = useValues<{ name: string }>();
const { busy, dirty } = useDialogState();
</script>

<template>
  <p role="status">
    Hello, {{ values.name }}. {{ busy ? 'Saving…' : dirty ? 'Not saved yet.' : 'No changes.' }}
  </p>
</template>
