/** Serves dist/ on this machine only, on the port given or else the first free one from 8000. */

import { createServer } from "node:http";
import sirv from "sirv";
import { dist } from "./paths.ts";

const asked = process.argv[2];
let port = Number(asked ?? 8000);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`The port must be a number from 0 to 65535, not "${asked}".`);
  process.exit(2);
}

const server = createServer(sirv(dist, { dev: true }));
server.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EADDRINUSE" && asked === undefined) {
    server.listen(++port, "127.0.0.1");
    return;
  }
  console.error(`Cannot listen on port ${port}: ${error.message}`);
  process.exit(1);
});
server.on("listening", () => {
  const address = server.address();
  const used = typeof address === "object" ? address?.port : port;
  console.log(`Krylov Lab is running; Ctrl+C stops it. Open\nhttp://127.0.0.1:${used}/`);
});
server.listen(port, "127.0.0.1");
