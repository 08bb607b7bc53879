import type { Mark, Projection } from '../../../shared/figure/marks';

/** In CSS pixels. */
export interface PaneSize {
  readonly width: number;
  readonly height: number;
}

export interface Scene {
  readonly view: Projection;
  readonly marks: readonly Mark[];
}

/** Holds the GPU's resources for one context. A lost context gets a new painter. */
export interface Painter<S extends Scene> {
  /** The most pixels that the canvas should have while this scene moves. With fewer it is stretched. */
  movingPixels(scene: S): number;
  draw(scene: S, moving: boolean): void;
  /** What was drawn is a draft. `advance` is then called every frame until the full picture can be drawn. */
  readonly isUnfinished?: boolean;
  advance?(): void;
}

/** All that it takes to draw a pane, in the window or into a picture. */
export interface PaneDrawing<S extends Scene = Scene> {
  readonly hasDepth: boolean;
  scene(size: PaneSize): S;
  /** The same function for all drawings of a kind, so that their pictures can share one painter. */
  painter(this: void, gl: WebGL2RenderingContext): Painter<S>;
}
