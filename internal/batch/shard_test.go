package batch

import (
	"fmt"
	"slices"
	"testing"
)

// deal returns the shard of each output.
func deal(t *testing.T, jobs []Job, count int) map[string]int {
	t.Helper()
	shards := map[string]int{}
	for index := 1; index <= count; index++ {
		share := Shard{index, count}.Share(jobs)
		if extra := len(share) - len(jobs)/count; extra != 0 && extra != 1 {
			t.Errorf("shard %d of %d has %d of %d jobs", index, count, len(share), len(jobs))
		}
		for _, job := range share {
			if shards[job.Output] != 0 {
				t.Errorf("%s is in two shards", job.Output)
			}
			shards[job.Output] = index
		}
	}
	if len(shards) != len(jobs) {
		t.Errorf("%d shards have %d of %d jobs", count, len(shards), len(jobs))
	}
	return shards
}

func TestSharesAreBalancedAndStable(t *testing.T) {
	var jobs []Job
	for i := range 500 {
		jobs = append(jobs, Job{Output: fmt.Sprintf("a.N-%d.cso", i)})
	}
	edited := append(slices.Clone(jobs), Job{Output: "new.cso"})
	slices.Reverse(edited)
	for _, count := range []int{1, 2, 7, 16} {
		before, after := deal(t, jobs, count), deal(t, edited, count)
		moved := 0
		for output, shard := range before {
			if after[output] != shard {
				moved++
			}
		}
		if moved >= count {
			t.Errorf("a new job moved %d others among %d shards", moved, count)
		}
	}
	deal(t, jobs[:3], 5)
}
