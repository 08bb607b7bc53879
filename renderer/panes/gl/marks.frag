// Each quad holds one stroke or dot. The distance to its outline gives a smooth edge without multisampling.
in vec2 vLocal;
// Half the length, the radius, the shape's number in DOT_SHAPES, and half the width of a hollow shape's line.
flat in vec4 vForm;
flat in vec4 vColour;

out vec4 fragment;

void main() {
  vec2 p = abs(vLocal);
  float radius = vForm.y;
  float shape = vForm.z;
  float outside = length(vec2(max(p.x - vForm.x, 0.0), p.y)) - radius;
  // Nearly every pixel belongs to a stroke or a disc, and is spared the rest.
  if (shape > 0.5) {
    float square = max(p.x, p.y) - radius;
    outside =
        shape < 1.5 ? square
      : shape < 2.5 ? (p.x + p.y - 1.3 * radius) * 0.7071
      : shape < 3.5 ? abs(outside) - vForm.w
      : max(abs(p.x - p.y) * 0.7071 - vForm.w, square);
  }
  float alpha = vColour.a * clamp(0.5 - outside, 0.0, 1.0);
  fragment = vec4(vColour.rgb * alpha, alpha);
}
