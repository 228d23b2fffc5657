package stage

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// An Entry is a function that serves as a shader. The checker has seen to the number and kinds
// of the arguments of its attributes.
type Entry struct {
	Name       string
	Pos        source.Pos
	Stage      target.Stage
	Attributes types.Attributes
	Params     []*types.Field // needed only from model 6 on
	Result     types.Type
}

// unlimited is beyond the limits of any device, and small enough to multiply.
const unlimited = 1 << 20

// A reader reads the attributes of one entry point.
type reader struct {
	Entry
	options *target.Options
	profile target.Profile
	log     *diag.Log
}

// ReadSettings returns what an entry point's attributes say, and reports those that are missing
// or wrong, and the parameters that do not suit them.
func ReadSettings(e Entry, options *target.Options, log *diag.Log) Settings {
	r := reader{Entry: e, options: options, profile: options.Profile, log: log}
	s := Settings{RootSignature: r.text(e.Attributes.Find("rootsignature"))}
	if r.profile.Major >= 6 {
		s.RootSignature = r.text(e.Attributes.FindLast("rootsignature"))
	}
	isModel6 := r.profile.AtLeast(6, 0)
	if isModel6 {
		r.checkModel()
		r.checkAttributesSuit()
	}
	switch e.Stage {
	case target.Pixel:
		s.EarlyDepthStencil = e.Attributes.Find("earlydepthstencil") != nil
	case target.Compute, target.Amplification:
		s.Threads = r.threads()
	case target.Mesh:
		s.Threads = r.threads()
		s.Topology = r.meshTopology()
	case target.Geometry:
		r.readGeometry(&s)
	case target.Hull:
		r.readHull(&s)
	case target.Domain:
		s.Domain = r.domain()
	case target.Node:
		r.readNode(&s)
	}
	if isModel6 {
		r.checkParameters(&s)
		s.WaveSize = r.waveSize()
		s.HelperLanesInWaves = r.helperLanesInWaves()
	}
	return s
}

// isDirect3D reports whether the limits of Direct3D hold. Those of Vulkan are up to the device.
func (r *reader) isDirect3D() bool { return r.options.Vulkan == nil }

// checkModel reports a shader of a library whose stage came with a later model.
func (r *reader) checkModel() {
	var minor uint8
	switch {
	case r.Stage.IsRay():
		minor = 3
	case r.Stage == target.Mesh, r.Stage == target.Amplification:
		minor = 5
	case r.Stage == target.Node:
		minor = 8
	}
	if !r.profile.AtLeast(6, minor) && r.isDirect3D() {
		r.log.Errorf(r.Pos, diag.NeedsModel,
			"a %v shader needs shader model 6_%d, and the profile is %v", r.Stage, minor, r.profile)
	}
}

func (r *reader) invalid(a *types.Attribute, format string, args ...any) {
	r.log.Errorf(a.Pos, diag.InvalidStageAttribute, format, args...)
}

func (r *reader) required(name string, code diag.Code) *types.Attribute {
	a := r.Attributes.Find(name)
	if a == nil {
		r.log.Errorf(r.Pos, code, "the %v shader '%s' needs the attribute %s", r.Stage, r.Name, name)
	}
	return a
}

// text returns the string that an attribute starts with. The attribute may be missing.
func (r *reader) text(a *types.Attribute) Text {
	if a == nil || len(a.Args) == 0 {
		return Text{}
	}
	return Text{Text: a.Args[0].Text, Pos: a.Pos}
}

// number returns an argument of an attribute, or the least value that it can have after an error.
func (r *reader) number(a *types.Attribute, index, least, most int) int {
	if a == nil {
		return least
	}
	if index < len(a.Args) && a.Args[index].Value.Scalar != types.NoScalar {
		if n := a.Args[index].Value.Int(); int64(least) <= n && n <= int64(most) {
			return int(n)
		}
	}
	r.invalid(a, "argument %d of %s must be a number from %d to %d in %v", index+1, a.Name, least, most, r.profile)
	return least
}

// choice returns the place of an attribute's argument among the names, counted from 1, or 0.
func (r *reader) choice(a *types.Attribute, names ...string) int {
	if a == nil {
		return 0
	}
	given := r.text(a).Text
	at := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, given) })
	if at < 0 {
		r.invalid(a, "the argument of %s must be one of \"%s\"", a.Name, strings.Join(names, `", "`))
	}
	return at + 1
}

func (r *reader) threads() [3]int {
	most, depth := 1024, 64
	switch {
	case !r.isDirect3D():
		most, depth = unlimited, unlimited
	case r.Stage == target.Mesh || r.Stage == target.Amplification:
		most, depth = 128, 128
	case r.profile.Major < 5:
		most = 768
	}
	a := r.required("numthreads", diag.MissingAttribute)
	threads := [3]int{r.number(a, 0, 1, most), r.number(a, 1, 1, most), r.number(a, 2, 1, depth)}
	if total := int64(threads[0]) * int64(threads[1]) * int64(threads[2]); total > int64(most) {
		r.log.Errorf(a.Pos, diag.TooManyThreads,
			"a group of %d threads is more than the %d that a %v shader can have in %v",
			total, most, r.Stage, r.profile)
	}
	return threads
}

func (r *reader) meshTopology() Topology {
	a := r.required("outputtopology", diag.MissingAttribute)
	switch given := strings.ToLower(r.text(a).Text); {
	case given == "point" && !r.isDirect3D():
		return Points
	case (given == "point" || strings.HasPrefix(given, "triangle_c")) && r.isDirect3D():
		r.log.Warnf(a.Pos, diag.UnknownAttribute,
			"a mesh has lines or triangles, so \"%s\" leaves its topology undefined", given)
		return 0
	}
	return [...]Topology{0, Lines, Triangles}[r.choice(a, "line", "triangle")]
}

func (r *reader) readGeometry(s *Settings) {
	maxInstances := 32
	if !r.isDirect3D() {
		maxInstances = unlimited
	}
	s.MaxVertices = r.number(r.required("maxvertexcount", diag.NoMaxVertexCount), 0, 1, MaxEmittedScalars)
	if a := r.Attributes.Find("instance"); a != nil {
		s.Instances = r.number(a, 0, 1, maxInstances)
		if r.profile.Major < 5 && r.isDirect3D() {
			r.invalid(a, "the instance attribute needs shader model 5.0")
		}
	}
}

// forTessellator returns an attribute that Direct3D needs here, but Vulkan may get from the other of the two stages.
func (r *reader) forTessellator(name string) *types.Attribute {
	if r.isDirect3D() {
		return r.required(name, diag.MissingAttribute)
	}
	return r.Attributes.Find(name)
}

func (r *reader) domain() Domain {
	return Domain(r.choice(r.forTessellator("domain"), "isoline", "tri", "quad"))
}

func (r *reader) readHull(s *Settings) {
	const largestFactor = 64
	need := func(name string) *types.Attribute { return r.required(name, diag.MissingAttribute) }
	s.Domain = r.domain()
	partitioning := r.forTessellator("partitioning")
	s.Partitioning = Partitioning(r.choice(partitioning, "integer", "pow2", "fractional_odd", "fractional_even"))
	s.Topology = Topology(r.choice(need("outputtopology"), "point", "line", "triangle_cw", "triangle_ccw"))
	s.OutputControlPoints = r.number(need("outputcontrolpoints"), 0, 0, MaxControlPoints)
	need("patchconstantfunc")
	if a := r.Attributes.Find("maxtessfactor"); a != nil && len(a.Args) == 1 {
		s.MaxTessFactor = float32(a.Args[0].Value.Float())
		if isInRange := s.MaxTessFactor >= 1 && s.MaxTessFactor <= largestFactor; !isInRange {
			r.invalid(a, "maxtessfactor must be from 1 to %d", largestFactor)
		}
	}
	isMismatched := s.Topology > Points && s.Domain != 0 && (s.Topology == Lines) != (s.Domain == Isoline)
	if isMismatched && r.isDirect3D() {
		r.log.Errorf(r.Pos, diag.InvalidStageAttribute,
			"the outputtopology does not suit the domain: isolines give lines, and the others triangles")
	}
}

func (r *reader) waveSize() WaveSize {
	const fewestLanes, mostLanes = 4, 128
	a := r.Attributes.Find("wavesize")
	if a == nil {
		return WaveSize{}
	}
	var lanes [3]int
	for i := range min(len(a.Args), len(lanes)) {
		lanes[i] = r.number(a, i, fewestLanes, mostLanes)
		if bits.OnesCount(uint(lanes[i])) != 1 {
			r.invalid(a, "a wave size must be a power of two, which %d is not", lanes[i])
		}
	}
	size := WaveSize{Min: lanes[0], Max: lanes[1], Preferred: lanes[2]}
	switch {
	case size.Max != 0 && size.Max < size.Min:
		r.invalid(a, "the largest wave size, %d, is below the smallest, %d", size.Max, size.Min)
	case size.Preferred != 0 && (size.Preferred < size.Min || size.Preferred > size.Max):
		r.invalid(a, "the preferred wave size, %d, is not from %d to %d", size.Preferred, size.Min, size.Max)
	case !r.isDirect3D():
	case !r.profile.AtLeast(6, 6):
		r.invalid(a, "the attribute WaveSize needs shader model 6.6")
	case size.Max != 0 && !r.profile.AtLeast(6, 8):
		r.invalid(a, "a range of wave sizes needs shader model 6.8")
	}
	if size.Max == size.Min {
		return WaveSize{Min: size.Min}
	}
	return size
}

// helperLanesInWaves reads an attribute that earlier models and other stages pass over.
func (r *reader) helperLanesInWaves() bool {
	isHeeded := r.Stage == target.Pixel && r.profile.AtLeast(6, 7)
	return isHeeded && r.Attributes.Find("waveopsincludehelperlanes") != nil
}
