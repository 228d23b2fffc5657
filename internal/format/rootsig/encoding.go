package rootsig

import (
	"encoding/binary"
	"errors"
)

// Sizes in words.
const (
	headerWords    = 6
	parameterWords = 3
)

// The fields of each record in their encoded order, which the encoder reads and the decoder fills.

func (p *Parameter) fields(v Version) []*uint32 {
	switch {
	case p.Kind == Constants:
		return []*uint32{&p.Register, &p.Space, &p.Constants}
	case v == Version10:
		return []*uint32{&p.Register, &p.Space}
	}
	return []*uint32{&p.Register, &p.Space, &p.Flags}
}

func (r *Range) fields(v Version) []*uint32 {
	if v == Version10 {
		return []*uint32{(*uint32)(&r.Class), &r.Count, &r.Register, &r.Space, &r.Offset}
	}
	return []*uint32{(*uint32)(&r.Class), &r.Count, &r.Register, &r.Space, &r.Flags, &r.Offset}
}

func (s *StaticSampler) fields() []*uint32 {
	return []*uint32{
		&s.Filter, &s.Address[0], &s.Address[1], &s.Address[2], &s.MipLODBias, &s.MaxAnisotropy, &s.Comparison,
		&s.BorderColor, &s.MinLOD, &s.MaxLOD, &s.Register, &s.Space, (*uint32)(&s.Visibility),
	}
}

// Encode returns the body of an RTS0 chunk.
func (s *Signature) Encode() []byte {
	words := make([]uint32, headerWords+parameterWords*len(s.Parameters))
	offset := func() uint32 { return 4 * uint32(len(words)) }
	add := func(fields []*uint32) {
		for _, f := range fields {
			words = append(words, *f)
		}
	}
	for i, p := range s.Parameters {
		copy(words[headerWords+parameterWords*i:], []uint32{uint32(p.Kind), uint32(p.Visibility), offset()})
		if p.Kind != Table {
			add(p.fields(s.Version))
			continue
		}
		words = append(words, uint32(len(p.Ranges)), offset()+8)
		for _, r := range p.Ranges {
			add(r.fields(s.Version))
		}
	}
	copy(words, []uint32{
		uint32(s.Version), uint32(len(s.Parameters)), 4 * headerWords, uint32(len(s.Samplers)), offset(), s.Flags,
	})
	for _, sampler := range s.Samplers {
		add(sampler.fields())
	}
	data := make([]byte, 0, offset())
	for _, w := range words {
		data = binary.LittleEndian.AppendUint32(data, w)
	}
	return data
}

// Decode reads the body of an RTS0 chunk.
func Decode(data []byte) (*Signature, error) {
	d, s := decoder{data: data, budget: len(data)}, new(Signature)
	var start, parameterCount, parameters, samplerCount, samplers uint32
	d.read(&start, (*uint32)(&s.Version), &parameterCount, &parameters, &samplerCount, &samplers, &s.Flags)
	d.require(s.Version == Version10 || s.Version == Version11)
	for ; parameterCount > 0 && !d.damaged; parameterCount-- {
		s.Parameters = append(s.Parameters, d.parameter(&parameters, s.Version))
	}
	for ; samplerCount > 0 && !d.damaged; samplerCount-- {
		var sampler StaticSampler
		d.read(&samplers, sampler.fields()...)
		d.require(sampler.Visibility <= Mesh)
		s.Samplers = append(s.Samplers, sampler)
	}
	if d.damaged {
		return nil, errors.New("the root signature is damaged, or of a version other than 1.0 and 1.1")
	}
	return s, nil
}

type decoder struct {
	data    []byte
	budget  int // bytes left to read; records that overlap could otherwise describe far more than the data holds
	damaged bool
}

func (d *decoder) require(condition bool) { d.damaged = d.damaged || !condition }

// read fills fields from an offset, and moves the offset past them.
func (d *decoder) read(offset *uint32, fields ...*uint32) {
	for _, f := range fields {
		d.budget -= 4
		d.require(d.budget >= 0 && int64(*offset)+4 <= int64(len(d.data)))
		if d.damaged {
			return
		}
		*f = binary.LittleEndian.Uint32(d.data[*offset:])
		*offset += 4
	}
}

func (d *decoder) parameter(offset *uint32, v Version) (p Parameter) {
	var body, count, ranges uint32
	d.read(offset, (*uint32)(&p.Kind), (*uint32)(&p.Visibility), &body)
	d.require(p.Kind <= RootUAV && p.Visibility <= Mesh)
	if p.Kind != Table {
		d.read(&body, p.fields(v)...)
		return p
	}
	for d.read(&body, &count, &ranges); count > 0 && !d.damaged; count-- {
		var r Range
		d.read(&ranges, r.fields(v)...)
		d.require(r.Class <= Sampler)
		p.Ranges = append(p.Ranges, r)
	}
	return p
}
