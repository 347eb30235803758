#version 120
// Mirrors the picture in a lake, with rings that spread from the pointer.
uniform sampler2D texture;
uniform float time;
uniform vec2 pointer;
uniform float shore = 0.62;

void main()
{
    vec2 p = gl_TexCoord[0].xy;
    float depth = p.y - shore;
    if (depth < 0)
    {
        gl_FragColor = texture2D(texture, p);
        return;
    }

    float away = length((p - vec2(pointer.x, max(pointer.y, shore + 0.15))) * vec2(1, 3));
    float wave = sin(9 / (depth + 0.12) + time * 2) * depth / 20 + sin(away * 70 - time * 6) * exp(-away * 7) / 30;
    vec3 mirrored = texture2D(texture, vec2(p.x + wave, shore - depth * 1.2 + wave / 2)).rgb;
    gl_FragColor = vec4(mix(mirrored, vec3(0.05, 0.15, 0.35), 0.25 + depth) + wave * 2, 1);
}
