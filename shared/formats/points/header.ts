/** `station` is a place along the axis. `label` is a column that only numbers or names the rows. */
export type Role =
  'x' | 'y' | 'z' | 'radius' | 'diameter' | 'height' | 'station' | 'weight' | 'join' | 'label';

const NAMES: Record<Role, string> = {
  x: 'x xs х',
  y: 'y ys у',
  z: 'z zs',
  radius: 'r radius radial radii rayon radio raio raggio straal promien радиус 半径',
  diameter: 'diameter dia diam od ø durchmesser diametre diametro диаметр',
  height: 'h height hohe hoehe hauteur altura altezza hoogte высота 高さ 高度',
  station: 'station position distance length axial',
  weight: 'w weight weights',
  join: 'join',
  label: 'i n no nr id idx index t point',
};

const ROLES = new Map(
  (Object.keys(NAMES) as Role[]).flatMap((role) =>
    NAMES[role].split(' ').map((name) => [name, role] as const),
  ),
);

/** Reads names such as "X", "Radius (mm)", "pos_y" and "pointX". */
export function roleOf(name: string): Role | undefined {
  const words = name
    .replace(/[([].*/, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .split(/\P{L}+/u);
  const roles = words.flatMap((word) => ROLES.get(word) ?? []);
  return roles.find((role) => role !== 'label' && role !== 'station') ?? roles.at(0);
}

export const isRadius = (role?: Role): boolean => role === 'radius' || role === 'diameter';
const isRadial = (role?: Role): boolean => role === 'x' || isRadius(role);
const isAxial = (role?: Role): boolean => role === 'y' || role === 'height' || role === 'z';

export const isPosition = (name: string): boolean => isRadial(roleOf(name)) || isAxial(roleOf(name));

/** Whether there is a name for both coordinates. */
export function namePoint(names: readonly (string | undefined)[]): boolean {
  const roles = names.map((name) => (name ? roleOf(name) : undefined));
  const liesDown = roles.some(isRadius) && roles.some((role) => role === 'x' || role === 'station');
  return liesDown || (roles.some(isRadial) && roles.some(isAxial));
}

/** Units, and words that add nothing to a name. */
const PADDING =
  / ?[([][^()[\]]*[)\]]|\/? ?\b(?:(?:in )?(?:mm|cm|met(?:re|er)s?|inch(?:es)?)|in m|values?|axis|coord(?:inate)?s?)\b/gi;
const isOneWord = (name: string): boolean => !/\S\s+[^\s]/.test(name.replace(PADDING, ''));

export interface Header {
  /** Both coordinates are named, each in one word, so it can be nothing but a header. */
  readonly isCertain: boolean;
  readonly offset: number;
  readonly names: readonly string[];
  /** Where each name stands among the line's delimiters, and how many of those there are. */
  readonly slots: readonly number[];
  readonly delimiters: number;
}

/** The ways in which a line above the data could name its columns, likeliest first. */
export function headersOf(line: string, offset: number): Header[] {
  const text = line
    .replace(/^\s*(?:#+|\/\/|%+)(?![,;\t])/, '')
    .replace(/^[^:,;\t]*:/, '')
    .replace(/^\s*[([](.*)[)\]]\s*$/, '$1');
  const bare = text.replace(PADDING, '').trim();
  const delimiter = ['\t', ';', '|', ','].find((mark) => text.includes(mark));
  const splits = [
    ...(delimiter ? [text.split(delimiter)] : []),
    text.trim().split(/\s{2,}|" +"/),
    bare.split(/\s+/),
  ];
  return splits.flatMap((fields, i) => {
    const all = fields.map((field) => field.replace(/["']/g, '').trim());
    const slots = [...all.keys()].filter((slot) => all[slot]);
    const names = slots.map((slot) => all[slot]);
    const delimiters = delimiter && i === 0 ? fields.length - 1 : 0;
    const known = names.filter((name) => isPosition(name) || roleOf(name) === 'weight');
    const areTerse = known.every(isOneWord);
    // Titles hold these words too: "Height profile", "Height and radius", "Height 100, radius 20".
    const isTitle = names.some(
      (name) =>
        /^(?:and|vs\.?|versus|against|of)$|\s[\d.]+\b/i.test(name) && (!delimiters || known.includes(name)),
    );
    const isHeader = namePoint(names) || (delimiters && names.length > 1 && known.length && areTerse);
    return isHeader && !isTitle
      ? [{ offset, names, slots, delimiters, isCertain: namePoint(names) && areTerse }]
      : [];
  });
}
