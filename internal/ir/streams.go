package ir

// StreamsInUse returns a bit for each stream of a geometry shader that the code touches at all,
// and for each that gets vertices.
func (f *Function) StreamsInUse() (used, emitting uint64) {
	if len(f.Streams) == 0 {
		return 0, 0
	}
	f.Body.Walk(func(v *Value) {
		switch v.Op {
		case OpEmit:
			emitting |= 1 << v.Aux
		case OpCut:
			used |= 1 << v.Aux
		}
	})
	return used | emitting, emitting
}
