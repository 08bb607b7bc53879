// Blends the colours that shape.vert worked out at the corners.
in vec3 vFront;
in vec3 vBack;

out vec4 fragment;

void main() {
  fragment = vec4(gl_FrontFacing ? vFront : vBack, 1.0);
}
