package command

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"
	"time"

	"github.com/hlslc/hlslc"
)

// buildOptions holds the options of "hlslc build".
type buildOptions struct {
	folder, model string
	jobs          int
	shard, shards int
	watch, ninja  bool

	shared []string // the arguments that a Ninja file hands to every job
}

func (b *buildOptions) isUsed() bool { return b.folder != "" || b.watch || b.ninja || b.shards > 0 }

func (b *buildOptions) setShard(values []string) error {
	index, count, _ := strings.Cut(values[0], "/")
	if cmp.Or(setNumber(&b.shard, index), setNumber(&b.shards, count)) != nil || b.shard < 1 || b.shard > b.shards {
		return fmt.Errorf("takes I/N with I from 1 to N, as in 2/8, not %q", values[0])
	}
	return nil
}

// remember notes an option as it was typed, unless a Ninja file has its own form of it or no use for it.
func (b *buildOptions) remember(name, arg string, values []string) {
	switch name {
	case "o", "j", "shader-model", "watch", "ninja", "T", "E", "I", "Fe":
	default:
		b.shared = append(append(b.shared, arg), values...)
	}
}

// buildCollectorPercent is lower than for one shader, as a build keeps its cache and its workers' arenas alive.
// In a build of 3,000 large permutations, 100 saves a fortieth of the time and takes a third more memory.
const buildCollectorPercent = 50

func (c *command) build(ctx context.Context) error {
	options, err := c.input(c.files[0])
	switch {
	case err != nil:
		return err
	case c.batch.folder == "":
		return errors.New("a build needs a folder for its outputs; choose one with -o")
	case c.out != outputs{messages: c.out.messages}:
		return errors.New("a build names its own outputs, and takes no output option but -o and -Fe")
	case c.batch.ninja && c.batch.watch:
		return errors.New("--ninja and --watch exclude each other")
	case c.batch.ninja && c.batch.shards > 0:
		return errors.New("--ninja and --shard exclude each other")
	case c.options.Dump != "":
		return errors.New("--dump shows one shader, and is not for a build")
	case c.batch.ninja:
		return c.writeNinja(options)
	}
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(buildCollectorPercent)
	}
	// Stopping in good order saves the state of what is done.
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()

	build := hlslc.BuildOptions{
		Options: options,
		Folder:  c.batch.folder,
		Model:   c.batch.model,
		Jobs:    c.batch.jobs,
		Shard:   c.batch.shard,
		Shards:  c.batch.shards,
	}
	if isTerminal(c.stderr) && c.style.format != jsonFormat {
		build.Progress = c.progressLine()
	}
	if !c.batch.watch {
		return c.conclude(hlslc.Build(ctx, build))
	}
	named := len(c.inputs)
	build.Watch = func(result hlslc.BuildResult, err error) {
		c.inputs = c.inputs[:named]
		_ = c.record(result.Report, err) // the messages say what failed
		c.printMessages()
		_ = c.print(summary(result.Outputs) + "; watching for changes\n") // watching is of use without its reports
	}
	if result, err := hlslc.Build(ctx, build); ctx.Err() == nil {
		return c.conclude(result, err)
	}
	return nil
}

func (c *command) conclude(result hlslc.BuildResult, failure error) error {
	failure = c.record(result.Report, failure)
	if len(result.Outputs) == 0 && failure != nil {
		return failure
	}
	return cmp.Or(c.print(summary(result.Outputs)+"\n"), failure)
}

func summary(outputs []hlslc.BuildOutput) string {
	counts := map[hlslc.BuildStatus]int{}
	for _, o := range outputs {
		counts[o.Status]++
	}
	var parts []string
	for i, status := range []hlslc.BuildStatus{hlslc.Compiled, hlslc.Unchanged, hlslc.Failed, hlslc.Cancelled} {
		if i < 2 || counts[status] > 0 {
			parts = append(parts, fmt.Sprint(counts[status], " ", status))
		}
	}
	return strings.Join(parts, ", ")
}

// progressLine redraws one line of a terminal now and then, and blanks it at the end.
func (c *command) progressLine() func(done, total int) {
	var drawn time.Time
	return func(done, total int) {
		line := fmt.Sprintf("[%d/%d] compiling", done, total)
		if done == total {
			fmt.Fprintf(c.stderr, "%*s\r", len(line), "")
		} else if time.Since(drawn) > 50*time.Millisecond {
			fmt.Fprint(c.stderr, line, "\r")
			drawn = time.Now()
		}
	}
}
