module github.com/hlslc/hlslc/web

go 1.26.0

require github.com/hlslc/hlslc v0.0.0

require golang.org/x/text v0.44.0 // indirect

replace github.com/hlslc/hlslc => ..

ignore node_modules
