// Design systems' controls, each as the field `v`.
import '@awesome.me/webawesome/dist/components/input/input.js';
import '@awesome.me/webawesome/dist/components/select/select.js';
import '@material/web/switch/switch.js';
import { MenuItem, Select } from '@mui/material';
import * as Checkbox from '@radix-ui/react-checkbox';
import * as RadioGroup from '@radix-ui/react-radio-group';
import { openSearchPanel } from '@codemirror/search';
import { basicSetup, EditorView } from 'codemirror';
import PrimeVue from 'primevue/config';
import InputNumber from 'primevue/inputnumber';
import Quill from 'quill';
import { useState } from 'react';
import * as v from 'valibot';
import { createApp, h, ref } from 'vue';
import { createVuetify } from 'vuetify';
import { VAutocomplete } from 'vuetify/components/VAutocomplete';
import * as yup from 'yup';
import { z } from 'zod';
import { inReact } from './in-react.js';

const inVue = (plugin, component, props, first) => (element) => {
  const model = ref(first);
  const bound = () => ({
    name: 'v',
    modelValue: model.value,
    'onUpdate:modelValue': (now) => (model.value = now),
  });
  const app = createApp(() => h(component, { ...props, ...bound() })).use(plugin);
  app.mount(element);
  return () => app.unmount();
};

/** Each refuses a text of under two letters. */
const texts = {
  zod: z.string().min(2, 'Short'),
  Valibot: v.pipe(v.string(), v.minLength(2, 'Short')),
  Yup: yup.string().min(2, 'Short'),
};
export const SCHEMAS = Object.fromEntries(
  Object.entries({ zod: z, Valibot: v, Yup: yup }).map(([name, { object }]) => [
    name,
    { field: texts[name], whole: object({ user: object({ v: texts[name] }) }) },
  ]),
);

function Controlled() {
  const [text, setText] = useState('Ann');
  return (
    <label>
      <input value={text} onChange={({ target }) => setText(target.value)} />
      State: {text}
    </label>
  );
}

export const CONTROLS = {
  "React's controlled input": inReact(() => <Controlled />),
  Quill(parent) {
    const quill = new Quill(parent.appendChild(document.createElement('div')));
    quill.setText('Dear Ann');
    quill.history.clear();
    return () => {};
  },
  'Radix RadioGroup': inReact(() => (
    <RadioGroup.Root defaultValue="a">
      <RadioGroup.Item value="a">Apple</RadioGroup.Item>
      <RadioGroup.Item value="b">Banana</RadioGroup.Item>
    </RadioGroup.Root>
  )),
  'Vuetify VAutocomplete': inVue(
    createVuetify(),
    VAutocomplete,
    { items: [{ title: 'Banana', value: 2 }] },
    2,
  ),
  'PrimeVue InputNumber': inVue(PrimeVue, InputNumber, { locale: 'en-US' }, 12345),
  'CodeMirror with a long text'(parent) {
    const doc = Array.from({ length: 2000 }, (_, line) => `Line ${line}`).join('\n');
    const view = new EditorView({ parent, doc, extensions: basicSetup });
    return () => view.destroy();
  },
  CodeMirror(parent) {
    const view = new EditorView({ parent, extensions: basicSetup });
    openSearchPanel(view);
    return () => view.destroy();
  },
  'Web Awesome date': inReact(() => <wa-input type="date" name="v" />),
  'Web Awesome select': inReact(() => (
    <wa-select name="v">
      <wa-option value="1">Apple</wa-option>
      <wa-option value="2">Banana</wa-option>
    </wa-select>
  )),
  'Material switch': inReact(() => <md-switch name="v" />),
  'MUI Select': inReact(() => (
    <Select name="v" defaultValue={1}>
      <MenuItem value={1}>Apple</MenuItem>
      <MenuItem value={2}>Banana</MenuItem>
    </Select>
  )),
  'Radix Checkbox': inReact(() => (
    <form>
      <Checkbox.Root name="v">Agree</Checkbox.Root>
    </form>
  )),
};
