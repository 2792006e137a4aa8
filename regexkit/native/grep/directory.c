/* List a directory with the GIL released once, where `os.scandir` releases it for each entry.
   `files/paths.py` has the twin, and takes over whenever this returns None: after any failure, and
   if an entry's kind cannot be told without a `stat`. */
#include "grep/grep.h"
#include "base/unpack.h"

#ifdef HAVE_POSIX_FILES

#include <dirent.h>
#include <errno.h>
#include <sys/stat.h>

enum { ENTRY_UNKNOWN = -1, ENTRY_FILE };

/* For each entry, a byte for its kind and then its name with a NUL. */
typedef struct {
    char *bytes;
    size_t used, capacity;
} Entries;

static int kind_of(const struct dirent *entry, bool follows_links)
{
#ifdef DT_UNKNOWN
    if (entry->d_type == DT_LNK)
        return follows_links ? ENTRY_UNKNOWN : ENTRY_LINK;
    if (entry->d_type != DT_UNKNOWN)
        return entry->d_type == DT_REG   ? ENTRY_FILE
               : entry->d_type == DT_DIR ? ENTRY_DIRECTORY
                                         : ENTRY_DEVICE;
#endif
    return ENTRY_UNKNOWN;
}

static bool add_entry(Entries *entries, int kind, const char *name)
{
    size_t size = strlen(name) + 2;
    if (entries->used + size > entries->capacity) {
        entries->capacity = 2 * entries->capacity + size + 4096;
        char *bytes = PyMem_RawRealloc(entries->bytes, entries->capacity);
        if (!bytes)
            return false;
        entries->bytes = bytes;
    }
    entries->bytes[entries->used] = (char)kind;
    memcpy(entries->bytes + entries->used + 1, name, size - 1);
    entries->used += size;
    return true;
}

static bool read_entries(const char *path, bool follows_links, struct stat *status,
                         Entries *entries)
{
    DIR *directory = opendir(path);
    if (!directory)
        return false;
    bool succeeded = fstat(dirfd(directory), status) == 0;
    while (succeeded) {
        errno = 0;
        const struct dirent *entry = readdir(directory);
        if (!entry) {
            succeeded = !errno;
            break;
        }
        if (strcmp(entry->d_name, ".") && strcmp(entry->d_name, "..")) {
            int kind = kind_of(entry, follows_links);
            succeeded = kind != ENTRY_UNKNOWN && add_entry(entries, kind, entry->d_name);
        }
    }
    closedir(directory);
    return succeeded;
}

static PyObject *listing_of(const struct stat *status, const Entries *entries)
{
    PyObject *names = PyList_New(0), *kinds = names ? PyDict_New() : NULL, *listing = NULL;
    bool succeeded = kinds;
    for (size_t at = 0; succeeded && at < entries->used;
         at += strlen(entries->bytes + at + 1) + 2) {
        PyObject *name = PyUnicode_DecodeFSDefault(entries->bytes + at + 1);
        PyObject *kind = name ? PyLong_FromLong(entries->bytes[at]) : NULL;
        succeeded = kind && PyList_Append(names, name) == 0 &&
                    (entries->bytes[at] == ENTRY_FILE || PyDict_SetItem(kinds, name, kind) == 0);
        Py_XDECREF(name);
        Py_XDECREF(kind);
    }
    if (succeeded)
        listing = Py_BuildValue("(KK)OO", (unsigned long long)status->st_dev,
                                (unsigned long long)status->st_ino, names, kinds);
    Py_XDECREF(names);
    Py_XDECREF(kinds);
    return listing;
}

PyObject *list_directory(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    PyObject *path;
    int follows_links;
    if (!PyArg_ParseTuple(arguments, "O&p", PyUnicode_FSConverter, &path, &follows_links))
        return NULL;
    struct stat status;
    Entries entries = {0};
    bool succeeded;
    Py_BEGIN_ALLOW_THREADS succeeded =
        read_entries(PyBytes_AS_STRING(path), follows_links, &status, &entries);
    Py_END_ALLOW_THREADS PyObject *listing =
        succeeded ? listing_of(&status, &entries) : Py_NewRef(Py_None);
    PyMem_RawFree(entries.bytes);
    Py_DECREF(path);
    return listing;
}

#endif
