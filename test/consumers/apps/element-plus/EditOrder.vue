<script setup lang="ts">
import { ElButton, ElDatePicker, ElForm, ElFormItem, ElInput } from 'element-plus';
import { ElInputNumber, ElOption, ElSelect, ElSwitch, ElUpload } from 'element-plus';
import { reactive } from 'vue';
import { Dialog, useField } from 'wx-dialog/vue';
import { putRecord } from '../api';
import type { Order } from './order';

defineProps<{ order: Order }>();
const names = ['name', 'plan', 'due', 'paid', 'seats', 'files'];
const form = reactive(Object.fromEntries(names.map((name) => [name, useField(name)])));
</script>

<template>
  <Dialog
    caption="Edit order"
    buttons="ok cancel"
    :data="order"
    @save="(values) => putRecord(values)"
  >
    <ElForm label-width="auto">
      <ElFormItem label="Name"><ElInput v-model="form.name" name="name" required /></ElFormItem>
      <ElFormItem label="Plan">
        <ElSelect v-model="form.plan" name="plan">
          <ElOption label="Basic" :value="1" />
          <ElOption label="Team" :value="2" />
        </ElSelect>
      </ElFormItem>
      <ElFormItem label="Due"><ElDatePicker v-model="form.due" name="due" /></ElFormItem>
      <ElFormItem label="Paid"><ElSwitch v-model="form.paid" name="paid" /></ElFormItem>
      <ElFormItem label="Seats"><ElInputNumber v-model="form.seats" name="seats" /></ElFormItem>
      <ElFormItem label="Files">
        <ElUpload v-model:file-list="form.files" name="files" action="/files">
          <ElButton>Attach</ElButton>
        </ElUpload>
      </ElFormItem>
    </ElForm>
  </Dialog>
</template>
