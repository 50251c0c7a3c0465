import type { Phrases } from './phrases.ts';

export const portuguese: Phrases = {
  filler: 'ahn|hum|éé+',
  stutter: 'eu|que|de|um|uma|e',
  noise: 'ahn|hum',
  hesitation: 'ahn|hum|né|tipo|sei lá',
  warmUp: 'bom|bem|olha|agora|então|tipo',
  reply: 'sim|claro|exato|exatamente',
  continuation: 'e|mas|ou|porque|aí|daí|também|além disso|por isso|por exemplo|porém',
  pointer: 'isso|isto|ess[ae]s?|el[ae]s?|aquilo|disso|nisso',
  aside: 'como (eu|você) (disse|falei|falou)|voltando a|boa pergunta',
  unfinished: 'o|a|os|as|um|uma|de|do|da|em|no|na|com|por|para|pra|e|ou|mas|que|porque',
  opener: 'então|mas|bom|eu|agora|quando|a gente',
  question: '^(o que|por que|como é|qual|quem)',
  claim: 'acho que|acredito|(o problema|a verdade|o segredo|a questão) é|imagina|aprendi|tem que|importante',
  intensity:
    'nunca|sempre|ninguém|melhor|pior|maior|incrível|impossível|enorme|erro|fracasso|medo|morte|vida|milhões',
  contrast: 'mas|porém|na verdade|em vez de|ao contrário',
  explanation: 'porque|razão|significa|é como|como se',
  generality: 'as pessoas|mundo|sociedade|futuro|se você',
  conclusion: 'por isso|no fi(m|nal)|resumindo|portanto',
  welcome: 'bem[- ]vind[oa]s?|noss[oa] convidad[oa]|obrigad[oa] pelo convite|episódio de hoje',
  farewell: 'obrigad[oa] por (ouvir|assistir)|até a próxima|tchau',
  sponsor: 'patrocinad[oa] por|patrocinador|oferecimento|cupom',
  housekeeping: 'inscreva|se inscreve|na descrição|deixa o like|siga a gente',
};
