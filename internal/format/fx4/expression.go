package fx4

import (
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/fx"
)

// An expression is a DXBC container of its own, with these chunks.
const (
	inputsTag   = "CTAB"
	literalsTag = "CLI4"
	codeTag     = "FXLC"
)

const (
	expressionVersion = 'F'<<24 | 'X'<<16 | 0x0400
	endToken          = 0xffff
)

func encodeExpression(p *fx.Program) []byte {
	var literals section
	padding := -len(p.Words) & 3 // to whole registers
	literals.words(uint32(len(p.Words) + padding))
	literals.words(p.Words...)
	literals.words(make([]uint32, padding)...)

	code := section(fx.EncodeCode(p.Code))
	code.words(endToken)
	return dxbc.Join([]dxbc.Chunk{
		{Tag: inputsTag, Data: p.Inputs.Encode(expressionVersion)},
		{Tag: literalsTag, Data: literals},
		{Tag: codeTag, Data: code},
	})
}

func decodeExpression(data []byte) (*fx.Program, error) {
	chunks, err := dxbc.Split(data)
	p := new(fx.Program)
	for i := 0; i < len(chunks) && err == nil; i++ {
		err = decodeExpressionChunk(p, chunks[i])
	}
	return p, err
}

func decodeExpressionChunk(p *fx.Program, chunk dxbc.Chunk) (err error) {
	switch chunk.Tag {
	case inputsTag:
		table, err := d3d9.DecodeTable(chunk.Data)
		if err != nil {
			return err
		}
		p.Inputs = *table
	case literalsTag:
		r := newReader(chunk.Data)
		p.Words = repeat(r, r.word(), r.word)
		return r.err
	case codeTag:
		p.Code, err = fx.DecodeCode(chunk.Data)
	}
	return err
}
