// Any text as LaTeX that compiles under every engine and font encoding, with no package.

/** T1 has these glyphs, and LaTeX's default encoding has not. */
const inT1 = (command: string): string => `{\\fontencoding{T1}\\selectfont${command}}`;

function commands(characters: string, names: string, wrap: (command: string) => string): [string, string][] {
  return names.split(' ').map((name, at) => [characters[at], wrap(`\\${name}`)]);
}

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon ' +
  'varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega';
const inText = (command: string): string => `${command}{}`;
const inMath = (command: string): string => `$${command}$`;

const SYMBOLS = new Map<string, string>([
  ...[...'&%$#_{}'].map((character): [string, string] => [character, `\\${character}`]),
  ...commands('\\~^<>|', 'textbackslash textasciitilde textasciicircum textless textgreater textbar', inText),
  ...commands('`†‡§°…', 'textasciigrave dag ddag S textdegree dots', inText),
  ...commands('ßæÆœŒøØłŁı', 'ss ae AE oe OE o O l L i', inText),
  ...commands('"ðÐþÞđĐŋŊ«»„', 'textquotedbl dh DH th TH dj DJ ng NG guillemotleft guillemotright quotedblbase', inT1),
  ...commands('±×·≤≥≈≠→∞', 'pm times cdot leq geq approx neq rightarrow infty', inMath),
  ...commands('αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ', GREEK, inMath),
  ...Object.entries({ '–': '--', '—': '---', '−': '$-$', '‘': '{`}', '’': "{'}", '“': '{``}', '”': "{''}" }),
  ['\u00a0', '~'],
  // After a line break, LaTeX would read these two as that command's arguments.
  ['[', '{[}'],
  ['*', '{*}'],
]);

const FIRST_MARK_BELOW = '\u0316';
const OGONEK = '\u0328';
const ACCENTS = new Map(
  commands(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327\u0328\u0331',
    '` \' ^ ~ = u . " r H v d textcommabelow c k b',
    String,
  ),
);

/** Defines what `latexText` writes for other scripts. */
export const LETTER_MACRO = [
  '% Under XeLaTeX or LuaLaTeX, a letter that the font has is printed. Otherwise its code point is.',
  '\\providecommand{\\cutscopeletter}[2]{%',
  '  \\ifdefined\\Umathchar\\iffontchar\\font"#2 #1\\else{[U+#2]}\\fi\\else{[U+#2]}\\fi}',
].join('\n');

/** One character with its accents. */
function letter(text: string): string {
  const symbol = SYMBOLS.get(text);
  if (symbol !== undefined) return symbol;
  if (/^[ -~]$/.test(text)) return text;
  const [base, ...marks] = text.normalize('NFD');
  // TeX sets an accent above a bare letter only, so that one comes first, and a second is out of reach.
  const above = marks.filter((mark) => mark < FIRST_MARK_BELOW);
  if (/[a-z]/i.test(base) && above.length <= 1 && marks.every((mark) => ACCENTS.has(mark))) {
    const accented = [...new Set([...above, ...marks])].reduce((inner, mark) => `${ACCENTS.get(mark)}{${inner}}`, base);
    return marks.includes(OGONEK) ? inT1(accented) : accented;
  }
  return [...text].map((one) => (one <= '~' ? letter(one) : other(one))).join('');
}

function other(character: string): string {
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  return `\\cutscopeletter{${character}}{${code}}`;
}

/** `text` must be one line. */
export function latexText(text: string): string {
  // TeX would join two hyphens, commas or apostrophes into another sign.
  return text.normalize('NFC').replace(/(.\p{M}*)(?=(.?))/gu, (_, one: string, next: string) => {
    const joins = (/[-–—]/.test(one) && /[-–—]/.test(next)) || (/[,']/.test(one) && one === next);
    return letter(one) + (joins ? '\\kern0pt{}' : '');
  });
}
