import { useField } from 'wx-dialog/react';
import { ROLES, TEAMS } from './members';
import { Checkbox, DatePicker, RadioGroup, Select, Slider, Switch } from './ui';

function useControl<Value>(name: string) {
  const [value, onChange] = useField<Value>(name);
  return { value, onChange };
}

export const PersonFields = () => (
  <div className="fields">
    <label>
      Name <input name="name" />
    </label>
    <Select label="Role" options={ROLES} {...useControl<string>('role')} />
    <RadioGroup label="Team" options={TEAMS} {...useControl<string>('team')} />
  </div>
);

export const AccountFields = () => (
  <div className="fields">
    <Switch label="Active" {...useControl<boolean>('active')} />
    <Checkbox label="Newsletter" {...useControl<boolean>('newsletter')} />
    <fieldset name="quota">
      <legend>Quota</legend>
      <Slider label="Quota" {...useControl<number>('quota')} />
    </fieldset>
    <DatePicker label="Start" {...useControl<Date>('start')} />
  </div>
);
