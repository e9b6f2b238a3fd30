<script setup lang="ts">
import { VSelect } from 'vuetify/components/VSelect';
import { useField } from 'wx-dialog/vue';
import { plans } from '../customers/api';

const planId = useField<number | null>('planId');
</script>

<template>
  <VSelect v-model="planId" name="planId" label="Plan" :items="plans" item-value="id" />
</template>
