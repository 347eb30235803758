import type { Scene } from './scene.fixture.js';

/** A fragment shader whose `body` sets `c` from `p`, which runs from 0 to 1 across the picture. */
const fragment = (head: string, body: string) => `${head}
void main() {
  vec2 p = gl_TexCoord[0].xy;
  vec3 c = vec3(0.0);
  ${body}
  gl_FragColor = vec4(c, 1.0);
}`;

const scene = (name: string, head: string, body: string, rest: Partial<Scene> = {}): Scene => ({
  name,
  fragment: fragment(head, body),
  ...rest,
});

/** Constant expressions of type vec3, which the translator must work out as the driver does. */
const constants = [
  'vec3(7 / 2, -7 / -2, 7 % 4) / 8',
  'vec3(1 << 2, 0x10 >> 1, 010 | 3) / 16 * vec3(5u & 4u, ~(-2), 3 ^ 2) / 2',
  'mat3(0.1, 0.2, 0.3, 0.0, 0.1, 0.2, 0.3, 0.1, 0.0) * vec3(1, 2, 0.5)',
  'vec2(1, 2) * mat3x2(0.1, 0.2, 0.3, 0.0, 0.1, 0.4)',
  '(mat2x3(1, 2, 3, 4, 5, 6) * mat2(0.01, 0.02, 0.03, 0.1))[1]',
  'mat3(mat2(0.5, 0.25, 0.1, 0.2))[0] + mat3(0.3)[2] + mat3(mat2(2))[2] / 4',
  'inverse(mat3(2, 0, 1, -1, 3, 0, 0, -1, 4))[1].zxy + determinant(mat2(0.5, 0.1, 0.2, 0.6))',
  'transpose(mat3x2(0.1, 0.2, 0.3, 0.4, 0.5, 0.6))[1] + outerProduct(vec3(0.1, 0.2, 0.3), vec2(0, 1))[1]',
  'normalize(vec3(1, 2, 3)) * length(vec2(0.6, 0.3)) + distance(vec2(0.1), vec2(0.2, 0.1))',
  'abs(cross(vec3(0.1, 0.9, 0.3), vec3(0.8, 0.2, 0.5))) + dot(vec2(0.1), vec2(1, 0.5))',
  'abs(reflect(vec3(0.2, -0.5, 0.1), vec3(0, 1, 0)) + refract(vec3(0.6, -0.8, 0), vec3(0, 1, 0), 0.5))',
  'vec3(sin(radians(30)), atan(1, 2) + atan(0.2), pow(0.5, 2) + exp2(-2))',
  'vec3(mod(-0.25, 1), fract(-1.75), smoothstep(0, 4, 1)) * step(0.5, vec3(1, 0.5, 2))',
  'clamp(mix(vec3(0), vec3(1, 2, 3), 0.25), 0.3, 0.6) + max(1, 2) / 4 + inversesqrt(100)',
  'vec3(all(lessThan(ivec2(1, 2), ivec2(2))), vec2(1) == vec2(1, 1), !(true ^^ false) || 2 > 1.5) * 0.7',
  '(false ? vec3(0.1) : vec3(float[](0.2, 0.4, 0.6)[1], ivec2(2.9, true) / 4.0)).gbr',
];

/** Scenes about the language. */
export const languageScenes: Scene[] = [
  scene(
    'int to float in operators',
    '#version 120\nuniform int n;',
    `float a = 1; vec2 b = ivec2(1, 2); a /= 4; b *= 2; b -= ivec2(n, 1);
     c = vec3(p.x * 2 / n, 1 - p.y, n / 2 * a) + (p.x > 0 && a != 1 ? 0 : 0.5) + b.y / 32 + (mat2(1) * ivec2(0, 1)).y / 9;`,
    { uniforms: [['n', 'int', 3]] },
  ),
  scene(
    'int to float in calls, returns and constructors',
    `#version 420 compatibility
     struct Light { float power; vec2 place; int count; };
     float half_of(float x) { return x / 2; }
     float pick(int x) { return 1; }
     float pick(vec2 x) { return 0.25; }
     void split(in float x, out int whole, inout float rest) { whole = int(x); rest += x - whole; }`,
    `Light light = Light(1, ivec2(0, 1), 3); float w[2] = float[](1, 2); int whole; float rest = 0;
     split(light.count, whole, rest);
     c = vec3(half_of(1) * pow(p.x, 2), clamp(p.y * 2, 0, 1) * pick(1), pick(ivec2(1)) + mod(whole, 2) / w[1] / w.length());
     c += mix(0, light.place.y, 0.1) + smoothstep(0, 8, light.power) + dot(ivec2(1, 0), p) / 8 + rest;`,
  ),
  scene('integer max and abs in GLSL 120', '#version 120', 'c = vec3(max(1, 2) / 4, abs(-1) / 2, p.x);'),
  scene(
    'integer max and abs in GLSL 130',
    '#version 130',
    'c = vec3(max(1, 2) / 4, abs(-1) / 2.0, min(p.x, 1u));',
  ),
  scene('int to float without a #version', '', 'c = vec3(p * 2, 1f) / 2;', {
    reference: { fragment: fragment('', 'c = vec3(p, 0.5);') },
  }),
  scene(
    'inner names hide outer ones',
    '#version 120\nfloat x = 3; int f(int x) { return x / 2; }',
    '{ int x = 1; c.r = x / 2 + 0.2; } for (int x = 3; x < 4; x++) c.g = x / 4 + 0.4; c.b = x / 4 * f(3);',
  ),
  scene(
    'uniforms with initialisers',
    `#version 120
     const int N = 2; struct Fog { vec2 range; bool on; };
     uniform float a = 1, b = 0.25, replaced = 1.0; uniform vec2 steps[N] = vec2[](vec2(0.1), vec2(0.2, 0.3));
     uniform float open[] = float[](0.1, 0.2, 0.3); uniform Fog fog = Fog(vec2(0.5, 0.4), true);`,
    'c = vec3(a * b + replaced, steps[1].y + open[2] + open[1], fog.on ? fog.range.y : 0);',
    {
      uniforms: [
        ['replaced', 'float', 0.5],
        ['open[1]', 'float', 0.05],
      ],
    },
  ),
  ...constants.map((value) =>
    scene(`the constant ${value}`, `#version 150 compatibility\nuniform vec3 u = ${value};`, 'c = u;'),
  ),
  scene(
    'globals that start from uniforms and varyings',
    `#version 120
     uniform vec2 size; vec2 texel = 1 / size, twice = texel * 2; float here = gl_TexCoord[0].x;
     float scale() { return texel.x; } float scaled = scale(); vec2 both[] = vec2[](texel, twice);`,
    'c = vec3(both[1].y, here, scaled);',
    { uniforms: [['size', 'vec2', 2, 8]] },
  ),
  scene(
    'constants that are none',
    'uniform float u; const float one = 1.0, g = u * one, two = 2.0; float table[int(two)];',
    'const float l = p.x; table[1] = g; c = vec3(table[1], l, two / 4.0);',
    {
      uniforms: [['u', 'float', 0.3]],
      reference: { fragment: fragment('uniform float u;', 'c = vec3(u, p.x, 0.5);') },
    },
  ),
  scene(
    'names that became keywords',
    `uniform float sample, smooth, layout; struct patch { float flat, buffer; };
     float uint(float case) { return case / 2.0; }`,
    `patch shared = patch(0.25, p.x); float lowp = 0.5, uvec2 = 0.1, precise = 0.1;
     lowp *= uvec2; c = vec3(sample + shared.flat, uint(smooth) + shared.buffer / 2.0, layout + lowp + precise);`,
    {
      uniforms: [
        ['sample', 'float', 0.2],
        ['smooth', 'float', 0.4],
        ['layout', 'float', 0.6],
      ],
    },
  ),
  scene(
    'names that became built-in functions, or that WebGL reserves',
    `uniform float a__b, webgl_x, sfml_FragColor;
     float round(float x) { return 0.25; } mat2 inverse(mat2 m) { return m * 0.5; } float tanh(float x);
     float tanh(float x) { return x; }`,
    `float step = step(0.5, p.x), trunc = 0.1, tanh = tanh(0.9);
     c = vec3(round(p.y) + a__b, inverse(mat2(1.0))[0].x * step + webgl_x, tanh - trunc - sfml_FragColor);`,
    {
      uniforms: [
        ['a__b', 'float', 0.2],
        ['webgl_x', 'float', 0.3],
        ['sfml_FragColor', 'float', 0.4],
      ],
    },
  ),
  scene(
    'a function that overloads a built-in one',
    '#version 130\nfloat max(vec2 v) { return max(v.x, v.y); }',
    'c = vec3(max(p), max(p.x, 0.5), 0);',
    { reference: { fragment: fragment('', 'c = vec3(max(p.x, p.y), max(p.x, 0.5), 0.0);') } },
  ),
  scene(
    'macros and conditionals',
    `#version 120
     #define SAMPLES 3
     #define SCALE(x) ((x) * 2 \\
        / SAMPLES)
     #define APPLY SCALE
     #define JOIN(a, b) a##b
     #if defined(GL_ES) || __VERSION__ != 120
       this isn't GLSL
     #elif SAMPLES / 2 == 1 && !defined NOTHING
       #define BLUE 0.75
     #else
       #error unreachable
     #endif
     #pragma optimize(on)`,
    'float JOIN(re, d) = SCALE(p.x); c = vec3(red, APPLY(1) + 0.1, BLUE);',
  ),
  {
    name: 'a byte order mark, CRLF and comments in any script',
    fragment: `\ufeff// Süß 日本語\r\n#version 120\r\n#define A 1 /* one\r\n two */ + \\\r\n 0\r\n${fragment('', 'c = vec3(p, A);')}\0`,
    reference: { fragment: fragment('', 'c = vec3(p, 1.0);') },
  },
  scene(
    'a choice between structs',
    `#version 120
     struct Hit { float d; vec3 tint; }; int calls = 0;
     Hit hit(float d, vec3 tint) { calls++; return Hit(d, tint); }
     Hit nearer(Hit a, Hit b) { return a.d < b.d ? a : b; }`,
    `Hit h = p.x > 0.75 ? hit(0, vec3(1)) : p.y > 0.75 ? hit(0, vec3(0.5)) : nearer(hit(p.x, vec3(1, 0, 0)), Hit(p.y + 0.01, vec3(0, 1, 0)));
     c = h.tint / calls;`,
  ),
  scene(
    'arrays sized by their use, and every kind of statement',
    '#version 130\nfloat table[]; struct { int a; } lone;',
    `table[0] = 0.1; table[2] = 0.5; lone.a = 2; int i = 0;
     do { c.r += table[0]; } while (++i < 3);
     while (bool more = i < 5) { i++; if (i == 4) continue; else if (i == 9) break; else c.g += table[2]; }
     switch (lone.a) { case 1: c.b = 1; break; case 2: c.b = p.x; default: c.b += 0.1, c.r += 0.1; };`,
  ),
  scene(
    'lists in braces, and swizzled scalars',
    '#version 420 compatibility\nconst vec2 table[] = { {0, 1}, vec2(0.5), };',
    'mat2 m = { {1, 0}, {0, 0.5} }; c = p.x.xxx * vec3(m * table[0], table[1].x.x);',
  ),
  scene(
    'legacy texture functions',
    '#version 120\n#extension GL_ARB_shader_texture_lod : require\nuniform sampler2D texture;',
    `c = vec3(texture2DLod(texture, p, 0).r, texture2DProj(texture, vec3(p, 2)).g, texture2D(texture, p, 0).b);
     c = (c + texture2DGradARB(texture, p, vec2(0), vec2(0)).rgb) / 2 + noise1(p);`,
  ),
  scene('variables start at zero', 'float total;', 'vec3 sum; sum += vec3(p, total); c = sum;', {
    reference: { fragment: fragment('', 'c = vec3(p, 0.0);') },
  }),
];
