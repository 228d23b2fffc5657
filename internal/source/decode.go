package source

import (
	"bytes"
	"encoding/binary"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/encoding/japanese"
)

// Decode turns a file as an editor saved it into UTF-8 whose lines end in "\n".
func Decode(data []byte) string { return decodeOwned(bytes.Clone(data)) }

// decodeOwned is Decode for bytes that nothing else will use. The text takes their place,
// since on a large tree of headers fresh memory costs more than scanning does.
func decodeOwned(data []byte) string {
	data = bytes.TrimPrefix(toUTF8(data), []byte("\uFEFF"))
	if end := bytes.TrimRight(data, "\x00\r\n"); bytes.HasSuffix(end, []byte("\x1A")) {
		data = end
	}
	data = bytes.TrimRight(data, "\x00\x1A")
	text, rest, found := bytes.Cut(data, []byte("\r"))
	for found {
		if len(rest) == 0 || rest[0] != '\n' {
			text = append(text, '\n')
		}
		var line []byte
		line, rest, found = bytes.Cut(rest, []byte("\r"))
		text = append(text, line...)
	}
	return unsafe.String(unsafe.SliceData(text), len(text))
}

func toUTF8(data []byte) []byte {
	if order := utf16Order(data); order != nil {
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		return []byte(string(utf16.Decode(units)))
	}
	if utf8.Valid(data) {
		return data
	}
	if looksLikeShiftJIS(data) {
		if text, err := japanese.ShiftJIS.NewDecoder().Bytes(data); err == nil {
			return text
		}
	}
	return fromWindows1252(data)
}

// IsUTF16 reports whether Decode would take data for UTF-16.
func IsUTF16(data []byte) bool { return utf16Order(data) != nil }

// utf16Order knows UTF-16 by its mark, or by two first characters that are ASCII.
func utf16Order(data []byte) binary.ByteOrder {
	switch {
	case bytes.HasPrefix(data, []byte("\xFF\xFE")):
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte("\xFE\xFF")):
		return binary.BigEndian
	case len(data) < 4:
	case data[0] != 0 && data[1] == 0 && data[2] != 0 && data[3] == 0:
		return binary.LittleEndian
	case data[0] == 0 && data[1] != 0 && data[2] == 0 && data[3] != 0:
		return binary.BigEndian
	}
	return nil
}

// looksLikeShiftJIS weighs the evidence, since much Western text is also valid Shift-JIS. Japanese
// characters come in runs or stand apart from ASCII words, while accents and apostrophes stand in them.
func looksLikeShiftJIS(data []byte) bool {
	isLetter := func(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }
	evidence := 0
	for i := 0; i < len(data); i++ {
		start := i
		characters, pairs := 0, 0
		for ; i < len(data) && data[i] >= utf8.RuneSelf; i++ {
			characters++
			if c := data[i]; 0xA1 <= c && c <= 0xDF { // half-width kana
				continue
			} else if c == 0x80 || c == 0xA0 || c > 0xFC {
				return false
			}
			i++
			if i == len(data) || data[i] < 0x40 || data[i] == 0x7F || data[i] > 0xFC {
				return false
			}
			pairs++
		}
		switch {
		case characters == 0:
		case pairs > 0 && data[start] <= 0x83: // punctuation and kana
			evidence += characters
		case pairs == 0 && characters < 3:
			evidence--
		case start > 0 && isLetter(data[start-1]) && characters < 3 && !endsLikeKanji(data[start:i]):
			evidence--
		case characters == 1 && isLetter(data[i-1]):
			evidence--
		default:
			evidence += characters
		}
	}
	return evidence > 0
}

// endsLikeKanji knows a common kanji whose second byte is a backslash:
// in Western text that would be punctuation before a splice.
func endsLikeKanji(run []byte) bool {
	return run[len(run)-1] == '\\' && run[len(run)-2] < 0xA0
}

// windows1252 holds the characters from 0x80 to 0x9F; the others have their Unicode numbers.
var windows1252 = [32]rune{
	'€', 0x81, '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', 0x8D, 'Ž', 0x8F,
	0x90, '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', 0x9D, 'ž', 'Ÿ',
}

// fromWindows1252 keeps what is valid UTF-8, as a file may have passed through several editors.
func fromWindows1252(data []byte) []byte {
	text := make([]byte, 0, len(data)+len(data)/8)
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = rune(data[0])
			if r < 0xA0 {
				r = windows1252[r-0x80]
			}
		}
		text, data = utf8.AppendRune(text, r), data[size:]
	}
	return text
}
