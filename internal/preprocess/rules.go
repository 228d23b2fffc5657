package preprocess

import (
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/target"
)

// rules holds the points on which the dialects differ.
type rules struct {
	dialect target.Dialect
	mode    scan.Mode

	// Macros.
	standardC       bool // # and ## and the brackets in arguments are as in C
	expandsOperands bool // arguments are expanded before # and ## see them
	refusesCycles   bool // a macro that leads to a cycle is left alone; others may expand within themselves
	callsOnOneLine  bool // the parenthesis of a call is on the line of the name

	// Directives.
	conditionBits     uint
	unsignedCondition bool
	expandsMessages   bool // macros are expanded in #error and #pragma

	// Includes.
	anglesSearchOwnFolder  bool
	optionsBeforeIncluders bool // -I comes before the folders of the includers

	// tolerant turns the errors from which there is a clear way on into warnings,
	// as FXC still writes its -P output after them.
	tolerant bool
}

func rulesOf(o *Options) rules {
	r := rules{dialect: o.Target.Dialect, conditionBits: 32, expandsOperands: true}
	switch r.dialect {
	case target.FXC:
		r.mode = scan.QualifiedNames
		r.refusesCycles = true
		r.callsOnOneLine = true
		r.unsignedCondition = true
		r.anglesSearchOwnFolder, r.optionsBeforeIncluders = true, true
		r.tolerant = o.Text
	case target.D3DX9:
		r.mode = scan.SpliceWords
		r.expandsMessages = true
	case target.DXC:
		r.mode = scan.SpliceWords | scan.LongSuffixes
		r.standardC = true
		r.expandsOperands = o.LegacyExpansion
		r.conditionBits = 64
	}
	if o.Assembly {
		r.mode |= scan.SemicolonComments
	}
	return r
}
