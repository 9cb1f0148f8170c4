const secretIn = (name: string) => new RegExp(`^#${name}=(.+)`).exec(location.hash)?.[1];

/** Takes `#name=secret` out of the address bar and the tab's history. A link opened in the same tab reloads it. */
export function takeLinkSecret(name: string): string | undefined {
  addEventListener("hashchange", () => secretIn(name) && location.reload());
  const secret = secretIn(name);
  if (secret) history.replaceState(null, "", location.pathname);
  return secret;
}

/** Whether `text` can travel in a header. A link that was cut or decorated on its way often cannot. */
export const isSecret = (text: string): boolean => /^[!-~]+$/.test(text);
