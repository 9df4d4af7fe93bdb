// Talks to the server, and shows its refusals. Whatever a user wrote is only ever set as text.
export const $ = (selector) => document.querySelector(selector);

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function say(text) {
  $("#message p").textContent = text;
  $("#message").hidden = !text;
}

// Returns the response, or null after saying why there is none.
export async function fetched(path, body) {
  const sent = body instanceof Blob ? body : JSON.stringify(body);
  try {
    const response = await fetch(path, body === undefined ? {} : { method: "POST", body: sent });
    if (response.ok) return response;
    const refusal = await response.json().catch(() => ({ error: response.statusText }));
    say(refusal.error);
  } catch {
    say("The workbench does not answer. See whether pinchwise serve is still running.");
  }
  return null;
}

// Requests that change the case go one after another, so that they arrive in their order.
let last = Promise.resolve();

export function inTurn(path, body) {
  last = last.then(async () => (await fetched(path, body))?.json());
  return last;
}

export async function change(path, body = {}) {
  const state = await inTurn(path, body);
  if (state) {
    say("");
    document.dispatchEvent(new CustomEvent("draft", { detail: state }));
  }
  return state;
}
