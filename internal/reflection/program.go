package reflection

// A Program is a shader, a library or an effect. A field that its format does not record is left empty.
type Program struct {
	Format     string
	Profile    string
	Entries    []EntryPoint
	Constants  []Variable // Direct3D 9 uniforms, an effect's parameters, or specialisation constants
	Resources  []Resource
	Techniques []Technique
	Groups     []Group

	// These are what an effect binds to one of its shaders.
	StreamOutput     []string // a declaration for each stream
	RasterizedStream *int
	Instances        []string // one for each interface parameter
}

// An EntryPoint is one shader.
type EntryPoint struct {
	Name           string
	Stage          string // as the [shader] attribute spells it
	ThreadGroup    []int
	Inputs         []Varying
	Outputs        []Varying
	PatchConstants []Varying
}

// A Varying is an input or output of a stage.
type Varying struct {
	Semantic string // with its index, as in "TEXCOORD0"
	Type     string
	Elements int
	Register string // with its components, as in "v1.xy"
	Stream   int
	Location *int   // in SPIR-V
	BuiltIn  string // in SPIR-V
}

// A Variable is a uniform, a parameter, an annotation, or a member of a buffer or struct.
type Variable struct {
	Name     string
	Type     string // of one element, as HLSL spells it; or "struct"
	Elements int    // 0 if it is no array, and -1 without a bound
	RowMajor bool
	Semantic string
	Shared   bool

	Register  string // the first, as in "c4"
	Registers int
	Offset    *int // in bytes, from the start of the buffer or struct
	Size      int
	Stride    int // of an array in SPIR-V
	Used      *bool
	ID        *int // of a specialisation constant

	Members []Variable
	// Default is the initial numbers, in the order of an initialiser: matrices row by row.
	Default     []Number
	Strings     []string
	Samplers    [][]State  // the states of each element
	States      [][]State  // the like, of other state objects
	Instances   []string   // what each element of an interface is bound to
	Shaders     []*Program // nil for NULL
	Annotations []Variable
}

// A Resource is a buffer, texture or sampler, or an array of them.
type Resource struct {
	Name string
	// Type is "cbuffer", "tbuffer" or an object of HLSL, such as "Texture2D" or "sampler2D".
	// In SPIR-V it is the type of the descriptor, such as "sampledImage".
	Type     string
	Element  string // what a texture or typed buffer holds, as in "float4"
	Count    int    // -1 for an array without a bound
	Register string
	Space    int
	Set      *int // in SPIR-V
	Binding  *int // in SPIR-V
	// Size is that of a constant buffer, or of a structured buffer's element, in bytes.
	Size        int
	Members     []Variable
	Annotations []Variable // of a buffer in an effect
}

// A Group is an fxgroup. Its techniques name it.
type Group struct {
	Name        string
	Annotations []Variable
}

// A Technique is a list of passes.
type Technique struct {
	Name        string
	Annotations []Variable
	Passes      []Pass
	Group       string
}

// A Pass is a list of states.
type Pass struct {
	Name        string
	Annotations []Variable
	States      []State
}

// A State is one assignment in a pass or state object.
type State struct {
	Name  string
	Index *int
	Value []Number // of a constant
	Word  string   // the name of Value, as in "LINEAR"
	// Parameter is the variable that the state takes, or the array that it takes one of.
	Parameter string
	// Reads lists the parameters from which the value, or the index into Parameter, is computed.
	Reads  []string
	Shader *Program
}

// A Number is a float, an integer, or a bool as 0 or 1.
type Number float64
