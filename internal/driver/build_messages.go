package driver

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"sync"

	"github.com/hlslc/hlslc/internal/batch"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// buildMessages gathers the diagnostics of many jobs, each distinct one once. What it lists
// does not depend on the order in which the jobs end.
type buildMessages struct {
	mutex    sync.Mutex
	distinct map[messageKey]*sharedMessage
	dialect  target.Dialect // of the first job with a message
	first    int
}

type messageKey struct {
	source.Location
	severity diag.Severity
	message  string
}

type sharedMessage struct {
	Message        // as the first job gave it
	job, index int // and where it stood in that job's report
	jobs       []int
}

func (m *buildMessages) add(job int, report Report) {
	if len(report.Messages) == 0 {
		return
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.distinct == nil {
		m.distinct, m.first = map[messageKey]*sharedMessage{}, job
	}
	if job <= m.first {
		m.first, m.dialect = job, report.Dialect
	}
	for i, d := range report.Messages {
		key := messageKey{d.Location, d.Severity, d.Text}
		s := m.distinct[key]
		if s == nil {
			s = &sharedMessage{job: job + 1}
			m.distinct[key] = s
		}
		s.jobs = append(s.jobs, job)
		if job < s.job {
			s.Message = d
			s.job = job
			s.index = i
		}
	}
}

// maxPermutationNotes keeps a mistake in a common header from filling the screen.
const maxPermutationNotes = 16

func (m *buildMessages) list(permutations []batch.Job) (list []Message) {
	inOrder := func(a, b *sharedMessage) int {
		return cmp.Or(a.job-b.job, a.index-b.index, cmp.Compare(a.Text, b.Text))
	}
	for _, s := range slices.SortedFunc(maps.Values(m.distinct), inOrder) {
		slices.Sort(s.jobs)
		jobs := slices.Compact(s.jobs)
		for i, job := range jobs {
			if i == maxPermutationNotes {
				rest := fmt.Sprintf("and in %d more of the %d permutations", len(jobs)-i, len(permutations))
				s.Notes = append(s.Notes, Note{Text: rest})
				break
			}
			s.Notes = append(s.Notes, Note{Text: "in " + permutations[job].String()})
		}
		list = append(list, s.Message)
	}
	return list
}
