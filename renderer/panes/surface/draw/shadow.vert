// A square on the ground under the shape.
uniform mat4 view;
uniform mat4 projection;
// The shape's radius, and the height of the ground.
uniform vec2 footing;

// On the ground, in radii.
in vec2 corner;

out vec2 vCorner;

void main() {
  vCorner = corner;
  gl_Position = projection * view * vec4(corner.x * footing.x, footing.y, corner.y * footing.x, 1.0);
  // It reaches beyond the planes that are fitted to the shape, and needs no depth.
  gl_Position.z = 0.0;
}
