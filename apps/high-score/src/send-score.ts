import { Http } from '@sfml-ts/network';
import { seconds } from '@sfml-ts/system';

/** Posts a score, and gives the server's answer. It runs in browsers too. */
export async function sendScore(host: string, score: number, name: string): Promise<Http.Response> {
  const request = new Http.Request('/send-score', Http.Request.Method.Post);
  // URLSearchParams escapes the name, so a "&score=" in it stays part of the name.
  request.setBody(new URLSearchParams({ name, score: String(score) }).toString());
  return new Http(host).sendRequest(request, seconds(30));
}
