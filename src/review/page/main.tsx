import './theme.css';
import './controls/controls.css';
import './controls/fields.css';
import { createRoot } from 'react-dom/client';
import { fontFamily } from '../../../templates/parts/fonts.ts';
import { api, PLAN } from './api.ts';
import { HomeView } from './home/HomeView.tsx';
import { App } from './shell/App.tsx';
import { keepFraming } from './state/reframe.ts';
import { keepHearing } from './state/rehear.ts';
import { startSync } from './state/sync.ts';

document.body.style.fontFamily = fontFamily('Inter');
const root = createRoot(document.getElementById('root')!);
const setup = await api.setup().catch(() => ({ hasHome: false, hasModel: false }));
if (setup.hasHome && PLAN === undefined) {
  root.render(<HomeView />);
} else {
  startSync();
  void keepFraming();
  void keepHearing();
  root.render(<App {...setup} />);
}
