package d3dcompiler

import "github.com/hlslc/hlslc"

// Flags is a set of the D3DCOMPILE constants.
type Flags uint32

const (
	debug               Flags = 1 << 0
	skipValidation      Flags = 1 << 1
	skipOptimization    Flags = 1 << 2
	rowMajor            Flags = 1 << 3
	columnMajor         Flags = 1 << 4
	partialPrecision    Flags = 1 << 5
	noPreshader         Flags = 1 << 8
	avoidFlow           Flags = 1 << 9
	preferFlow          Flags = 1 << 10
	strict              Flags = 1 << 11
	backwardsCompatible Flags = 1 << 12
	ieeeStrict          Flags = 1 << 13
	levelBits           Flags = 3 << levelShift
	warningsAreErrors   Flags = 1 << 18
	resourcesMayAlias   Flags = 1 << 19
	unboundedTables     Flags = 1 << 20
	allResourcesBound   Flags = 1 << 21
	debugNameForSource  Flags = 1 << 22
	debugNameForBinary  Flags = 1 << 23

	levelShift = 14

	knownFlags = debug | skipValidation | skipOptimization | rowMajor | columnMajor | partialPrecision |
		noPreshader | avoidFlow | preferFlow | strict | backwardsCompatible | ieeeStrict | levelBits |
		warningsAreErrors | resourcesMayAlias | unboundedTables | allResourcesBound |
		debugNameForSource | debugNameForBinary
)

// Flags2 is the second set of flags of D3DCompile. Those about effects change nothing.
type Flags2 uint32

const rootSignature10 Flags2 = 1 << 4

func (f Flags) has(all Flags) bool { return f&all == all }

// apply sets the options that the command sets for the same switches.
func (f Flags) apply(o *hlslc.Options) {
	o.Debug = f.has(debug)
	o.RowMajor = f.has(rowMajor)
	o.PartialPrecision = f.has(partialPrecision)
	o.NoPreshader = f.has(noPreshader)
	o.Strict = f.has(strict)
	o.BackwardsCompatible = f.has(backwardsCompatible)
	o.IEEE = f.has(ieeeStrict)
	o.UnboundedTables = f.has(unboundedTables)
	o.AllResourcesBound = f.has(allResourcesBound)

	levels := [...]hlslc.Optimization{hlslc.OptimizeDefault, hlslc.Optimize0, hlslc.Optimize3, hlslc.Optimize2}
	o.Optimization = levels[f&levelBits>>levelShift]
	if f.has(skipOptimization) {
		o.Optimization = hlslc.OptimizeNone
	}
	switch {
	case f.has(avoidFlow):
		o.Flow = hlslc.AvoidFlow
	case f.has(preferFlow):
		o.Flow = hlslc.PreferFlow
	}
}
