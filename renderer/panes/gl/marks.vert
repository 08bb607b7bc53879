uniform vec2 canvasSize;

// All lengths are in device pixels.
in vec2 position;
in vec2 local;
in vec4 form;
in vec4 colour;

out vec2 vLocal;
flat out vec4 vForm;
flat out vec4 vColour;

void main() {
  vLocal = local;
  vForm = form;
  vColour = colour;
  gl_Position = vec4((position / canvasSize * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
