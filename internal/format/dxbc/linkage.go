package dxbc

// Linkage is the IFCE chunk, from which the runtime learns what an application may bind to each interface.
type Linkage struct {
	Classes    []LinkedClass // indexed by type ID
	Instances  []ClassInstance
	Interfaces []InterfaceSlots // in the order of their slots
}

// A LinkedClass is a class that implements an interface in use, with the registers that one instance takes.
type LinkedClass struct {
	Name                          string
	Registers, Textures, Samplers uint16
}

// A ClassInstance is a uniform of a linked class, or an array of them, which an application binds by name.
type ClassInstance struct {
	Name            string
	Class, Elements uint16
	// Where its members start. Each is Absent if the class has no member of that kind.
	Buffer, Register, Texture, Sampler uint16
}

// Absent is a place in a [ClassInstance] that does not exist.
const Absent = 0xffff

// InterfaceSlots is an interface variable, which takes a slot for each element.
type InterfaceSlots struct {
	Count   uint32
	Classes []uint16 // the type IDs that may be bound
	Tables  []uint32 // the function table of each
}

// Slots returns how many class instances an application must bind.
func (l *Linkage) Slots() (n uint32) {
	for _, slots := range l.Interfaces {
		n += slots.Count
	}
	return n
}

// The sizes of the chunk's records. The header's last words are unused.
const (
	linkageHeaderSize  = 36
	slotsRecordSize    = 16
	classRecordSize    = 12
	instanceRecordSize = 16
)

func (l *Linkage) encode() []byte {
	w := make(writer, linkageHeaderSize, 256)
	slots := w.reserve(len(l.Interfaces) * slotsRecordSize)
	classes := w.reserve(len(l.Classes) * classRecordSize)
	instances := w.reserve(len(l.Instances) * instanceRecordSize)
	w.put(0, uint32(len(l.Instances)), uint32(len(l.Classes)), uint32(len(l.Interfaces)), l.Slots())
	w.put(16, instances, classes, slots)
	for i, s := range l.Interfaces {
		ids := w.offset()
		for _, id := range s.Classes {
			w = append(w, byte(id), byte(id>>8))
		}
		w.align()
		w.put(slots+uint32(i)*slotsRecordSize, s.Count, uint32(len(s.Classes)), ids, w.offset())
		w.words(s.Tables...)
	}
	for i, c := range l.Instances {
		name := w.text(c.Name)
		w.align()
		w.put(instances+uint32(i)*instanceRecordSize,
			name, pair(c.Class, c.Elements), pair(c.Buffer, c.Register), pair(c.Texture, c.Sampler))
	}
	for i, c := range l.Classes {
		name := w.text(c.Name)
		w.align()
		w.put(classes+uint32(i)*classRecordSize, name, pair(0, c.Registers), pair(c.Textures, c.Samplers))
	}
	return w
}

func decodeLinkage(data []byte) (*Linkage, error) {
	r := reader{data: data, what: "the class linkage data"}
	l := &Linkage{}
	at := r.word(16)
	for range r.count(at, r.word(0), instanceRecordSize) {
		c := ClassInstance{Name: r.name(at)}
		c.Class, c.Elements = r.halves(at + 4)
		c.Buffer, c.Register = r.halves(at + 8)
		c.Texture, c.Sampler = r.halves(at + 12)
		l.Instances = append(l.Instances, c)
		at += instanceRecordSize
	}
	at = r.word(20)
	for range r.count(at, r.word(4), classRecordSize) {
		c := LinkedClass{Name: r.name(at)}
		_, c.Registers = r.halves(at + 4)
		c.Textures, c.Samplers = r.halves(at + 8)
		l.Classes = append(l.Classes, c)
		at += classRecordSize
	}
	at = r.word(24)
	for range min(r.count(at, r.word(8), slotsRecordSize), MaxInterfaceSlots) {
		s := InterfaceSlots{Count: r.word(at)}
		ids, tables := r.word(at+8), r.word(at+12)
		for i := range uint32(r.count(tables, r.word(at+4), 4)) {
			id, _ := r.halves(ids + 2*i)
			s.Classes = append(s.Classes, id)
			s.Tables = append(s.Tables, r.word(tables+4*i))
		}
		l.Interfaces = append(l.Interfaces, s)
		at += slotsRecordSize
	}
	return l, r.err
}

// An InterfaceDeclaration is what a dcl_interface says.
type InterfaceDeclaration struct {
	Slot, Elements uint32
	CallSites      uint32
	IsIndexed      bool     // some call picks its element at run time
	Tables         []uint32 // one for each class that may be bound
}

// Instruction returns the declaration as code.
func (d InterfaceDeclaration) Instruction() Instruction {
	in := Instruction{Op: DclInterface}
	if d.IsIndexed {
		in.Controls = DynamicIndexed
	}
	in.Data = append([]uint32{d.Slot, d.CallSites, pair(uint16(len(d.Tables)), uint16(d.Elements))}, d.Tables...)
	return in
}

// Interface is the inverse of [InterfaceDeclaration.Instruction].
func (in *Instruction) Interface() InterfaceDeclaration {
	return InterfaceDeclaration{
		Slot:      in.datum(0),
		CallSites: in.datum(1),
		Elements:  in.datum(2) >> 16,
		IsIndexed: in.Controls&DynamicIndexed != 0,
		Tables:    in.Data[min(3, len(in.Data)):],
	}
}

// DeclareFunctionTable returns the declaration of a table that has a body for each call site.
func DeclareFunctionTable(number uint32, bodies []uint32) Instruction {
	return Instruction{Op: DclFunctionTable, Data: append([]uint32{number, uint32(len(bodies))}, bodies...)}
}

// FunctionBodies returns those of a dcl_function_table.
func (in *Instruction) FunctionBodies() []uint32 { return in.Data[min(2, len(in.Data)):] }
