uniform sampler2D picture;
uniform float opacity;

in vec2 vPlace;

out vec4 fragment;

void main() {
  fragment = opacity * texture(picture, vPlace);
}
