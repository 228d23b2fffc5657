package main

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc"
)

func set[T any](field *T, value T) error {
	*field = value
	return nil
}

func setNumber(field *int, text string) error {
	n, err := strconv.ParseUint(text, 10, 31)
	if err != nil {
		return fmt.Errorf("needs a whole number, not %q", text)
	}
	return set(field, int(n))
}

func refuse(*command, []string) error { return errors.New("is not supported") }

func (c *command) define(values []string) error {
	name, text, hasText := strings.Cut(values[0], "=")
	if !hasText {
		text = "1"
	}
	c.options.Macros = append(c.options.Macros, hlslc.Macro{Name: name, Value: text})
	return nil
}

func (c *command) undefine(values []string) error {
	c.options.Macros = append(c.options.Macros, hlslc.Macro{Name: values[0], Undefine: true})
	return nil
}

func (c *command) includeFolder(values []string) error {
	c.options.IncludeDirs = append(c.options.IncludeDirs, values[0])
	return nil
}

func (c *command) preprocessTo(values []string) error {
	c.out.preprocess = true
	if len(values) > 0 {
		c.out.afterP = values[0]
	}
	return nil
}

func (c *command) strip(part hlslc.Parts) error { return set(&c.options.Strip, c.options.Strip|part) }

func (c *command) flow(preference hlslc.Flow) error {
	if c.options.Flow != hlslc.FlowDefault && c.options.Flow != preference {
		return errors.New("contradicts an earlier option: choose one of -Gfa and -Gfp")
	}
	return set(&c.options.Flow, preference)
}

func (c *command) shift(class byte, values []string) error {
	shift := hlslc.BindingShift{Class: class, Space: hlslc.AllSpaces}
	err := setNumber(&shift.Amount, values[0])
	if err == nil && !strings.EqualFold(values[1], "all") {
		err = setNumber(&shift.Space, values[1])
	}
	c.spirv.Shifts = append(c.spirv.Shifts, shift)
	return err
}

func (c *command) bindRegister(values []string) error {
	var r hlslc.RegisterBinding
	if len(values[0]) < 2 {
		return fmt.Errorf("takes a register such as t0, not %q", values[0])
	}
	r.Class = strings.ToLower(values[0])[0]
	err := cmp.Or(setNumber(&r.Index, values[0][1:]), setNumber(&r.Space, values[1]), setNumber(&r.Binding, values[2]), setNumber(&r.Set, values[3]))
	c.spirv.Registers = append(c.spirv.Registers, r)
	return err
}

func bind(field **hlslc.Descriptor, values []string) error {
	*field = new(hlslc.Descriptor)
	return cmp.Or(setNumber(&(*field).Binding, values[0]), setNumber(&(*field).Set, values[1]))
}

func (c *command) locationOrder(values []string) error {
	if order := values[0]; order != "decl" && order != "alpha" {
		return fmt.Errorf("takes decl or alpha, not %q", order)
	}
	return set(&c.spirv.AlphabeticalLocations, values[0] == "alpha")
}

func (c *command) rootSignatureVersion(values []string) error {
	if version := values[0]; version != "rootsig_1_0" && version != "rootsig_1_1" {
		return fmt.Errorf("takes rootsig_1_0 or rootsig_1_1, not %q", version)
	}
	return set(&c.options.RootSignature10, values[0] == "rootsig_1_0")
}

// disableWarning passes over the names of DXC's warnings that hlslc never gives.
func (c *command) disableWarning(values []string) error {
	const signChange, precisionLoss, truncation = 3203, 3205, 3206
	disabled := &c.options.DisabledWarnings
	if code, err := strconv.Atoi(strings.TrimPrefix(values[0], "X")); err == nil {
		*disabled = append(*disabled, code)
	} else if values[0] == "conversion" {
		*disabled = append(*disabled, signChange, precisionLoss, truncation)
	}
	return nil
}

func (c *command) messageFormat(values []string) error {
	switch format := messageFormat(values[0]); format {
	case msvcFormat, clangFormat, jsonFormat:
		return set(&c.style.format, format)
	}
	return fmt.Errorf("takes msvc, clang or json, not %q", values[0])
}
