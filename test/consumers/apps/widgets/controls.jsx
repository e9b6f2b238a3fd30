// Design systems' controls, each as the field `v`.
import '@awesome.me/webawesome/dist/components/input/input.js';
import '@awesome.me/webawesome/dist/components/select/select.js';
import '@material/web/switch/switch.js';
import { MenuItem, Select } from '@mui/material';
import * as Checkbox from '@radix-ui/react-checkbox';
import { inReact } from './in-react.js';

export const CONTROLS = {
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
