#version 300 es
// A curved tube with scan lines and colours that miss their mark.
precision mediump float;

uniform sampler2D picture;
uniform float time;
uniform vec2 pointer;
out vec4 color;

void main()
{
    vec2 centred = gl_TexCoord[0].xy * 2.0 - 1.0;
    centred *= 1.0 + dot(centred, centred) * (0.04 + pointer.y * 0.12);
    vec2 p = centred * 0.5 + 0.5;
    vec2 miss = vec2(pointer.x * 0.02, 0.0);

    vec3 beam = vec3(texture(picture, p + miss).r, texture(picture, p).g, texture(picture, p - miss).b);
    float lines = 0.9 + 0.25 * sin(p.y * 330.0);
    float roll = 1.0 + 0.3 * smoothstep(0.8, 1.0, fract(p.y - time * 0.25));
    vec2 edge = 1.0 - smoothstep(0.94, 1.0, abs(centred));
    color = vec4(beam * lines * roll * edge.x * edge.y, 1.0);
}
