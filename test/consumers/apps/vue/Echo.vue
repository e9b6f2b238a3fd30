<script setup lang="ts">
import { useField } from 'wx-dialog/vue';

const name = useField<string>('name');
</script>

<template>
  <p id="echo">{{ name }}</p>
</template>
