package stage

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/types"
)

// A ray's payload goes from the caller through any-hit shaders to a closest-hit or miss shader, and back.
var payloadPath = [...]struct {
	name  string
	stage types.PayloadStage
	// writers are the accesses that can give the stage a value, and readers those that can take one from it.
	writers, readers types.PayloadAccess
}{
	{"caller", types.Caller, earlyWrites | types.ClosestHit.Writes() | types.Miss.Writes(), everyRead},
	{"anyhit", types.AnyHit, earlyWrites, everyRead},
	{"closesthit", types.ClosestHit, earlyWrites, types.Caller.Reads()},
	{"miss", types.Miss, earlyWrites, types.Caller.Reads()},
}

var (
	earlyWrites = types.Caller.Writes() | types.AnyHit.Writes()
	everyRead   = types.Caller.Reads() | types.AnyHit.Reads() | types.ClosestHit.Reads() | types.Miss.Reads()
)

// CheckPayloadAccess reports a qualifier of a payload's field that no other makes sense of.
func CheckPayloadAccess(f *types.Field, log *diag.Log) {
	access := f.PayloadAccess()
	for _, step := range payloadPath {
		switch {
		case access&step.stage.Reads() != 0 && access&step.writers == 0:
			log.Errorf(f.Pos, diag.InvalidSignature,
				"'%s' has read(%s), but no stage before that writes it", f.Name, step.name)
		case access&step.stage.Writes() != 0 && access&step.readers == 0:
			log.Errorf(f.Pos, diag.InvalidSignature,
				"'%s' has write(%s), but no stage after that reads it", f.Name, step.name)
		}
	}
}

// checkQualifiedPayload checks the payload of a shader where qualifiers count.
func (r *reader) checkQualifiedPayload(p *types.Field) {
	isPayload := func(t types.Type) bool {
		return t.Kind == types.StructKind && t.Record().Attributes.Find("raypayload") != nil
	}
	if !isPayload(p.Type) {
		r.refuse(p, "needs a struct with the attribute [raypayload], unless -disable-payload-qualifiers is given")
		return
	}
	for _, field := range p.Type.Fields() {
		if hasAccess := field.Binding != nil && field.HasAccess; !hasAccess && !isPayload(field.Type) {
			r.log.Errorf(field.Pos, diag.InvalidSignature,
				"'%s' is in a payload, so it needs read() and write()", field.Name)
		}
	}
}
