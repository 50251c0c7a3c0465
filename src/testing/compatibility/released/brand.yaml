template: preset.yaml
fonts: { captions: Rubik, headings: Oswald }
colors: { text: '#ffffff', accent: '#2255ff', emphasis: '#ffd23f', stroke: '#101114', card: '#202124' }
logo: { file: logo.svg, position: top-right, width: 0.16, opacity: 0.9 }
sizes: ['9:16', '4:5']
options: { case: as-typed }
wordStyles: [{ text: words, color: '#ff5a1f' }]
censor: [darn]
