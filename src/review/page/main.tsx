import './theme.css';
import './controls/controls.css';
import './controls/fields.css';
import { createRoot } from 'react-dom/client';
import { fontFamily } from '../../../templates/parts/fonts.ts';
import { App } from './shell/App.tsx';
import { startSync } from './state/sync.ts';

document.body.style.fontFamily = fontFamily('Inter');
startSync();
createRoot(document.getElementById('root')!).render(<App />);
