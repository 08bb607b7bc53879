// The words and formulas of a slide, which the window and a sheet of paper lay out in their own ways.
import type { JSX } from 'preact';
import type { ShownPage } from '../../teaching/lecture/own-page';
import { SummaryBarView } from './board';
import { Formula, WrappedFormula } from './formula';
import { QuestionPanel } from './question-panel';
import { SlideText } from './slide-text';

export const PageTitle = ({ page: { title, own } }: { page: ShownPage }): JSX.Element =>
  own ? <SlideText text={title} /> : <>{title}</>;

export function PageText({ page: { text, slide, own, question } }: { page: ShownPage }): JSX.Element {
  return (
    <>
      {own && text && (
        <p>
          <SlideText text={text} />
        </p>
      )}
      {own?.statement && (
        <p class="statement">
          <SlideText text={own.statement} />
        </p>
      )}
      {question?.statement && (
        <p class="statement">
          <SlideText text={question.statement} />
        </p>
      )}
      {!own && slide && text && <p>{text}</p>}
      {slide?.note && <p class="note">{slide.note}</p>}
    </>
  );
}

export function PageWorking({
  page: { slide, own, question },
  isMoving,
  Question = QuestionPanel,
}: {
  page: ShownPage;
  Question?: typeof QuestionPanel;
  isMoving?: boolean;
}): JSX.Element {
  return (
    <>
      {question && <Question key={question.attempt.key} question={question} />}
      {own?.working.map((line, i) => (
        <p key={i}>
          <SlideText text={line} />
        </p>
      ))}
      {slide?.formulas.map((tex, i) => (
        <Formula key={`formula ${i}`} tex={tex} isMoving={isMoving} />
      ))}
      {slide?.working?.length ? (
        <div>
          {slide.working.map((tex, i) => (
            <WrappedFormula key={i} tex={tex} />
          ))}
        </div>
      ) : null}
      {slide?.summary && <SummaryBarView summary={slide.summary} />}
    </>
  );
}
