import { MenuItem, TextField } from '@mui/material';
import { useField } from 'wx-dialog/react';
import { plans } from './api';

export function PlanSelect() {
  const [planId, setPlanId] = useField<number | null>('planId');
  return (
    <TextField
      select
      label="Plan"
      name="planId"
      value={planId ?? ''}
      onChange={({ target }) => setPlanId(Number(target.value))}
    >
      {plans.map(({ id, title }) => (
        <MenuItem key={id} value={id}>
          {title}
        </MenuItem>
      ))}
    </TextField>
  );
}
