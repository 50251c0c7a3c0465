/** Inside each page, so that a clip's folder can be published by itself. */
export const STYLES = `
:root { color-scheme: dark; background: #0c0d10; color: #c4c9d4; font: 17px/1.6 system-ui, sans-serif; }
body { margin: 0; overflow-wrap: anywhere; }
main { box-sizing: border-box; max-width: 1080px; margin: auto; padding: 40px 24px; }
a { color: #a7adbb; text-decoration: none; }
a:hover, h1, b { color: #fff; }
h1 { margin: 0; font-size: clamp(26px, 4vw, 38px); line-height: 1.15; letter-spacing: -0.02em; }
h2 { margin: 32px 0 0; padding-top: 24px; border-top: 1px solid #282b34; color: #838a9a; font-size: 14px; }
p { margin: 12px 0; }
video, img { display: block; height: auto; border-radius: 14px; background: #000; }
.clip { display: flex; align-items: start; justify-content: center; gap: 28px 56px; }
.clip video { position: sticky; top: 40px; flex: none; width: auto; max-width: 48%; max-height: calc(100vh - 80px); }
.clip article { flex: 1; min-width: 0; }
.back { display: inline-block; margin-bottom: 16px; font-size: 15px; }
.lead { font-size: 19px; }
.tags { color: #838a9a; font-size: 15px; }
.links { display: flex; flex-wrap: wrap; align-items: center; gap: 10px; margin: 22px 0; }
.links a { padding: 9px 18px; border-radius: 10px; background: #2a2e38; color: #fff; font-size: 15px; font-weight: 600; }
.links .primary { background: #ffd43b; color: #17140a; }
.clip.wide { flex-direction: column; align-items: stretch; max-width: 920px; }
.clip.wide video { position: static; width: 100%; max-width: none; }
.index h1 { flex: 1; }
.index ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(220px, 42%), 1fr)); gap: 28px 20px; padding: 0; list-style: none; }
.index img { width: 100%; margin-bottom: 10px; }
.index b { display: block; line-height: 1.3; }
@media (max-width: 720px) {
  main { padding: 16px; }
  .clip { flex-direction: column; align-items: stretch; }
  .clip video { position: static; align-self: center; max-width: 100%; }
}
`;
