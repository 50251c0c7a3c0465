import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { planSchema } from 'reelwright/browser';
import { App } from './App.tsx';

const plan = planSchema.parse(await (await fetch('/plan.json')).json());

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App clip={plan.clips[0]!} />
  </StrictMode>,
);
