package batch

import (
	"bytes"
	"context"
	"strconv"
)

// options stands for all that decides a job's code, but for the contents of files.
func (b *Build) options(job *Job) digest {
	h := b.identity
	h.add(job.File, job.Profile, job.Entry, job.Level)
	for _, m := range job.Macros {
		h.add(m.Name, m.Value, strconv.FormatBool(m.Undefine))
	}
	return h.digest()
}

// findStale marks the jobs that some state has a fact about that still holds, and returns the others.
// The facts that hold are copied to the build's own state.
func (b *Build) findStale(ctx context.Context, states []*state) (stale []int) {
	candidates := b.currentFacts(states)
	proofs := make([]fact, len(b.Jobs))
	buffers := make([]bytes.Buffer, min(b.Workers, len(b.Jobs)))
	b.parallel(ctx, len(b.Jobs), func(worker, i int) {
		if len(candidates[i]) == 0 {
			return
		}
		code := digestOfFile(b.Path(&b.Jobs[i]), &buffers[worker])
		for _, f := range candidates[i] {
			if code != "" && code == f.Code {
				b.outcomes[i].Status = Unchanged
				proofs[i] = f
			}
		}
	})
	for i, o := range b.outcomes {
		if o.Status == Pending {
			stale = append(stale, i)
		} else {
			b.state.note(b.Jobs[i].Output, proofs[i], b.read[proofs[i].Inputs])
		}
	}
	return stale
}

// currentFacts lists, for each job, the facts about its output that are of today's options and inputs.
func (b *Build) currentFacts(states []*state) [][]fact {
	jobs := make(map[string]int, len(b.Jobs))
	for i := range b.Jobs {
		jobs[b.Jobs[i].Output] = i
	}
	facts := make([][]fact, len(b.Jobs))
	isCurrent := map[digest]bool{}
	for _, s := range states {
		for output, f := range s.Outputs {
			i, isOurs := jobs[output]
			if !isOurs || f.Options != b.options(&b.Jobs[i]) {
				continue
			}
			in := s.Inputs[f.Inputs]
			if _, checked := isCurrent[f.Inputs]; !checked {
				isCurrent[f.Inputs] = b.files.digestOf(in) == f.Inputs
				if isCurrent[f.Inputs] {
					b.read[f.Inputs] = in
				}
			}
			if isCurrent[f.Inputs] {
				facts[i] = append(facts[i], f)
			}
		}
	}
	return facts
}
