import { useState } from 'react';
import { Dialog } from 'wx-dialog/react';

export function Nickname() {
  const [profile, setProfile] = useState({ nickname: 'guest' });
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>Edit {profile.nickname}</button>
      <Dialog
        open={open}
        onOpenChange={setOpen}
        caption="Nickname"
        buttons="ok cancel"
        data={profile}
        onSave={setProfile}
      >
        <label>
          Nickname <input name="nickname" required />
        </label>
      </Dialog>
    </>
  );
}
