"""What `--help` prints below the usage line."""

HELP = r"""Print the lines of each FILE that match PATTERNS, which are one to a line.
With no FILE, read standard input, or '.' under -r. A FILE of '-' is standard input.
Example: regexkit grep -rin 'todo|fixme' src

Patterns:
  -P, --perl-regexp          Python's syntax (the default), and Perl's such as \K
  -E, --extended-regexp      POSIX's extended syntax
  -G, --basic-regexp         POSIX's basic syntax
  -F, --fixed-strings        plain text (also --fixed-regexp)
  -e, --regexp=PATTERNS      give patterns; may be repeated
  -f, --file=FILE            read patterns from FILE; may be repeated
  -i, --ignore-case          let upper and lower case match each other
  -S, --smart-case           ignore case unless a pattern has a capital
      --no-ignore-case       undo -i or -S
      --and=PATTERNS         a line must also match these; may be repeated
      --not=PATTERNS         a line must not match these; may be repeated
      --multiline            a match may span lines, as in 'foo\nbar'
  -w, --word-regexp          a match may have no word character on either side
  -x, --line-regexp          a match must be the whole line
  -v, --invert-match         select the lines that do not match
  -m, --max-count=NUM        leave a file after NUM selected lines

What is printed:
  -c, --count                the number of selected lines in each file
  -l, --files-with-matches   the names of files with a selected line
  -L, --files-without-match  the names of files with none
  -o, --only-matching        each match that is not empty, on a line of its own
  -q, --quiet, --silent      nothing; stop at the first selected line
  -s, --no-messages          no messages about files
      --json                 one JSON object for each line
      --vimgrep              file:line:column:text for each match
      --replace=TEMPLATE     matches replaced, with \1 or \g<name>; files stay as they are
      --color[=WHEN]         in colour: always, never or auto (also --colour)
      --line-buffered        without delay, even to a pipe or a file

Before each line:
  -H, --with-filename        the file's name (the default with several files)
  -h, --no-filename          no name
      --label=LABEL          LABEL as the name of standard input
  -Z, --null                 a NUL after the name
  -n, --line-number          the line's number
  -b, --byte-offset          the offset of its first byte
  -T, --initial-tab          a tab, with the numbers aligned

Context:
  -A, --after-context=NUM    NUM lines after each selected line
  -B, --before-context=NUM   NUM lines before it
  -C, --context=NUM, -NUM    both
      --group-separator=SEP  SEP between groups of lines, in place of --
      --no-group-separator   nothing between them

Which files:
  -r, --recursive            search directories; follow only the links that are named
  -R, --dereference-recursive  the same, following all links
      --include=GLOB         only files whose name matches GLOB
      --exclude=GLOB         no file whose name matches GLOB
      --exclude-from=FILE    the same for each glob in FILE
      --exclude-dir=GLOB     no directory whose name matches GLOB
      --gitignore            nothing that git ignores, and no .git
  -d, --directories=ACTION   read, recurse or skip
  -D, --devices=ACTION       read or skip devices, FIFOs and sockets

How they are read:
  -a, --text                 print lines even from a file that holds a NUL
  -I                         skip such files
      --binary-files=TYPE    binary, text (-a) or without-match (-I)
  -z, --null-data            lines end with a NUL, not a newline
  -U, --binary               give no meaning to a byte-order mark or to CRLF
      --encoding=NAME        files are in this encoding, such as cp1252, not UTF-8;
                             'none' searches raw bytes, as in '\xff\xd8'
      --decompress           look inside gzip, bzip2 and xz files

  -V, --version              print the version
      --help                 print this text

The exit status is 0 if a line was selected, 1 if none was, and 2 after an error
(but 0 under -q if a line was selected).
"""
