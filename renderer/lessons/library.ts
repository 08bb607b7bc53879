import type { LessonName } from '../../shared/document/document';
import { bernstein } from './topics/bernstein';
import { continuity } from './topics/continuity';
import { deCasteljau } from './topics/de-casteljau';
import { derivatives } from './topics/derivatives';
import { elevation } from './topics/elevation';
import { revolution } from './topics/revolution';
import { splitting } from './topics/splitting';
import { volume } from './topics/volume';
import { weights } from './topics/weights';
import type { Lesson } from './types';

export { LessonPage } from './lesson-page';

export const LESSONS: Record<LessonName, Lesson> = {
  'de-casteljau': deCasteljau,
  bernstein,
  derivatives,
  splitting,
  elevation,
  continuity,
  weights,
  revolution,
  volume,
};
