package pack

import "slices"

// maxOperands is the most that an instruction has.
const maxOperands = 8

// respectPorts copies operands to temporaries until no instruction reads more registers of a file than it may.
func (g *graph) respectPorts() {
	if g.Ports == [fileCount]uint8{} && !g.PoolsLiterals {
		return
	}
	h := gatherer{graph: g}
	var conflicts []int32
	var buffer [maxOperands]int
	// A register that is in many conflicts is the one to copy, since one copy serves them all.
	for _, id := range g.order {
		in := &g.instrs[id]
		for _, k := range g.overPorts(buffer[:0], in) {
			if conflicts == nil {
				conflicts = make([]int32, len(g.nodes))
			}
			conflicts[g.operandsOf(in)[k].first().node()]++
		}
	}
	for i := 0; i < len(g.order) && conflicts != nil; i++ {
		id := g.order[i]
		for {
			candidates := g.overPorts(buffer[:0], &g.instrs[id])
			if len(candidates) == 0 {
				break
			}
			operands := g.operandsOf(&g.instrs[id])
			worth := func(k int) int { return 8*int(conflicts[operands[k].first().node()]) - operands[k].distinct() }
			k := slices.MaxFunc(candidates, func(a, b int) int { return worth(a) - worth(b) })
			lanes := h.shared(id, operands[k], g.copyOperand)
			g.operandsOf(&g.instrs[id])[k].Lanes = lanes
		}
	}
}

// distinct counts the different scalars of an operand.
func (o *Operand) distinct() (count int) {
	for i, r := range o.Lanes {
		if r != 0 && !slices.Contains(o.Lanes[:i], r) {
			count++
		}
	}
	return count
}

// portOf returns the file whose ports a scalar is read through.
func (g *graph) portOf(r Ref) File {
	if g.isLiteral(r) && g.PoolsLiterals {
		return Constant
	}
	return g.node(r).file
}

// overPorts appends the operands of in that compete for too few ports. All its literals must share a register.
func (g *graph) overPorts(list []int, in *instr) []int {
	if in.arity < 2 {
		return list
	}
	operands := g.operandsOf(in)
	var registers [fileCount]uint8
	over, constants, absolutes := Temp, 0, 0
	for k := range operands {
		r := operands[k].first()
		file := g.portOf(r)
		if file == Constant {
			constants++
			absolutes += int(r&absolute) / int(absolute)
		}
		sameRegister := func(o Operand) bool { return g.shareRegister(o.first()&^modifiers, r&^modifiers) }
		if file == Temp || slices.ContainsFunc(operands[:k], sameRegister) {
			continue
		}
		if registers[file]++; g.Ports[file] != 0 && registers[file] > g.Ports[file] {
			over = file
		}
	}
	if g.ConstantReads > 0 && constants > g.ConstantReads || g.Ports[Constant] > 0 && absolutes > 0 && absolutes < constants {
		over = Constant
	}
	crowded := over == Temp && g.PoolsLiterals && !g.literalsShareRegister(in)
	for k := range operands {
		if r := operands[k].first(); over != Temp && g.portOf(r) == over || crowded && g.isLiteral(r) {
			list = append(list, k)
		}
	}
	return list
}

// literalsShareRegister reports whether the literals of in are few enough for one register.
func (g *graph) literalsShareRegister(in *instr) bool {
	var buffer [4 * maxOperands]uint32
	values, operands, rigid := buffer[:0], 0, g.FewSwizzles && in.op.Shape != Lanewise
	for _, o := range g.operandsOf(in) {
		if !g.isLiteral(o.first()) {
			continue
		}
		operands++
		rigid = rigid || o.Unswizzled
		for _, r := range o.Lanes {
			if r != 0 && !slices.Contains(values, g.node(r).value) {
				values = append(values, g.node(r).value)
			}
		}
	}
	return operands < 2 || len(values) <= 4 && !rigid
}

// copyOperand moves the scalars of an operand, which share a register, to a new bundle.
func (g *graph) copyOperand(reader instrID, o Operand) [4]Ref {
	// Few swizzles could not spread the distinct scalars over the lanes again.
	compact := !o.Unswizzled && (!g.FewSwizzles || o.isUniform())
	move := g.derive(reader, g.Move, Operand{})
	var lanes [4]Ref
	g.bundles.begin()
	for lane, r := range o.Lanes {
		if r == 0 {
			continue
		}
		if earlier := slices.Index(o.Lanes[:lane], r); earlier >= 0 && compact {
			lanes[lane] = lanes[earlier]
			continue
		}
		result := g.addResult(move)
		in := &g.instrs[move]
		g.operands[in.operands].Lanes[in.width-1] = r.node().ref()
		g.bundles.add(in.results[0], result)
		if o.Unswizzled || g.FewSwizzles && !compact && g.instrs[reader].op.Shape != Lanewise {
			g.bundles.pin(result, lane)
		}
		lanes[lane] = result.ref() | r.modifiers()
	}
	return lanes
}
