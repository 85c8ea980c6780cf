/** `krylov-lab serve`: a site on this machine only, on the port given or the first free one from 8000. */

import { existsSync, realpathSync } from "node:fs";
import { createServer, type IncomingMessage, type RequestListener } from "node:http";
import { join, sep } from "node:path";
import sirv from "sirv";
import { argumentsIn, type Command, exitCodes, UsageError } from "./command.ts";
import { builtSite } from "./package.ts";

/** By its real path, so that a symbolic link cannot lead out either. */
function isInside(site: string, { url = "" }: IncomingMessage): boolean {
  try {
    const path = decodeURI(url.split("?")[0] ?? "");
    return realpathSync(join(site, path, path.endsWith("/") ? "index.html" : "")).startsWith(
      site + sep,
    );
  } catch {
    return false;
  }
}

function handlerFor(site: string): RequestListener {
  const files = sirv(site, { dev: true, extensions: [] });
  return (request, response) => {
    // Another site could point a name of its own at this machine.
    const forUs = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "");
    if (!forUs || !isInside(site, request)) response.writeHead(forUs ? 404 : 403).end();
    else
      files(
        Object.assign(request, { url: request.url?.replace(/^([^?]*\/)(?=\?|$)/, "$1index.html") }),
        response,
      );
  };
}

export const serveCommand: Command = async (t, words) => {
  const { positionals, last } = argumentsIn(t, words, { port: { type: "string" } });
  const [folder = builtSite, ...others] = positionals;
  if (others.length > 0 || !existsSync(join(folder, "index.html")))
    throw new UsageError(t.cli("notASite", { folder: positionals.join(" ") }));
  const asked = last("port");
  let port = Number(asked ?? 8000);
  if (!/^\d{1,5}$/.test(asked ?? "0") || port > 65535)
    throw new UsageError(t.cli("badPort", { port: asked ?? "" }));

  const server = createServer(handlerFor(realpathSync(folder)));
  await new Promise((resolve, reject) => {
    server.on("listening", resolve).on("error", ({ code, message }: NodeJS.ErrnoException) => {
      if (code === "EADDRINUSE" && asked === undefined) server.listen(++port, "127.0.0.1");
      else reject(new UsageError(t.cli("cannotListen", { port: String(port), cause: message })));
    });
    server.listen(port, "127.0.0.1");
  });
  const address = server.address();
  console.log(
    `${t.cli("serving")}\nhttp://127.0.0.1:${typeof address === "object" ? address?.port : port}/`,
  );
  return exitCodes.success;
};
