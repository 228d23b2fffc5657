package scan

// A Name is an interned spelling. Names are dense, so tables about them are slices.
type Name uint32

// NoName is the Name of the empty string.
const NoName Name = 0

// Names interns the spellings of one compilation.
type Names struct {
	texts []string
	ids   map[string]Name
}

// NewNames returns a table that holds only NoName.
func NewNames() *Names { return &Names{texts: []string{""}, ids: map[string]Name{"": NoName}} }

// Intern returns the Name of text. It keeps text without copying it.
func (n *Names) Intern(text string) Name {
	name, ok := n.ids[text]
	if !ok {
		name = Name(len(n.texts))
		n.texts, n.ids[text] = append(n.texts, text), name
	}
	return name
}

// Text returns the spelling of a name.
func (n *Names) Text(name Name) string { return n.texts[name] }

// Len is one more than the highest Name.
func (n *Names) Len() int { return len(n.texts) }
