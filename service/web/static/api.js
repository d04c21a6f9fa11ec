// A call is { path, json?, form?, accept? }. The same object is sent, and is shown as curl.

const KEY = "kovats.key";

export const storedKey = () => sessionStorage.getItem(KEY) ?? "";
export const setKey = (key) => sessionStorage.setItem(KEY, key.trim());

export class Problem extends Error {
  constructor(detail, errors = [{ pointer: "", detail }], status = 0) {
    super(detail);
    Object.assign(this, { errors, status });
  }
}

async function problemOf(request) {
  try {
    const { detail, errors } = JSON.parse(await request.response.text());
    return new Problem(detail, errors, request.status);
  } catch {
    return new Problem(`The server answered ${request.status} ${request.statusText}.`);
  }
}

// Resolves to the parsed JSON, or to a Blob if the call accepts another type.
export function send(call, onUpload) {
  return new Promise((resolve, reject) => {
    // fetch cannot report an upload's progress.
    const request = new XMLHttpRequest();
    request.open(call.json || call.form ? "POST" : "GET", call.path);
    request.responseType = "blob";
    request.setRequestHeader("Accept", call.accept ?? "application/json");
    if (storedKey()) request.setRequestHeader("Authorization", `Bearer ${encodeURI(storedKey())}`);
    if (call.json) request.setRequestHeader("Content-Type", "application/json");
    if (onUpload) request.upload.onprogress = (event) => onUpload(event.loaded / event.total);
    request.onerror = () => reject(new Problem("The service did not answer, or a file changed after it was chosen."));
    request.onload = async () => {
      if (request.status >= 400) reject(await problemOf(request));
      else resolve(call.accept ? request.response : request.response.text().then(JSON.parse));
    };
    const form = new FormData();
    for (const [name, value] of Object.entries(call.form ?? {})) form.append(name, value);
    request.send(call.form ? form : call.json && JSON.stringify(call.json));
  });
}

const quoted = (text) => (/^[\w./:=@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

function formOption([name, value]) {
  if (value instanceof File) {
    const fileName = /[",;\\]/.test(value.name) ? `"${value.name.replace(/["\\]/g, "\\$&")}"` : value.name;
    return `-F ${quoted(`${name}=@${fileName}`)}`;
  }
  return `${/^[@<"]|;/.test(value) ? "--form-string" : "-F"} ${quoted(`${name}=${value}`)}`;
}

export function asCurl(call) {
  return [
    `curl ${quoted(new URL(call.path, document.baseURI).href)}`,
    ...(storedKey() ? ['-H "Authorization: Bearer $KEY"'] : []),
    ...(call.json ? ["-H 'Content-Type: application/json'", `-d ${quoted(JSON.stringify(call.json))}`] : []),
    ...Object.entries(call.form ?? {}).map(formOption),
  ].join(" \\\n  ");
}
