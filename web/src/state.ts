// The state of the page, and the link that holds it.

export const views = {
  listing: "Listing",
  reflection: "Reflection",
  tokens: "Tokens",
  typed: "Typed tree",
  ir: "IR",
  packed: "Packed",
} as const;

export type View = keyof typeof views;

export interface State {
  source: string;
  profile: string;
  entry: string;
  options: string;
  view: View;
}

/** A link comes from a stranger, and a few kilobytes of it could unpack to fill the memory. */
const maxUnpackedBytes = 2 << 20;

/** Returns the state as the fragment of a link, which browsers do not send to the server. */
export async function toFragment(state: State): Promise<string> {
  const packed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Returns the state in a fragment, or undefined if it is damaged. */
export async function fromFragment(fragment: string): Promise<State | undefined> {
  try {
    const bytes = Uint8Array.from(atob(fragment.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw"));
    const value: unknown = await new Response(unpacked.pipeThrough(limit(maxUnpackedBytes))).json();
    return isState(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function limit(room: number): TransformStream<Uint8Array, Uint8Array> {
  return new TransformStream({
    transform(chunk, controller) {
      room -= chunk.length;
      if (room < 0) {
        throw new RangeError("the link is too large");
      }
      controller.enqueue(chunk);
    },
  });
}

function isState(value: unknown): value is State {
  const { source, profile, entry, options, view } = (value ?? {}) as Partial<Record<keyof State, unknown>>;
  const areTexts = [source, profile, entry, options].every((field) => typeof field === "string");
  return areTexts && typeof view === "string" && Object.hasOwn(views, view);
}
