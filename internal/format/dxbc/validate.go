package dxbc

import "fmt"

// A Violation is one way in which a shader breaks the rules of its stage or model.
type Violation struct {
	Instruction int // the index in Program.Code, or -1 for the shader as a whole
	Message     string
}

func (v Violation) Error() string {
	if v.Instruction < 0 {
		return v.Message
	}
	return fmt.Sprintf("instruction %d: %s", v.Instruction, v.Message)
}

// maxViolations keeps one repeated mistake from burying the others.
const maxViolations = 16

// Validate returns the reasons for which a runtime or driver may refuse the shader's code.
//
// The rules are those of the Direct3D 11.3 functional specification, whose sections the comments
// name. Where FXC's own validator is stricter or more lenient, it decides, since drivers were
// tested against what it lets through.
func (s *Shader) Validate() []Violation {
	if s.Program == nil {
		return nil
	}
	v := validator{shader: s, Version: s.Program.Version, code: s.Program.Code}
	v.openPhase(HSDecls)
	for v.at = range v.code {
		v.instruction(&v.code[v.at])
	}
	v.at = -1
	v.closeFunction()
	v.checkStage()
	v.checkFunctionBodies()
	for _, p := range v.phases {
		v.checkPhase(p)
	}
	return v.violations
}

// A validator checks a program in one pass.
type validator struct {
	Version
	shader     *Shader
	code       []Instruction
	at         int // the index of the instruction being checked
	violations []Violation

	flags     Controls // of dcl_globalFlags
	settings  stageSettings
	resources [resourceFileCount][]declaredResource // by register, or by range from model 5.1
	constants int                                   // the registers of the immediate constant buffer
	linkage   declaredLinkage

	phases []*phaseState
	phase  *phaseState
	flow   []openConstruct
}

// A phaseState holds what is private to one phase of a hull shader, or to the whole of any other.
type phaseState struct {
	opener    Opcode // HSDecls outside hull shaders
	executing bool   // an instruction that is no declaration has been seen

	temps    []tempUse
	arrays   []tempArray
	ports    [portFileCount][maxPortRegisters]declaredPort
	specials [fileCount]uint8 // the declared components of the registers that have a file to themselves
	ranges   []indexRange
}

func (v *validator) fail(format string, args ...any) { v.failAt(v.at, format, args...) }

func (v *validator) failAt(instruction int, format string, args ...any) {
	if len(v.violations) < maxViolations {
		v.violations = append(v.violations, Violation{instruction, fmt.Sprintf(format, args...)})
	}
}

// model returns the shader model as a number such as 41.
func (v Version) model() uint8 { return 10*v.Major + v.Minor }

func (v *validator) openPhase(opener Opcode) {
	v.phase = &phaseState{opener: opener}
	v.phases = append(v.phases, v.phase)
}

func (v *validator) instruction(in *Instruction) {
	if !v.isAvailable(in.Op) {
		return
	}
	switch in.Op.info().role {
	case opensPhase:
		v.hullPhase(in.Op)
	case declares:
		v.declaration(in)
	default:
		v.phase.executing = true
		if v.operands(in) {
			v.modifiers(in)
			v.access(in)
			v.controlFlow(in)
		}
	}
}

// isAvailable reports whether the stage and model have an opcode.
func (v *validator) isAvailable(op Opcode) bool {
	switch stages, needed := stagesOf(op), op.GlobalFlags(); {
	case op.String() == "":
		v.fail("the opcode %d is unknown", op)
	case stages>>v.Stage&1 == 0 || v.model() < v.firstModelOf(op):
		v.fail("%v has no %v", v.Version, op)
	case v.flags&needed != needed:
		v.fail("%v needs a global flag that is not declared", op)
	default:
		return true
	}
	return false
}

// modifiers checks what an instruction asks of its result (22.19).
func (v *validator) modifiers(in *Instruction) {
	if in.Controls&Saturate != 0 && in.Op != Sync && !canSaturate(in.Op) {
		v.fail("%v cannot saturate its result", in.Op)
	}
	if in.Controls.Precise() != 0 && (v.Major < 5 || v.flags&RefactoringAllowed == 0) {
		v.fail("only model 5 code that allows refactoring can mark a result as precise")
	}
	if in.Dimension != 0 && v.Major < 5 {
		v.fail("before model 5 an instruction cannot state the shape of its resource")
	}
}

func (v *validator) declaration(in *Instruction) {
	if v.phase.executing && (in.Op != CustomData || in.Controls == ImmediateConstants) {
		v.fail("%v must come before the first instruction", in.Op)
	}
	if len(in.Operands) != in.Op.Destinations() {
		v.fail("%v has %d operands, not %d", in.Op, len(in.Operands), in.Op.Destinations())
		return
	}
	switch in.Op {
	case DclGlobalFlags:
		v.flags = in.Controls
	case CustomData:
		v.declareConstants(in)
	case DclTemps, DclIndexableTemp:
		v.declareTemps(in)
	case DclInput, DclInputSGV, DclInputSIV, DclInputPS, DclInputPSSGV, DclInputPSSIV,
		DclOutput, DclOutputSGV, DclOutputSIV:
		v.declarePort(in)
	case DclIndexRange:
		v.declareIndexRange(in)
	case DclConstantBuffer, DclSampler, DclResource, DclResourceRaw, DclResourceStructured,
		DclUAVTyped, DclUAVRaw, DclUAVStructured, DclSharedRaw, DclSharedStructured:
		v.declareResource(in)
	case DclFunctionBody, DclFunctionTable, DclInterface:
		v.declareLinkage(in)
	default:
		v.declareSetting(in)
	}
}
