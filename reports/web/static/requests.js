// Talks to the server. A refusal is thrown with its problems, as [key, message] pairs.

export async function ask(path, body, { signal, headers = {} } = {}) {
  const options = { signal, headers, method: body === undefined ? "GET" : "POST", body };
  if (body !== undefined && !(body instanceof FormData)) {
    options.body = JSON.stringify(body);
    headers["Content-Type"] = "application/json";
  }
  const response = await fetch(path, options).catch(() => null);
  signal?.throwIfAborted();
  if (response?.ok) return response;
  const fallback = response
    ? `The server refused this (${response.statusText}).`
    : "wallcheck is not answering. Start it again; your work is kept.";
  const answer = await response?.json().catch(() => null);
  throw answer?.problems ? answer : { problems: [["", fallback]], mayPass: true };
}

export function saveAs(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function formData(file, name, fields = {}) {
  const body = new FormData();
  body.append("file", file, name);
  for (const pair of Object.entries(fields)) body.append(...pair);
  return body;
}
