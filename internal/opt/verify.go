package opt

var verifies = false

// VerifyAlways makes Run check the IR after every pass. Tests call it before they compile anything.
func VerifyAlways() { verifies = true }

func (u *unit) verify(after string) {
	if !verifies {
		return
	}
	if err := u.Verify(); err != nil {
		panic("after " + after + ": " + err.Error() + "\n" + u.String())
	}
}
