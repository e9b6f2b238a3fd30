import * as Select from '@radix-ui/react-select';

export const RoleSelect = ({
  value,
  onChange,
}: {
  value: string;
  onChange(role: string): void;
}) => (
  <Select.Root value={value} onValueChange={onChange}>
    <Select.Trigger aria-label="Role" className="rounded border p-2 text-start">
      <Select.Value />
    </Select.Trigger>
    <Select.Portal>
      <Select.Content position="popper" className="rounded border bg-white p-1 shadow">
        <Select.Viewport>
          {['Viewer', 'Admin'].map((role) => (
            <Select.Item key={role} value={role} className="p-2">
              <Select.ItemText>{role}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Viewport>
      </Select.Content>
    </Select.Portal>
  </Select.Root>
);
