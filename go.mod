module github.com/hlslc/hlslc

go 1.26
