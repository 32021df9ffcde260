// A repository on loopback, which logs each request. As a proxy it refuses every connection.
// Arguments: the folder to serve, the log, the status for an absent file, and the login that it asks for, if any.
import { createHash } from 'node:crypto';
import { appendFileSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

const [folder, log, whenAbsent, login] = process.argv.slice(2);

function record({ url, headers }) {
  const sent = Buffer.from(headers.authorization?.split(' ')[1] ?? '', 'base64').toString();
  appendFileSync(log, `${JSON.stringify({ url, login: sent, token: headers['private-token'] ?? '' })}\n`);
  return sent;
}

const server = createServer((request, response) => {
  const sent = record(request);
  const file = join(folder, request.url.replace(/\.sha1$/, ''));
  const isThere = statSync(file, { throwIfNoEntry: false })?.isFile();
  const status = login && sent !== login ? 401 : isThere ? 200 : Number(whenAbsent);
  response.writeHead(status, status === 401 ? { 'www-authenticate': 'Basic realm="mock"' } : {});
  const content = status === 200 ? readFileSync(file) : '';
  response.end(request.url.endsWith('.sha1') ? createHash('sha1').update(content).digest('hex') : content);
});
server.on('connect', (request, socket) => {
  record(request);
  socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
process.stdin.on('end', () => process.exit()).resume();
