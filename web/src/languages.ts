// Colours for the source and for listings, from their words alone.

import { StreamLanguage, type StringStream } from "@codemirror/language";

const keywords = new RegExp(
  "^(break|case|cbuffer|class|compile|const|continue|default|discard|do|else|enum|export|for|groupshared|if|in|" +
    "inline|inout|interface|namespace|nointerpolation|operator|out|packoffset|pass|precise|register|return|" +
    "(row|column)_major|sampler_state|static|struct|switch|tbuffer|technique(1[01])?|template|typedef|typename|" +
    "uniform|using|while)$",
);

const types = new RegExp(
  "^(void|vector|matrix|string|(bool|half|double|(min1[026])?(float|u?int)((16|32|64)_t)?)([1-4](x[1-4])?)?|" +
    "(RW)?[Tt]exture([123]D|Cube|CUBE)?(MS)?(Array)?|sampler([123]D|CUBE)?|Sampler(Comparison)?State|" +
    "(RW|Append|Consume)?(Structured|ByteAddress|Constant)?Buffer)$",
);

/** Reads what all the languages here share, and returns its style, or undefined if it is none of that. */
function literal(stream: StringStream): string | undefined {
  if (stream.match(/^"(\\.|[^"\\])*"?/)) {
    return "string";
  }
  return stream.match(/^\.?\d[\d.]*(e[-+]?\d+)?\w*/i) ? "number" : undefined;
}

function skip(stream: StringStream): null {
  if (!stream.match(/^[%!]?\w+/)) {
    stream.next();
  }
  return null;
}

export const hlsl = StreamLanguage.define({
  languageData: { commentTokens: { line: "//" } },
  startState: () => ({ isInComment: false }),
  token(stream, state) {
    if (state.isInComment || stream.match("/*")) {
      state.isInComment = !stream.match(/^.*?\*\//);
      if (state.isInComment) {
        stream.skipToEnd();
      }
      return "comment";
    }
    if (stream.match(/^\/\/.*/)) {
      return "comment";
    }
    if (stream.match(/^#\s*\w+/)) {
      return "meta";
    }
    if (stream.match(/^[a-z_]\w*/i)) {
      const word = stream.current();
      return keywords.test(word) ? "keyword" : types.test(word) ? "typeName" : null;
    }
    return literal(stream) ?? skip(stream);
  },
});

export const assembly = StreamLanguage.define({
  token(stream) {
    if (stream.match(/^(\/\/|;( |$)).*/)) {
      return "comment";
    }
    const startsInstruction = stream.pos < 80 && /^\s*(%\S+ = )?$/.test(stream.string.slice(0, stream.pos));
    if (startsInstruction && stream.match(/^[a-z]\w*/i)) {
      return "typeName";
    }
    return literal(stream) ?? skip(stream);
  },
});
