// The primitives, put together as shadcn/ui's components do it, and with none of their options changed.
import * as CheckboxPrimitive from '@radix-ui/react-checkbox';
import * as Popover from '@radix-ui/react-popover';
import * as Radio from '@radix-ui/react-radio-group';
import * as SelectPrimitive from '@radix-ui/react-select';
import * as SliderPrimitive from '@radix-ui/react-slider';
import * as SwitchPrimitive from '@radix-ui/react-switch';
import { useState } from 'react';
import { DayPicker } from 'react-day-picker';
import 'react-day-picker/style.css';

interface ControlProps<Value> {
  label: string;
  value: Value;
  onChange(value: Value): void;
}

type ChoiceProps = ControlProps<string> & { options: string[] };

export const Switch = ({ label, value, onChange }: ControlProps<boolean>) => (
  <label className="inline">
    <SwitchPrimitive.Root className="switch" checked={value} onCheckedChange={onChange}>
      <SwitchPrimitive.Thumb className="thumb" />
    </SwitchPrimitive.Root>
    {label}
  </label>
);

export const Checkbox = ({ label, value, onChange }: ControlProps<boolean>) => (
  <label className="inline">
    <CheckboxPrimitive.Root
      className="box"
      checked={value}
      onCheckedChange={(checked) => onChange(checked === true)}
    >
      <CheckboxPrimitive.Indicator>✓</CheckboxPrimitive.Indicator>
    </CheckboxPrimitive.Root>
    {label}
  </label>
);

export const Select = ({ label, value, onChange, options }: ChoiceProps) => (
  <SelectPrimitive.Root value={value} onValueChange={onChange}>
    <SelectPrimitive.Trigger aria-label={label}>
      <SelectPrimitive.Value placeholder={label} />
    </SelectPrimitive.Trigger>
    <SelectPrimitive.Portal>
      <SelectPrimitive.Content className="popup" position="popper">
        <SelectPrimitive.Viewport>
          {options.map((option) => (
            <SelectPrimitive.Item key={option} value={option}>
              <SelectPrimitive.ItemText>{option}</SelectPrimitive.ItemText>
            </SelectPrimitive.Item>
          ))}
        </SelectPrimitive.Viewport>
      </SelectPrimitive.Content>
    </SelectPrimitive.Portal>
  </SelectPrimitive.Root>
);

export const RadioGroup = ({ label, value, onChange, options }: ChoiceProps) => (
  <Radio.Root className="inline" aria-label={label} value={value} onValueChange={onChange}>
    {options.map((option) => (
      <label key={option} className="inline">
        <Radio.Item className="box round" value={option}>
          <Radio.Indicator>●</Radio.Indicator>
        </Radio.Item>
        {option}
      </label>
    ))}
  </Radio.Root>
);

export const Slider = ({ label, value, onChange }: ControlProps<number>) => (
  <SliderPrimitive.Root className="slider" value={[value]} onValueChange={([now]) => onChange(now)}>
    <SliderPrimitive.Track className="track" />
    <SliderPrimitive.Thumb className="thumb" aria-label={label} />
  </SliderPrimitive.Root>
);

export function DatePicker({ label, value, onChange }: ControlProps<Date>) {
  const [open, setOpen] = useState(false);
  function choose(day: Date) {
    onChange(day);
    setOpen(false);
  }
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger>
        {label}: {value.toDateString()}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popup">
          <DayPicker
            mode="single"
            required
            defaultMonth={value}
            selected={value}
            onSelect={choose}
          />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
