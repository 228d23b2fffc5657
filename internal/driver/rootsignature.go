package driver

import (
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/rootsig"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// rootSignature compiles for the rootsig profiles, whose entry point is a macro that expands to strings.
// The rest of the file is only preprocessed. It returns nil after an error.
func (j *job) rootSignature() []byte {
	if !j.preprocess(toTokens) {
		return nil
	}
	text, pos, ok := j.rootSignatureText(j.entry())
	if !ok {
		return nil
	}
	version := rootsig.Version10 + rootsig.Version(j.target.Profile.Minor)
	signature, err := rootsig.Parse(text, version)
	if err != nil {
		j.log.Errorf(pos, diag.Code(err.Code), "%s", err.Message)
		return nil
	}
	return dxbc.Encode(&dxbc.Shader{RootSignature: signature.Encode()})
}

// defineRootSignature reads the macro that -rootsig-define names, if it does. It reports whether it succeeded.
func (j *job) defineRootSignature() bool {
	macro := j.target.DXIL.RootSignatureMacro
	if macro == "" {
		return true
	}
	text, pos, ok := j.rootSignatureText(macro)
	if !ok {
		return false
	}
	// The back end parses it again, but no longer knows where the macro is.
	if _, err := rootsig.Parse(text, rootsig.Version11); err != nil {
		j.log.Errorf(pos, diag.Code(err.Code), "%s", err.Message)
		return false
	}
	j.target.DXIL.RootSignature = &text
	return true
}

// rootSignatureText joins the strings that a macro expands to.
func (j *job) rootSignatureText(macro string) (_ string, pos source.Pos, ok bool) {
	tokens, isDefined := j.preprocessed.Expand(macro)
	isLoose := j.target.Dialect == target.DXC // which takes a signature without quotes too
	if isDefined && len(tokens) == 0 && isLoose {
		return "", pos, true
	}
	if len(tokens) == 0 {
		j.log.Errorf(source.NoPos, diag.EntryNotFound, "there is no macro '%s' that holds a root signature", macro)
		return "", pos, false
	}
	var text strings.Builder
	for _, t := range tokens {
		quoted := t.Text(j.preprocessed.Names)
		if t.Kind != scan.String && isLoose {
			text.WriteString(quoted)
			continue
		}
		if t.Kind != scan.String {
			j.log.Errorf(t.Pos, diag.Syntax, "a root signature is made of strings, and '%s' is none", quoted)
			return "", pos, false
		}
		text.WriteString(strings.NewReplacer(`\n`, " ", `\r`, " ", `\t`, " ").Replace(quoted[1 : len(quoted)-1]))
	}
	return text.String(), tokens[0].Pos, true
}
