#version 120
// Burns a hole around the pointer. A second texture makes its edge ragged.
uniform sampler2D texture;
uniform sampler2D noise;
uniform vec4 ember;
uniform float time;
uniform vec2 pointer;

void main()
{
    vec2 p = gl_TexCoord[0].xy;
    float ragged = 0;
    for (int scale = 1; scale <= 8; scale *= 2)
        ragged += (texture2D(noise, p * scale / 4 + time / 60).r - 0.5) / scale;

    float paper = distance(p, pointer) + ragged / 5 - 0.24 - sin(time) / 12;
    vec3 scorched = texture2D(texture, p).rgb * smoothstep(0, 0.14, paper);
    vec3 glow = ember.rgb * 2.5 * (1 - smoothstep(0, 0.04, paper));
    gl_FragColor = vec4(scorched + glow, smoothstep(-0.008, 0, paper));
}
