package dxil

import "slices"

// validationPart encodes PSV0. Its records have grown with the validator, and each list starts with their size.
func (s *survey) validationPart() []byte {
	e := s.Entries[0]
	names := buffer{0} // a system value has the empty name
	var elements buffer
	var indexes []int
	for _, element := range slices.Concat(e.Inputs, e.Outputs, e.PatchConstants) {
		s.putElement(&elements, element, &names, &indexes)
	}
	info := s.runtimeInfo(e)
	if s.Validator.AtLeast(Validator18) {
		info.words(names.text(e.Name))
	}
	var part buffer
	part.numbers(len(info))
	part = append(part, info...)
	s.putBindings(&part)
	if !s.Validator.AtLeast(Validator11) {
		return part
	}
	names.align()
	part.numbers(len(names))
	part = append(part, names...)
	part.numbers(len(indexes))
	part.numbers(indexes...)
	if len(elements) > 0 {
		const elementSize = 16
		part.numbers(elementSize)
		part = append(part, elements...)
	}
	part.words(e.dependencyTables(s.flags&UsesViewID != 0)...)
	return part
}

func (s *survey) runtimeInfo(e *Entry) buffer {
	const stageInfoSize = 16
	info := s.stageInfo(e)
	info.padTo(stageInfoSize)
	if size := e.WaveSize; size.Min != 0 {
		info.numbers(size.Min, max(size.Min, size.Max))
	} else {
		info.numbers(0, -1)
	}
	if !s.Validator.AtLeast(Validator11) {
		return info
	}
	info.bytes(int(e.Kind), truth(s.flags&UsesViewID != 0))
	if e.Kind == Geometry {
		info.bytes(e.Geometry.MaxVertices, e.Geometry.MaxVertices>>8)
	} else {
		info.bytes(e.PatchConstants.Rows(0), int(e.Mesh.Topology))
	}
	info.bytes(len(e.Inputs), len(e.Outputs), len(e.PatchConstants), e.Inputs.Rows(0))
	for stream := range maxStreams {
		info.bytes(e.Outputs.Rows(stream))
	}
	if s.Validator.AtLeast(Validator16) {
		info.numbers(e.Threads[:]...)
	}
	return info
}

func (s *survey) stageInfo(e *Entry) (info buffer) {
	hasPosition := truth(e.Outputs.Has(SVPosition))
	switch t := e.Tessellation; e.Kind {
	case Vertex:
		info.bytes(hasPosition)
	case Hull:
		info.numbers(t.InputPoints, t.OutputPoints, int(t.Domain), int(t.Output))
	case Domain:
		info.numbers(t.InputPoints, hasPosition, int(t.Domain))
	case Geometry:
		info.numbers(int(e.Geometry.Input), int(e.Geometry.Output), max(e.Geometry.Streams, 1), hasPosition)
	case Pixel:
		isPerSample := func(input *Element) bool {
			return input.Interpolation >= LinearSample || input.System == SVSampleIndex
		}
		info.bytes(truth(e.Outputs.Has(SVDepth, SVDepthLessEqual, SVDepthGreaterEqual)))
		info.bytes(truth(slices.ContainsFunc(e.Inputs, isPerSample)))
	case Mesh:
		info.numbers(s.groupSharedBytes(e.Function), 0, e.PayloadSize, e.Mesh.MaxVertices|e.Mesh.MaxPrimitives<<16)
	case Amplification:
		info.numbers(e.PayloadSize)
	}
	return info
}

func (s *survey) putBindings(part *buffer) {
	part.numbers(len(s.Resources))
	if len(s.Resources) == 0 {
		return
	}
	hasShapes := s.Validator.AtLeast(Validator16)
	part.numbers(16 + 8*truth(hasShapes))
	for _, r := range s.inTableOrder() {
		part.numbers(r.descriptorType(), r.Space, r.First, r.last())
		if hasShapes {
			part.numbers(int(r.Shape), truth(r.HasAtomic64))
		}
	}
}

// descriptorType is how PSV0 tells apart the resources that a root signature treats differently.
func (r *Resource) descriptorType() int {
	const (
		sampler, constants, typedSRV, typedUAV = 1, 2, 3, 6
		raw, structured, counted               = 1, 2, 3 // after the typed view of the class
	)
	typed := typedSRV
	if r.Class == UAV {
		typed = typedUAV
	}
	switch {
	case r.Class == Sampler:
		return sampler
	case r.Class == CBV:
		return constants
	case r.HasCounter:
		return typed + counted
	case r.Shape == StructuredBuffer:
		return typed + structured
	case r.Shape == RawBuffer, r.Shape == AccelerationStructure:
		return typed + raw
	}
	return typed
}

func (s *survey) putElement(records *buffer, e *Element, names *buffer, indexes *[]int) {
	name := uint32(0)
	if e.System == Arbitrary {
		name = names.text(e.Name)
	}
	records.words(name)
	records.numbers(findOrAppend(indexes, e.Indexes))
	if e.IsPacked() {
		const packed = 1 << 6
		records.bytes(len(e.Indexes), e.Row, e.Columns|e.Column<<4|packed)
	} else {
		records.bytes(len(e.Indexes), 0, e.Columns)
	}
	records.bytes(int(e.System), int(e.Type.registerType(s.Validator)), int(e.Interpolation))
	records.bytes(int(e.Indexed)|e.Stream<<4, 0)
}

// findOrAppend returns where a run of numbers starts in a table.
func findOrAppend(table *[]int, run []int) int {
	for start := 0; start+len(run) <= len(*table); start++ {
		if slices.Equal((*table)[start:start+len(run)], run) {
			return start
		}
	}
	*table = append(*table, run...)
	return len(*table) - len(run)
}
