package dxbc

// Figures is the statistics by name, as far as Direct3D's reflection shows them.
type Figures struct {
	// Counts of declarations.
	Temps, TempArrays, Defs, Dcls uint32

	// Counts of instructions.
	Instructions                                  uint32
	Floats, Ints, Uints, Macros, Arrays           uint32
	StaticFlow, DynamicFlow, Cuts, Emits          uint32
	Samples, Loads, Compares, Biases, Gradients   uint32
	Moves, ConditionalMoves, Conversions, Bitwise uint32
	Barriers, Atomics, Stores                     uint32

	// The enumerators and numbers that the stage declares.
	InputPrimitive, OutputTopology, MaxOutputs, Instances  uint32
	ControlPoints, TessellatorOutput, Partitioning, Domain uint32
	PerSample                                              uint32
}

// Figures has zeros for what an older or stripped container lacks.
func (s Statistics) Figures() Figures {
	return Figures{
		Temps:      s.at(tempCount),
		TempArrays: s.at(tempArrayCount),
		Defs:       s.at(defCount),
		Dcls:       s.at(dclCount),

		Instructions:     s.at(instructionCount),
		Floats:           s.at(floatCount),
		Ints:             s.at(intCount),
		Uints:            s.at(uintCount),
		Macros:           s.at(macroCount),
		Arrays:           s.at(arrayCount),
		StaticFlow:       s.at(staticCount),
		DynamicFlow:      s.at(dynamicCount),
		Cuts:             s.at(cutCount),
		Emits:            s.at(emitCount),
		Samples:          s.at(sampleCount),
		Loads:            s.at(loadCount),
		Compares:         s.at(compareCount),
		Biases:           s.at(biasCount),
		Gradients:        s.at(gradientCount),
		Moves:            s.at(movCount),
		ConditionalMoves: s.at(movcCount),
		Conversions:      s.at(conversionCount),
		Bitwise:          s.at(conversionCount + 1), // which no compiler counts
		Barriers:         s.at(barrierCount),
		Atomics:          s.at(atomicCount),
		Stores:           s.at(storeCount),

		InputPrimitive:    s.at(inputPrimitiveStat),
		OutputTopology:    s.at(outputTopologyStat),
		MaxOutputs:        s.at(maxOutputStat),
		Instances:         s.at(instancesStat),
		ControlPoints:     s.at(controlPointsStat),
		TessellatorOutput: s.at(tessellatorOutputStat),
		Partitioning:      s.at(partitioningStat),
		Domain:            s.at(domainStat),
		PerSample:         s.at(sampleFrequencyStat),
	}
}
