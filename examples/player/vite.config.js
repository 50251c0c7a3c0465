import { fileURLToPath } from 'node:url';

export default {
  // The demo's recording and plan. Use a public folder of your own.
  publicDir: fileURLToPath(new URL('public/demo', import.meta.resolve('reelwright/package.json'))),
  // A linked package would otherwise bring a second copy of React.
  resolve: { dedupe: ['react', 'react-dom'] },
};
