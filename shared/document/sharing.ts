import { NEW_DOCUMENT, type ClassroomDocument } from './document';
import { withPointsOf } from './dragged-points';

/** The document as others are given it. With slides of its own, it opens on the first. */
export function forSharing(document: ClassroomDocument): ClassroomDocument {
  const { photo, slides, lesson } = document;
  return {
    ...document,
    photo: photo?.isShared ? photo : undefined,
    ...(slides?.length && {
      lesson: {
        ...NEW_DOCUMENT.lesson,
        examples: lesson.examples,
        dragged: withPointsOf(lesson, lesson.dragged),
      },
      camera: undefined,
      slide: undefined,
    }),
  };
}
