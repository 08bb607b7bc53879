// x and y on the canvas, then in the picture.
in vec4 corner;

out vec2 vPlace;

void main() {
  vPlace = corner.zw;
  gl_Position = vec4(corner.xy, 0.0, 1.0);
}
