package command

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/hlslc/hlslc"
)

// settle derives what depends on several arguments.
func (c *command) settle() error {
	if c.wantSPIRV {
		c.options.SPIRV = &c.spirv
	}
	c.options.FS = hlslc.OSFiles()
	c.options.EnvironmentDirs = includeVariable()
	if c.options.Dialect == hlslc.DXC {
		c.options.Profile = promoted(c.options.Profile)
	}
	c.settlePreprocessing()
	c.settleParts()
	switch {
	case c.verb != "build" && c.batch.folder != "":
		return errors.New("-o belongs to hlslc build; name the output of one shader with -Fo")
	case c.verb != "build" && (c.batch.watch || c.batch.ninja || c.batch.shards > 0):
		return errors.New("--watch, --ninja and --shard belong to hlslc build")
	case len(c.files) == 0:
		return errors.New("no input file; hlslc --help shows how to call it")
	case len(c.files) > 1 && c.verb != "check":
		names := strings.Join(c.files, ", ")
		return fmt.Errorf("one input file is allowed, but there are %d: %s", len(c.files), names)
	}
	c.inputs = append(c.inputs, c.files...)
	return c.out.checkPaths(c.inputs)
}

// settlePreprocessing decides whether the word after -P is the output, as in FXC, or the input, as in DXC.
func (c *command) settlePreprocessing() {
	out := &c.out
	switch {
	case !out.preprocess:
		return
	case out.afterP == "":
	case out.preprocessed == "" && len(c.files) > 0:
		out.preprocessed = out.afterP
	case out.preprocessed != "" || c.options.Dialect == hlslc.DXC:
		c.files = append(c.files, out.afterP)
	}
	if out.preprocessed == "" && len(c.files) > 0 {
		out.preprocessed = withExtension(c.files[0], ".i")
	}
}

// includeVariable reads INCLUDE, whose folders may be parted by semicolons on any system.
func includeVariable() (folders []string) {
	for part := range strings.SplitSeq(os.Getenv("INCLUDE"), ";") {
		for _, folder := range filepath.SplitList(part) {
			if folder != "" {
				folders = append(folders, folder)
			}
		}
	}
	return folders
}

// promoted raises a profile of model 4 or 5 to 6_0, as DXC does.
func promoted(profile string) string {
	if len(profile) == len("ps_5_0") && profile[1:3] == "s_" && (profile[3] == '4' || profile[3] == '5') {
		return profile[:3] + "6_0"
	}
	return profile
}

func withExtension(path, extension string) string {
	return strings.TrimSuffix(path, filepath.Ext(path)) + extension
}
