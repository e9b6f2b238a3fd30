import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Files } from './Files';

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <Files />
  </StrictMode>,
);
