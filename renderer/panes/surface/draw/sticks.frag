// The place in the quad, half the length, and the radius, all in pixels.
in vec4 vShape;
in vec3 vColour;

out vec4 fragment;

void main() {
  float outside = length(vec2(max(abs(vShape.x) - vShape.z, 0.0), vShape.y)) - vShape.w;
  float alpha = clamp(0.5 - outside, 0.0, 1.0);
  if (alpha == 0.0) discard;
  fragment = vec4(vColour * alpha, alpha);
}
