import type { StockLabel } from '../index.js';

export const ENGLISH: Record<StockLabel, string> = {
  message: 'Message',
  input: 'Input',
  choose: 'Choose',
  colour: 'Colour',
  progress: 'Please wait',
  details: 'Details',
  filter: 'Filter',
  noMatches: 'No matches',
  chooseFile: 'Choose a file',
  chooseFolder: 'Choose a folder',
  wrongFileType: 'This type of file is not accepted.',
  elapsed: 'Elapsed',
  remaining: 'Remaining',
};
