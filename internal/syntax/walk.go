package syntax

// Inspect calls visit for a node and, if that returns true, for each of its parts in turn.
func Inspect(n Node, visit func(Node) bool) { inspector(visit).node(n) }

// Inspect walks every declaration of the file.
func (f *File) Inspect(visit func(Node) bool) { inspectAll(inspector(visit), f.Decls) }

type inspector func(Node) bool

// inspectAll walks a list of interfaces or pointers.
func inspectAll[N Node](in inspector, list []N) {
	for _, n := range list {
		in.node(n)
	}
}

// inspectValues walks a list that holds its nodes by value.
func inspectValues[T any, N interface {
	*T
	Node
}](in inspector, list []T) {
	for i := range list {
		in.node(N(&list[i]))
	}
}

// inspectOptional walks a pointer that may be nil.
func inspectOptional[T any, N interface {
	*T
	Node
}](in inspector, n N) {
	if n != nil {
		in.node(n)
	}
}

func (in inspector) nodes(list ...Node) { inspectAll(in, list) }

func (in inspector) node(n Node) {
	if n == nil || !in(n) {
		return
	}
	switch n := n.(type) {
	case Expr:
		in.exprParts(n)
	case Decl:
		in.declParts(n)
	case Stmt:
		in.stmtParts(n)
	default:
		in.otherParts(n)
	}
}

func (in inspector) exprParts(e Expr) {
	switch e := e.(type) {
	case *Path:
		inspectOptional(in, e.Qualifier)
		inspectAll(in, e.Args)
	case *Type:
		inspectOptional(in, e.Name)
		in.node(e.Decltype)
		inspectOptional(in, e.Struct)
		inspectOptional(in, e.Enum)
		inspectAll(in, e.Dims)
	case *Paren:
		in.node(e.X)
	case *Unary:
		in.node(e.X)
	case *Binary:
		in.nodes(e.X, e.Y)
	case *Conditional:
		in.nodes(e.Cond, e.Then, e.Else)
	case *Cast:
		in.nodes(e.Type, e.X)
	case *Call:
		in.node(e.Callee)
		inspectAll(in, e.Args)
	case *Member:
		in.nodes(e.X, &e.Name)
	case *Index:
		in.nodes(e.X, e.Index)
	case *InitList:
		inspectAll(in, e.Elems)
	case *Sizeof:
		in.node(e.X)
	case *Compile:
		inspectOptional(in, e.Call)
	case *StateBlock:
		inspectValues(in, e.States)
	}
}

func (in inspector) declParts(d Decl) {
	switch d := d.(type) {
	case *VarDecl:
		inspectValues(in, d.Attributes)
		inspectOptional(in, d.Type)
		inspectValues(in, d.Vars)
	case *TypedefDecl:
		inspectValues(in, d.Attributes)
		inspectOptional(in, d.Type)
		inspectValues(in, d.Names)
	case *FuncDecl:
		inspectValues(in, d.Attributes)
		inspectOptional(in, d.Result)
		inspectOptional(in, d.Name)
		inspectAll(in, d.Params)
		in.suffixes(d.Suffixes)
		inspectOptional(in, d.Body)
	case *BufferDecl:
		inspectValues(in, d.Attributes)
		in.suffixes(d.Suffixes)
		inspectAll(in, d.Members)
	case *NamespaceDecl:
		inspectAll(in, d.Members)
	case *UsingDecl:
		inspectOptional(in, d.Name)
	case *AssertDecl:
		in.nodes(d.Cond, d.Message)
	case *TemplateDecl:
		for _, param := range d.Params {
			inspectOptional(in, param.Type)
			in.node(param.Default)
		}
		in.node(d.Decl)
	case *TechniqueDecl:
		inspectAll(in, d.Annotations)
		inspectValues(in, d.Passes)
	case *GroupDecl:
		inspectAll(in, d.Annotations)
		inspectAll(in, d.Techniques)
	case *BadStmt:
		in.node(d.Partial)
	}
}

func (in inspector) stmtParts(s Stmt) {
	switch s := s.(type) {
	case *Block:
		inspectAll(in, s.Stmts)
	case *ExprStmt:
		inspectValues(in, s.Attributes)
		in.node(s.X)
	case *If:
		inspectValues(in, s.Attributes)
		in.nodes(s.Cond, s.Then, s.Else)
	case *Loop:
		inspectValues(in, s.Attributes)
		in.node(s.Init)
		inspectOptional(in, s.CondVar)
		in.nodes(s.Cond, s.Step, s.Body)
	case *Switch:
		inspectValues(in, s.Attributes)
		in.node(s.Tag)
		inspectValues(in, s.Cases)
	case *Return:
		in.node(s.Value)
	}
}

func (in inspector) otherParts(n Node) {
	switch n := n.(type) {
	case *Struct:
		inspectOptional(in, n.Qualifier)
		inspectAll(in, n.Args)
		inspectAll(in, n.Bases)
		inspectAll(in, n.Members)
	case *Enum:
		inspectOptional(in, n.Underlying)
		for _, member := range n.Members {
			in.node(member.Value)
		}
	case *Attribute:
		inspectAll(in, n.Args)
	case *Declarator:
		inspectOptional(in, n.Qualifier)
		inspectAll(in, n.Args)
		inspectAll(in, n.Dims)
		in.suffixes(n.Suffixes)
		in.node(n.Init)
	case *Register:
		in.node(n.Offset)
	case *Case:
		in.node(n.Value)
		inspectAll(in, n.Body)
	case *Pass:
		inspectAll(in, n.Annotations)
		inspectValues(in, n.States)
	case *State:
		in.nodes(n.Index, n.Value)
	}
}

func (in inspector) suffixes(s *Suffixes) {
	if s == nil {
		return
	}
	inspectValues(in, s.Registers)
	inspectOptional(in, s.PackOffset)
	in.node(s.BitWidth)
	inspectAll(in, s.Annotations)
}
