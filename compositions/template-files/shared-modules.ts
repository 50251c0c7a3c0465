import * as fonts from '@remotion/fonts';
import * as zodTypes from '@remotion/zod-types';
import * as react from 'react';
import * as reactDom from 'react-dom';
import * as jsxRuntime from 'react/jsx-runtime';
import * as remotion from 'remotion';
import * as zod from 'zod';
import * as kit from '../../templates/kit.ts';
import type { SharedModules } from './template-code.ts';

export const sharedModules: SharedModules = {
  react,
  'react/jsx-runtime': jsxRuntime,
  'react-dom': reactDom,
  remotion,
  zod,
  '@remotion/fonts': fonts,
  '@remotion/zod-types': zodTypes,
  'reelwright/template': kit,
};
