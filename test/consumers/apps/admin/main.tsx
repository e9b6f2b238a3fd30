import { createRoot } from 'react-dom/client';
import { App } from './App';
import './tailwind.css';

createRoot(document.querySelector('#app')!).render(<App />);
