package dxbc

import "github.com/hlslc/hlslc/internal/diag"

func (c *compiler) rootSignature() []byte {
	if a := c.entry.Attributes.Find("rootsignature"); a != nil {
		c.log.Errorf(a.Pos, diag.NotSupported, "root signatures are not supported")
	}
	return nil
}
