package command

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/target"
)

// An action is what an option does with its values. Its error reads on from the option's name.
type action func(values []string) error

// choose stores a fixed value.
func choose[T any](field *T, value T) action {
	return func([]string) error {
		*field = value
		return nil
	}
}

// enable turns a switch on.
func enable(field *bool) action { return choose(field, true) }

// text stores the option's value.
func text(field *string) action {
	return func(values []string) error {
		*field = values[0]
		return nil
	}
}

// collect adds the value of an option that may be given many times to a list.
func collect(list *[]string) action {
	return func(values []string) error {
		*list = append(*list, values[0])
		return nil
	}
}

// number stores the option's value, which is a whole number.
func number(field *int) action {
	return func(values []string) error { return setNumber(field, values[0]) }
}

func setNumber(field *int, digits string) error {
	n, err := strconv.ParseUint(digits, 10, 31)
	if err != nil {
		return fmt.Errorf("needs a whole number, not %q", digits)
	}
	*field = int(n)
	return nil
}

func refuse([]string) error { return errors.New("is not supported") }

func (c *command) define(values []string) error {
	name, body, hasBody := strings.Cut(values[0], "=")
	if !hasBody {
		body = "1"
	}
	c.options.Macros = append(c.options.Macros, hlslc.Macro{Name: name, Value: body})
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

func (c *command) strip(part hlslc.Parts) action {
	return func([]string) error {
		c.options.Strip |= part
		return nil
	}
}

func (c *command) flow(preference hlslc.Flow) action {
	return func([]string) error {
		if c.options.Flow != hlslc.FlowDefault && c.options.Flow != preference {
			return errors.New("contradicts an earlier option: choose one of -Gfa and -Gfp")
		}
		c.options.Flow = preference
		return nil
	}
}

func (c *command) shift(class byte) action {
	return func(values []string) error {
		shift := hlslc.BindingShift{Class: class, Space: hlslc.AllSpaces}
		err := setNumber(&shift.Amount, values[0])
		if err == nil && !strings.EqualFold(values[1], "all") {
			err = setNumber(&shift.Space, values[1])
		}
		c.spirv.Shifts = append(c.spirv.Shifts, shift)
		return err
	}
}

func (c *command) bindRegister(values []string) error {
	if len(values[0]) < 2 {
		return fmt.Errorf("takes a register such as t0, not %q", values[0])
	}
	r := hlslc.RegisterBinding{Class: strings.ToLower(values[0])[0]}
	err := cmp.Or(
		setNumber(&r.Index, values[0][1:]),
		setNumber(&r.Space, values[1]),
		setNumber(&r.Binding, values[2]),
		setNumber(&r.Set, values[3]),
	)
	c.spirv.Registers = append(c.spirv.Registers, r)
	return err
}

// bind stores a binding and a set.
func bind(field **hlslc.Descriptor) action {
	return func(values []string) error {
		d := new(hlslc.Descriptor)
		*field = d
		return cmp.Or(setNumber(&d.Binding, values[0]), setNumber(&d.Set, values[1]))
	}
}

func (c *command) locationOrder(values []string) error {
	order := values[0]
	if order != "decl" && order != "alpha" {
		return fmt.Errorf("takes decl or alpha, not %q", order)
	}
	c.spirv.AlphabeticalLocations = order == "alpha"
	return nil
}

func (c *command) rootSignatureVersion(values []string) error {
	version := values[0]
	if version != "rootsig_1_0" && version != "rootsig_1_1" {
		return fmt.Errorf("takes rootsig_1_0 or rootsig_1_1, not %q", version)
	}
	c.options.RootSignature10 = version == "rootsig_1_0"
	return nil
}

func (c *command) messageFormat(values []string) error {
	format := messageFormat(values[0])
	if format != msvcFormat && format != clangFormat && format != jsonFormat {
		return fmt.Errorf("takes msvc, clang or json, not %q", format)
	}
	c.style.format = format
	return nil
}

func (c *command) languageVersion(values []string) error {
	if values[0] == "202x" {
		c.options.LanguageVersion = target.Year202x
		return nil
	}
	return setNumber(&c.options.LanguageVersion, values[0])
}

func (c *command) maxID(values []string) error {
	n, err := strconv.ParseUint(values[0], 0, 32)
	if err != nil || n == 0 {
		return fmt.Errorf("'%s' is no positive number of 32 bits", values[0])
	}
	c.spirv.MaxID = uint32(n)
	return nil
}
