const LEVELS = ['||', '^^', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];

/** How tightly each binary operator binds, from 1 up. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index + 1] as const)),
);

/** Applies a binary operator to two scalars. Booleans are 0 and 1. */
export function applyBinary(operator: string, a: number, b: number, isInteger: boolean): number {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return isInteger ? Math.imul(a, b) : a * b;
    case '/':
      return isInteger ? Math.trunc(a / b) : a / b;
    case '%':
      return a % b;
    case '<<':
      return a << b;
    case '>>':
      return a < 0 ? a >> b : a >>> b;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '<':
      return Number(a < b);
    case '>':
      return Number(a > b);
    case '<=':
      return Number(a <= b);
    case '>=':
      return Number(a >= b);
    case '==':
      return Number(a === b);
    case '&&':
      return Number(a !== 0 && b !== 0);
    case '||':
      return Number(a !== 0 || b !== 0);
    case '^^':
      return Number((a !== 0) !== (b !== 0));
    default:
      return Number(a !== b);
  }
}

/** The prefix operators that have no side effect. */
export const UNARY: ReadonlyMap<string, (a: number) => number> = new Map([
  ['+', (a: number) => a],
  ['-', (a: number) => -a],
  ['~', (a: number) => ~a],
  ['!', (a: number) => Number(a === 0)],
]);
