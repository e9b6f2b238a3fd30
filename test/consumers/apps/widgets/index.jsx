// Real widgets at their defaults. Each is mounted in an element, and calls `pick` with what the user chose.
import { Listbox, ListboxButton, ListboxOption, ListboxOptions } from '@headlessui/react';
import '@material/web/dialog/dialog.js';
import { Autocomplete, Menu, MenuItem, Select, TextField } from '@mui/material';
import * as Popover from '@radix-ui/react-popover';
import * as Radix from '@radix-ui/react-select';
import { Command } from 'cmdk';
import flatpickr from 'flatpickr';
import flatpickrCss from 'flatpickr/dist/flatpickr.css';
import $ from 'jquery';
import { useState } from 'react';
import DatePicker from 'react-datepicker';
import datePickerCss from 'react-datepicker/dist/react-datepicker.css';
import ReactSelect from 'react-select';
import select2 from 'select2';
import select2Css from 'select2/dist/css/select2.css';
import Sortable from 'sortablejs';
import { toast, Toaster } from 'sonner';
import { inReact } from './in-react.js';

export { CONTROLS, SCHEMAS } from './controls.jsx';
export { ROUTERS } from './routers.jsx';

select2(window, $);
document.head.append(
  Object.assign(document.createElement('style'), {
    textContent: flatpickrCss + select2Css + datePickerCss,
  }),
);

const FRUIT = ['Apple', 'Banana'];
const options = FRUIT.map((label) => ({ label }));

/** Its opener does not say that it has a popup. */
function PlainMenu({ pick }) {
  const [anchor, setAnchor] = useState(null);
  return (
    <>
      <button onClick={({ target }) => setAnchor(target)}>More</button>
      <Menu open={!!anchor} anchorEl={anchor} onClose={() => setAnchor(null)}>
        {FRUIT.map((each) => (
          <MenuItem key={each} onClick={() => pick(each)}>
            {each}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}

export const WIDGETS = {
  'MUI Menu': inReact((pick) => <PlainMenu pick={pick} />),
  'MUI Select': inReact((pick) => (
    <Select defaultValue="Apple" onChange={({ target }) => pick(target.value)}>
      {FRUIT.map((each) => (
        <MenuItem key={each} value={each}>
          {each}
        </MenuItem>
      ))}
    </Select>
  )),
  'MUI Autocomplete': inReact((pick) => (
    <Autocomplete
      options={FRUIT}
      onChange={(_, value) => pick(value)}
      renderInput={(props) => <TextField {...props} />}
    />
  )),
  'Radix Select': inReact((pick) => (
    <Radix.Root defaultValue="Apple" onValueChange={pick}>
      <Radix.Trigger>
        <Radix.Value />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content>
          <Radix.Viewport>
            {FRUIT.map((each) => (
              <Radix.Item key={each} value={each}>
                <Radix.ItemText>{each}</Radix.ItemText>
              </Radix.Item>
            ))}
          </Radix.Viewport>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )),
  'Radix Popover': inReact((pick) => (
    <Popover.Root>
      <Popover.Trigger>More</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content>
          <Popover.Close onClick={() => pick('Banana')}>Banana</Popover.Close>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  )),
  'Headless UI Listbox': inReact((pick) => (
    <Listbox defaultValue="Apple" onChange={pick}>
      <ListboxButton>Fruit</ListboxButton>
      <ListboxOptions anchor="bottom">
        {FRUIT.map((each) => (
          <ListboxOption key={each} value={each}>
            {each}
          </ListboxOption>
        ))}
      </ListboxOptions>
    </Listbox>
  )),
  'react-select': inReact((pick) => (
    <ReactSelect options={options} onChange={({ label }) => pick(label)} />
  )),
  'react-select on the body': inReact((pick) => (
    <ReactSelect
      options={options}
      menuPortalTarget={document.body}
      onChange={({ label }) => pick(label)}
    />
  )),
  'react-datepicker': inReact((pick) => (
    <DatePicker
      selected={new Date(2024, 4, 14)}
      onChange={(date) => pick(String(date.getDate()))}
    />
  )),
  flatpickr(element, pick) {
    const input = element.appendChild(document.createElement('input'));
    const picker = flatpickr(input, {
      defaultDate: '2024-05-14',
      onChange: ([date]) => pick(String(date.getDate())),
    });
    return () => picker.destroy();
  },
  Select2(element, pick) {
    const select = $('<select style="width:200px"><option>Apple<option>Banana</select>').appendTo(
      element,
    );
    select.select2().on('select2:select', () => pick(select.val()));
    return () => select.select2('destroy');
  },
};

export const mountPalette = inReact((pick) => (
  <Command>
    <Command.Input />
    <Command.List>
      <Command.Empty>Nothing found</Command.Empty>
      {FRUIT.map((each) => (
        <Command.Item key={each} onSelect={pick}>
          {each}
        </Command.Item>
      ))}
    </Command.List>
  </Command>
));

/** An app with sonner's toaster deep inside it. */
export const mountToaster = inReact(() => (
  <main>
    The app
    <Toaster />
  </main>
));
export { Sortable, toast };
