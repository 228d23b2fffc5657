package batch

import (
	"cmp"
	"slices"
)

// A Shard is one of several builds that divide the jobs of a configuration among them. The zero value has them all.
type Shard struct {
	Index int // from 1 to Count
	Count int
}

// Share returns the shard's jobs, in their order.
//
// The jobs are dealt by a hash of their outputs' names, in equal numbers. So costly neighbours part, the
// order of the lines does not count, and a new job moves at most one other between any two shards.
func (s Shard) Share(jobs []Job) (share []Job) {
	if s.Count == 0 {
		return jobs
	}
	hashes := make([]digest, len(jobs))
	order := make([]int, len(jobs))
	for i := range jobs {
		hashes[i] = new(hasher).add(jobs[i].Output).digest()
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int {
		return cmp.Or(cmp.Compare(hashes[a], hashes[b]), cmp.Compare(jobs[a].Output, jobs[b].Output))
	})
	boundary := func(shards int) int { return int(int64(len(jobs)) * int64(shards) / int64(s.Count)) }
	mine := order[boundary(s.Index-1):boundary(s.Index)]
	slices.Sort(mine)
	for _, i := range mine {
		share = append(share, jobs[i])
	}
	return share
}
