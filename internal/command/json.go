package command

import (
	"bytes"
	"encoding/json"
)

// indentedJSON returns a value of the API with each member on a line of its own.
func indentedJSON[T any](value T) []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false) // types such as Texture2D<float> stay readable
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(value); err != nil {
		panic(err) // every type of the API has a JSON form
	}
	return text.Bytes()
}
