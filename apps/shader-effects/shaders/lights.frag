#version 120
// Lights the picture with lamps that come in arrays of uniforms.
#define LAMPS 3

uniform sampler2D texture;
uniform vec2 places[LAMPS];
uniform vec3 colors[LAMPS];

void main()
{
    vec2 p = gl_TexCoord[0].xy;
    vec3 light = vec3(0.05);
    for (int i = 0; i < LAMPS; i++)
        light += colors[i] / (0.35 + pow(distance(p, places[i]) * 7, 2));

    float surface = dot(texture2D(texture, p).rgb, vec3(0.4, 0.5, 0.1));
    gl_FragColor = vec4(1 - exp(-light * (surface * 1.6 + 0.05) - pow(light / 3, vec3(6)) * 3), 1);
}
