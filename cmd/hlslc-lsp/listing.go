package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/hlslc/hlslc/internal/analysis"
	"github.com/hlslc/hlslc/internal/disk"
)

// listingFiles holds the listings that were shown as files. They lie in a temporary folder until the server ends.
type listingFiles struct {
	folder string
	shown  []shownListing
}

type shownListing struct{ document, function string }

// add writes the listing of a function, or of all if it is empty, and returns its file.
func (l *listingFiles) add(ctx context.Context, document, function string, built *analysis.Build) (string, error) {
	if l.folder == "" {
		folder, err := os.MkdirTemp("", "hlslc-lsp-")
		if err != nil {
			return "", err
		}
		l.folder = folder
	}
	listing := shownListing{document, function}
	if !slices.Contains(l.shown, listing) {
		l.shown = append(l.shown, listing)
	}
	return l.file(slices.Index(l.shown, listing)), l.rewrite(ctx, document, built)
}

func (l *listingFiles) file(index int) string {
	return filepath.Join(l.folder, fmt.Sprintf("listing-%d.asm", index+1))
}

// rewrite brings the listings of a document up to date.
func (l *listingFiles) rewrite(ctx context.Context, document string, built *analysis.Build) error {
	var files []disk.File
	for i, listing := range l.shown {
		if listing.document == document {
			files = append(files, disk.File{Path: l.file(i), Data: []byte(built.Listing(ctx, listing.function))})
		}
	}
	return disk.WriteAll(files)
}

func (l *listingFiles) remove() {
	if l.folder != "" {
		_ = os.RemoveAll(l.folder) // the system clears its temporary files in the end
	}
}
