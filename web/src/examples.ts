import histogram from "../../examples/histogram.hlsl";
import lit from "../../examples/lit.fx";
import sepia from "../../examples/sepia.hlsl";
import blur from "../examples/blur.hlsl";
import type { State } from "./state";

function example(source: string, profile: string, options = ""): State {
  return { source, profile, entry: "", options, view: "listing" };
}

export const firstExample = example(sepia, "ps_5_0");

export const examples = new Map([
  ["Sepia, for Direct3D 11", firstExample],
  ["Sepia, for Direct3D 9", example(sepia, "ps_2_0")],
  ["An effect with a light", example(lit, "fx_2_0")],
  ["A histogram, for Vulkan", example(histogram, "cs_6_0", "-spirv")],
  ["Templates, for Direct3D 12", example(blur, "ps_6_2", "-enable-16bit-types")],
]);
