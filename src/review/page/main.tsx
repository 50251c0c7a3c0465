import './theme.css';
import './controls/controls.css';
import './controls/fields.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { startSync } from './state/sync.ts';

startSync();
createRoot(document.getElementById('root')!).render(<App />);
