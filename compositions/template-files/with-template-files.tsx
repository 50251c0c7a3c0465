import { useEffect, useState, type FC, type ReactNode } from 'react';
import { useDelayRender } from 'remotion';
import type { Template } from '../../templates/template.ts';
import { pendingDelays } from '../remotion-internals.ts';
import { runTemplate } from './run-template.ts';
import { sharedModules } from './shared-modules.ts';
import type { TemplateCodeByName } from './template-code.ts';

/**
 * Turns the `templateCode` prop into a `templates` prop. A page runs the first code it is given and no other,
 * since the styles and fonts that a template adds cannot be taken back.
 */
export function withTemplateFiles<Props extends { templates?: Template[] }>(
  Inner: FC<Props>,
): FC<Props & { templateCode?: TemplateCodeByName }> {
  return function WithTemplateFiles({ templateCode = {}, ...props }): ReactNode {
    const { delayRender, continueRender, cancelRender } = useDelayRender();
    const [code] = useState(templateCode);
    const [handle] = useState(() => delayRender('Loading templates'));
    const [templates, setTemplates] = useState<Template[]>();

    useEffect(() => void load(code).then(setTemplates, cancelRender), [code, cancelRender]);
    useEffect(() => templates && continueRender(handle), [templates, handle, continueRender]);
    return templates && <Inner {...(props as unknown as Props)} templates={templates} />;
  };
}

async function load(code: TemplateCodeByName): Promise<Template[]> {
  const earlier = new Set(pendingDelays());
  const templates = Object.entries(code).map(([name, { script, styles }]) => {
    if (styles) {
      const sheet = document.head.appendChild(document.createElement('style'));
      sheet.dataset.template = name;
      sheet.textContent = styles;
    }
    return runTemplate(name, script, { modules: sharedModules });
  });
  // Text is fitted as it mounts, so a font that the file began to load must be there first.
  const started = pendingDelays().filter((handle) => !earlier.has(handle));
  while (started.some((handle) => pendingDelays().includes(handle))) {
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
  return templates;
}
