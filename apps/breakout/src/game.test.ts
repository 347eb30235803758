import { expect, test } from 'vitest';
import { Game, PADDLE, type Happening } from './game.js';

function play(steer: (game: Game) => number) {
  const happenings: Happening[] = [];
  const game = new Game((happening) => happenings.push(happening));
  for (let frame = 0; frame < 200_000 && game.phase !== 'lost' && game.phase !== 'won'; frame++) {
    game.serve();
    game.advance(1 / 60, steer(game));
  }
  return { game, count: (kind: Happening) => happenings.filter((happening) => happening === kind).length };
}

test('a player who dodges the ball loses three lives', () => {
  const { game, count } = play(({ ball }) => (ball.x < 400 ? 1 : -1));
  expect([game.phase, game.lives, count('miss')]).toEqual(['lost', 0, 3]);
});

test('a player who follows the ball breaks every brick of every level', () => {
  let time = 0;
  const { game, count } = play(
    ({ ball, paddleX }) => (ball.x + (PADDLE.width / 4) * Math.sin(time++ / 97) - paddleX) / 10,
  );
  expect([game.phase, count('cleared'), count('break'), count('dent')]).toEqual([
    'won',
    3,
    72 + 32 + 60,
    8 + 10,
  ]);
});
