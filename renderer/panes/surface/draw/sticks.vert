// An opened mesh's points and lines, each a quad that faces the eye. A point is a line of no length.
uniform mat4 view;
uniform mat4 projection;
uniform vec2 canvasSize;
// In pixels: that of a line, then that of a point.
uniform vec2 radii;
uniform vec3 defaultColour;

in vec3 start;
in vec3 end;
in vec4 colour;

out vec4 vShape;
out vec3 vColour;

vec4 project(vec3 point) {
  // Pulled a little towards the eye, so that the faces that they lie on do not hide them.
  vec4 seen = view * vec4(point, 1.0);
  vec4 clip = projection * seen;
  vec4 nearer = projection * (seen + vec4(0.0, 0.0, 0.02, 0.0));
  return vec4(clip.xy, max(nearer.z / nearer.w, -1.0) * clip.w, clip.w);
}

void main() {
  vec4 a = project(start);
  vec4 b = project(end);
  vec2 span = (b.xy / b.w - a.xy / a.w) * canvasSize / 2.0;
  float size = length(span);
  vec2 along = size > 0.0 ? span / size : vec2(1.0, 0.0);
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
  float radius = start == end ? radii.y : radii.x;
  vec4 clip = corner.x < 0.0 ? a : b;
  vec2 offset = (along * corner.x + vec2(-along.y, along.x) * corner.y) * (radius + 0.5);
  vShape = vec4(corner * vec2(size / 2.0 + radius + 0.5, radius + 0.5), size / 2.0, radius);
  vColour = colour.a > 0.0 ? colour.rgb : defaultColour;
  // With w = 1 the shape is interpolated on screen. What is behind the eye is put outside the depth range.
  gl_Position = vec4(clip.xy / clip.w + offset * 2.0 / canvasSize, min(a.w, b.w) > 0.0 ? clip.z / clip.w : 2.0, 1.0);
}
