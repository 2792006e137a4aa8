/* `LineScanner.search_files`: open, read, search and print many small files without the GIL.

   This is a shortcut for ordinary files, and `grep/file_batch.py` says what it takes and returns.
   Any other file is only named as unusual, and `grep/file_search.py` then searches it and reports
   its faults. That path is the twin: it gives the same output for every file. */
#include "grep/line_print.h"
#include "base/results.h"
#include "base/unpack.h"

#ifdef HAVE_POSIX_FILES

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

/* In units of `Fuel`: opening, reading and closing a file. */
#define COST_OF_FILE 4000

/* Copying a shorter file whole costs less than a second system call would. */
#define WORTH_TWO_READS (16 << 10)

/* Nearly every binary format has a NUL among so many first bytes. */
#define GLANCE_BYTES 256

/* If a FIFO has taken a file's place, opening it must not block. */
#define READING (O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC)

#define UTF8_BOM "\xEF\xBB\xBF"

typedef struct {
    int kind;
    Position count;
    long long printed_end;
} Result;

typedef struct {
    int scan_options, shows_name, skips_binary, advises, skips_mark;
    Position limit, head_bytes, binary_head_bytes;
    PyObject *signatures, *watched_bytes;
    bool has_own_output;
    unsigned long long output_device, output_inode;
    Py_buffer room;
    int directory; /* open, or -1 */
    Piece directory_path;
    bool last_was_binary;
    LineSearch search;
    Selection selection;
    Printer printer; /* has no search if no lines are printed */
} Batch;

/* Whether the file may need decoding or advice. See `reading/suspicions.py`. */
static bool has_unusual_head(const Batch *batch, const uint8_t *data, Position length)
{
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(batch->signatures); i++) {
        PyObject *signature = PyTuple_GET_ITEM(batch->signatures, i);
        Py_ssize_t size = PyBytes_GET_SIZE(signature);
        if (size <= length && !memcmp(data, PyBytes_AS_STRING(signature), size))
            return true;
    }
    if (!batch->advises)
        return false;
    bool may_be_utf16 =
        length >= 4 && !data[0] != !data[1] && !data[0] == !data[2] && !data[1] == !data[3];
    return may_be_utf16 ||
           (!memchr(data, '\n', length) && memchr(data, '\r', length) && !memchr(data, 0, length));
}

/* Read on until the room holds `wanted` bytes or the file ends. It has ended at the size that
   `fstat` gave, but a file in /proc gives none. */
static bool read_more(const Batch *batch, int file, off_t size, Position wanted, Position *length)
{
    while (*length < wanted && (!size || *length != size)) {
        ssize_t count = read(file, (char *)batch->room.buf + *length, wanted - *length);
        if (count <= 0)
            return !count;
        *length += count;
    }
    return true;
}

/* Read the file into the room. False if it is unusual. One that -I skips is given as empty. */
static bool read_file(Batch *batch, int file, Position *length)
{
    struct stat status;
    if (fstat(file, &status) || !S_ISREG(status.st_mode) ||
        (batch->has_own_output && (unsigned long long)status.st_dev == batch->output_device &&
         status.st_ino == batch->output_inode))
        return false;
    const uint8_t *data = batch->room.buf;
    Position capacity = batch->room.len - 1; /* a terminator may have to be added */
    bool is_small = status.st_size < capacity;
    bool may_stop_early = !is_small || (batch->skips_binary && status.st_size > WORTH_TWO_READS);
    Position first = may_stop_early ? Py_MIN(batch->head_bytes, capacity) : capacity;
    *length = 0;
    /* Binary files keep together, as in __pycache__, and a glance is enough to skip one. */
    if (batch->last_was_binary) {
        Position glance = Py_MIN(GLANCE_BYTES, Py_MIN(batch->head_bytes, capacity));
        if (!read_more(batch, file, status.st_size, glance, length))
            return false;
        if (memchr(data, 0, *length))
            first = *length;
    }
    if (!read_more(batch, file, status.st_size, first, length))
        return false;
    Position head = Py_MIN(*length, batch->head_bytes);
    if (has_unusual_head(batch, data, head))
        return false;
    batch->last_was_binary = batch->skips_binary && memchr(data, 0, head);
    if (batch->last_was_binary) {
        *length = 0;
        return true;
    }
    return is_small && read_more(batch, file, status.st_size, capacity, length) &&
           *length < capacity;
}

/* Search the `length` bytes in the room. False with an exception. */
static bool search_text(Batch *batch, Piece path, Position length, Result *result)
{
    uint8_t *data = batch->room.buf, terminator = batch->search.scanner->terminator;
    for (Py_ssize_t i = 0; i < PyBytes_GET_SIZE(batch->watched_bytes); i++) {
        if (memchr(data, PyBytes_AS_STRING(batch->watched_bytes)[i], length))
            return true; /* it may need a note: see `grep/misses.py` */
    }
    Position start = batch->skips_mark && length >= 3 && !memcmp(data, UTF8_BOM, 3) ? 3 : 0;
    Position first_nul =
        batch->scan_options & SPLIT_AT_NULS ? split_at_nuls(data, length, terminator) : -1;
    if (length > start && data[length - 1] != terminator)
        data[length++] = terminator;
    Block *block = &batch->search.block;
    *block = (Block){data + start, length - start, terminator};
    bool is_binary = first_nul >= 0;
    /* A file with a late NUL is text up to there. Python splits it. */
    if (is_binary ? first_nul >= batch->binary_head_bytes
                  : batch->scan_options & CHECK_UTF8 && !block_is_utf8(block))
        return true;
    result->kind = is_binary ? FILE_IS_BINARY : FILE_IS_TEXT;
    if (is_binary && batch->skips_binary)
        return true;
    Printer *printer = &batch->printer;
    Selection *selection = &batch->selection;
    selection->limit = is_binary && printer->search ? Py_MIN(batch->limit, 1) : batch->limit;
    if (!select_lines(selection))
        return false;
    result->count = selection->count;
    if (result->count && printer->search && !is_binary) {
        printer->layout.name = batch->shows_name ? path : PIECE("");
        printer->offset = start;
        printer->number = 1;
        printer->counted = printer->pending = 0;
        printer->last_end = NOTHING_PRINTED;
        printer_put_block(
            printer, (Piece){(char *)selection->ranges, selection->range_count * sizeof(Span)});
    }
    return !printer->output.has_failed;
}

static void close_directory(Batch *batch)
{
    if (batch->directory >= 0)
        close(batch->directory);
    batch->directory = -1;
}

static bool is_in(const char *path, Piece directory)
{
    return !strncmp(path, directory.data, directory.length) &&
           !strchr(path + directory.length, '/');
}

/* Files of one directory are opened through it, so that the system looks its path up only once.
   `next` is the path after this one, or empty. */
static int open_file(Batch *batch, const char *path, const char *next)
{
    if (batch->directory < 0 || !is_in(path, batch->directory_path)) {
        close_directory(batch);
        const char *slash = strrchr(path, '/');
        char name[1024];
        Piece directory = {path, slash ? slash + 1 - path : 0};
        if (slash && directory.length < (Py_ssize_t)sizeof name && is_in(next, directory)) {
            memcpy(name, path, directory.length);
            name[directory.length] = 0;
            batch->directory = open(name, READING | O_DIRECTORY);
            batch->directory_path = directory;
        }
    }
    return batch->directory < 0
               ? open(path, READING)
               : openat(batch->directory, path + batch->directory_path.length, READING);
}

static bool search_all(Batch *batch, PyObject *paths, Result *results)
{
    Fuel *fuel = batch->search.fuel;
    Output *output = &batch->printer.output;
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(paths); i++) {
        release_gil(fuel);
        PyObject *item = PyTuple_GET_ITEM(paths, i);
        Piece path = {PyBytes_AS_STRING(item), PyBytes_GET_SIZE(item)};
        bool is_last = i + 1 == PyTuple_GET_SIZE(paths);
        const char *next = is_last ? "" : PyBytes_AS_STRING(PyTuple_GET_ITEM(paths, i + 1));
        int file = open_file(batch, path.data, next);
        Position length;
        bool was_read = file >= 0 && read_file(batch, file, &length);
        if (file >= 0)
            close(file);
        results[i].kind = FILE_IS_UNUSUAL;
        if ((was_read && !search_text(batch, path, length, &results[i])) ||
            !fuel_spend(fuel, COST_OF_FILE))
            return false;
        results[i].printed_end = output->flushed + output->used;
    }
    output_flush(output);
    hold_gil(fuel);
    return !output->has_failed;
}

static PyObject *list_of_results(const Result *results, Py_ssize_t count)
{
    PyObject *list = PyList_New(0);
    for (Py_ssize_t i = 0; list && i < count; i++) {
        if (!results[i].count && results[i].kind != FILE_IS_UNUSUAL)
            continue;
        PyObject *item =
            Py_BuildValue("ninL", i, results[i].kind, results[i].count, results[i].printed_end);
        if (!append_new(list, item))
            Py_CLEAR(list);
    }
    return list;
}

/* A new tuple of bytes, from a tuple of paths. */
static PyObject *encode_paths(PyObject *paths)
{
    PyObject *encoded = PyTuple_New(PyTuple_GET_SIZE(paths)), *path;
    for (Py_ssize_t i = 0; encoded && i < PyTuple_GET_SIZE(paths); i++) {
        if (PyUnicode_FSConverter(PyTuple_GET_ITEM(paths, i), &path))
            PyTuple_SET_ITEM(encoded, i, path);
        else
            Py_CLEAR(encoded);
    }
    return encoded;
}

static bool check_settings(Batch *batch, PyObject *own_output)
{
    bool is_valid = batch->room.len > 0 && batch->head_bytes > 0;
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(batch->signatures); i++)
        is_valid &= PyBytes_Check(PyTuple_GET_ITEM(batch->signatures, i));
    batch->has_own_output = own_output != Py_None;
    return (is_valid || invalid("batch of files")) &&
           (!batch->has_own_output ||
            unpack_tuple(own_output, "KK", &batch->output_device, &batch->output_inode));
}

PyObject *line_scanner_search_files(LineScannerObject *self, PyObject *arguments,
                                    PyObject *keywords)
{
    static char *names[] = {"paths",
                            "room",
                            "layout",
                            "write",
                            "shows_name",
                            "limit",
                            "scan_options",
                            "skips_binary",
                            "binary_head_bytes",
                            "head_bytes",
                            "signatures",
                            "skips_mark",
                            "advises",
                            "own_output",
                            "watched_bytes",
                            NULL};
    Batch batch = {.selection.search = &batch.search, .directory = -1};
    PyObject *paths, *layout, *write, *own_output, *encoded = NULL, *list = NULL;
    if (!PyArg_ParseTupleAndKeywords(
            arguments, keywords, "O!w*OOpnipnnO!ppOS", names, &PyTuple_Type, &paths, &batch.room,
            &layout, &write, &batch.shows_name, &batch.limit, &batch.scan_options,
            &batch.skips_binary, &batch.binary_head_bytes, &batch.head_bytes, &PyTuple_Type,
            &batch.signatures, &batch.skips_mark, &batch.advises, &own_output,
            &batch.watched_bytes))
        return NULL;
    Result *results = NULL;
    if (check_settings(&batch, own_output) && (encoded = encode_paths(paths)) &&
        (results = allocate(PyTuple_GET_SIZE(paths) + 1, sizeof *results)) &&
        line_search_open(&batch.search, self, NULL, 0)) {
        if ((layout == Py_None || printer_open(&batch.printer, &batch.search, layout, write)) &&
            search_all(&batch, encoded, results))
            list = list_of_results(results, PyTuple_GET_SIZE(paths));
        close_directory(&batch);
        line_search_close(&batch.search);
        printer_close(&batch.printer);
    }
    PyMem_RawFree(batch.selection.ranges);
    PyMem_RawFree(results);
    Py_XDECREF(encoded);
    PyBuffer_Release(&batch.room);
    return list;
}

#endif
