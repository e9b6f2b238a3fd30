import { Command } from 'cmdk';
import { defineDialog, Dialog, useDialog } from 'wx-dialog/react';
import type { Member } from './members';

export const Palette = defineDialog<{ members: Member[] }, Member>(({ members }) => {
  const dialog = useDialog();
  return (
    <Dialog aria-label="Find a member" lightDismiss>
      <Command label="Search">
        <Command.Input />
        <Command.List>
          <Command.Empty>Nobody has that name.</Command.Empty>
          {members.map((member) => (
            <Command.Item key={member.id} onSelect={() => dialog.resolve(member)}>
              {member.name}
            </Command.Item>
          ))}
        </Command.List>
      </Command>
    </Dialog>
  );
});
