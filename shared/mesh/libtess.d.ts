// The part of libtess that we use. It ships no types.
declare module 'libtess' {
  interface GluTesselator<Vertex> {
    gluTessProperty(which: number, value: number): void;
    gluTessNormal(x: number, y: number, z: number): void;
    gluTessCallback(
      which: number,
      callback:
        | ((vertex: Vertex) => void)
        | ((point: number[], around: (Vertex | null)[], weights: number[]) => Vertex),
    ): void;
    gluTessBeginPolygon(): void;
    gluTessBeginContour(): void;
    gluTessVertex(point: number[], vertex: Vertex): void;
    gluTessEndContour(): void;
    gluTessEndPolygon(): void;
  }

  const libtess: {
    GluTesselator: new <Vertex>() => GluTesselator<Vertex>;
    gluEnum: Record<
      'GLU_TESS_WINDING_RULE' | 'GLU_TESS_VERTEX' | 'GLU_TESS_COMBINE' | 'GLU_TESS_ERROR',
      number
    >;
    windingRule: { GLU_TESS_WINDING_NONZERO: number };
  };
  export default libtess;
}
