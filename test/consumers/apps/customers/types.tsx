// Only type-checked.
import { Dialog } from 'wx-dialog/react';
import * as light from 'wx-dialog/react/core';

export const accepted = (text: string) => [
  <Dialog buttons="yes no, ID_CANCEL no-default" placement="end" onKeyDown={({ key }) => key} />,
  <Dialog buttons={text} placement={text} />,
  <light.Dialog buttons={text} />,
];

export const refused = [
  // @ts-expect-error No such button.
  <Dialog buttons="ok cancle" />,
  // @ts-expect-error No such placement.
  <Dialog placement="left" />,
  // @ts-expect-error No such button.
  <light.Dialog buttons="okay" />,
  // @ts-expect-error The light one has no data.
  <light.Dialog data={{}} />,
];
