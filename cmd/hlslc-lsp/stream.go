package main

import (
	"bufio"
	"bytes"
	"context"
	"io"
	"regexp"
	"strconv"
	"unicode/utf8"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// A stream frames messages. The library's own ends the connection at the first that is malformed;
// this one answers with an error, and finds the start of the next.
type stream struct {
	in  *bufio.Reader
	out jsonrpc2.Stream
}

func newStream(in io.Reader, out io.Writer) *stream {
	return &stream{bufio.NewReader(in), jsonrpc2.NewHeaderStream(writeOnly{out})}
}

type writeOnly struct{ io.Writer }

func (writeOnly) Read([]byte) (int, error) { return 0, io.EOF }
func (writeOnly) Close() error             { return nil }

func (s *stream) Write(ctx context.Context, message jsonrpc2.Message) (int64, error) {
	return s.out.Write(ctx, message)
}

func (s *stream) Close() error { return nil }

func (s *stream) Read(ctx context.Context) (jsonrpc2.Message, int64, error) {
	for {
		body, err := s.readBody()
		if err != nil {
			return nil, 0, err
		}
		message, malformed := jsonrpc2.DecodeMessage(validText(body))
		if malformed == nil {
			return message, int64(len(body)), nil
		}
		refusal := jsonrpc2.Errorf(jsonrpc2.ParseError, "the message is not JSON-RPC: %v", malformed)
		if _, err := s.Write(ctx, jsonrpc2.NewResponse(jsonrpc2.ID{}, nil, refusal)); err != nil {
			return nil, 0, err
		}
	}
}

// lengthHeader need not start its line, since the remains of a broken message may stand before it.
var lengthHeader = regexp.MustCompile(`(?i)content-length: *(\d{1,9})\s*$`)

func (s *stream) readBody() ([]byte, error) {
	length := -1
	for {
		line, err := s.in.ReadBytes('\n')
		if err != nil {
			return nil, err
		}
		if match := lengthHeader.FindSubmatch(line); match != nil {
			length, _ = strconv.Atoi(string(match[1])) // nine digits always fit
		}
		if length >= 0 && len(bytes.TrimSpace(line)) == 0 {
			var body bytes.Buffer // grows with what arrives, whatever was announced
			_, err := io.CopyN(&body, s.in, int64(length))
			return body.Bytes(), err
		}
	}
}

// escapes matches a pair of surrogates, a lone one, or any other escape of JSON.
var escapes = regexp.MustCompile(`(?i)\\ud[89ab]..\\ud[c-f]..|\\ud[89a-f]..|\\.`)

// validText puts U+FFFD for each stray byte and lone surrogate. Editors can hold both, and
// to refuse the change that brings one would leave the document out of step for good.
func validText(body []byte) []byte {
	if !utf8.Valid(body) {
		body = []byte(string(bytes.Runes(body)))
	}
	if !bytes.Contains(body, []byte(`\ud`)) && !bytes.Contains(body, []byte(`\uD`)) {
		return body
	}
	return escapes.ReplaceAllFunc(body, func(escape []byte) []byte {
		if len(escape) == len(`\ud800`) {
			return []byte(`\ufffd`)
		}
		return escape
	})
}

// codec encodes parameters and results with the protocol's own functions, which know its unions.
type codec struct{}

func (codec) Marshal(v any) ([]byte, error)      { return protocol.Marshal(v) }
func (codec) Unmarshal(data []byte, v any) error { return protocol.Unmarshal(data, v) }
