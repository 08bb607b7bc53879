/** The documents under File > Examples. Each name is that of a file in examples/. */
export const EXAMPLES = {
  cubic: 'A Wavy Cubic',
  vase: 'Vase',
  'twisted-vase': 'Twisted Vase',
  'fluted-bowl': 'Fluted Bowl',
  'faceted-planter': 'Faceted Planter',
  'wine-glass': 'Wine Glass',
  goblet: 'Goblet',
  pot: 'Plant Pot',
  bowl: 'Bowl',
  jar: 'Jar with a Lid',
  knob: 'Knob',
  'nose-cone': 'Nose Cone',
  pawn: 'Chess Pawn',
  sphere: 'Exact Sphere',
  torus: 'Exact Torus',
  washers: 'Between x and x²',
} as const;

export type ExampleName = keyof typeof EXAMPLES;

export const EXAMPLE_NAMES = Object.keys(EXAMPLES) as ExampleName[];

/** Lessons made of a teacher's own slides, from the same folder. */
export const EXAMPLE_LESSONS = {
  'graphics-week': 'A Graphics Week',
  'calculus-week': 'A Calculus Week',
} as const;

export type ExampleLessonName = keyof typeof EXAMPLE_LESSONS;

export const EXAMPLE_LESSON_NAMES = Object.keys(EXAMPLE_LESSONS) as ExampleLessonName[];
