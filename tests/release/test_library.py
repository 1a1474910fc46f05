"""What the built libraries export, import and hold, and what the sources may include.

Usage: test_library.py SHARED_LIBRARY STATIC_LIBRARY CC CXX release|asserting
"""
import re
import shlex
import subprocess
import sys
import unittest

from harness import SOURCE

ROOT = SOURCE.resolve()
SHARED, STATIC, CC, CXX, KIND = sys.argv[1:6]
PUBLIC = sorted((ROOT / "include" / "atg").glob("*.h"))
LAYERS = ["base", "exact", "terrain", "io", "solve", "certify", "view", "audit", "altitude",
          "generate", "approx", "crosscheck", "picture"]

# Each of these prints unasked, ends or starts a process, or uses global state.
FORBIDDEN = re.compile(r"""_*(gmp_|mpfr_)?(
    stdin | stdout | stderr | v?printf | puts | putchar | perror | v?(err|warn)x? | error | dump
  | exit | Exit | quick_exit | abort | raise | atexit | signal | sigaction
  | v?fork | exec[lv]p?e? | posix_spawnp? | system | popen
  | setlocale | strtok | s?rand(om)? | setenv | putenv | chdir | umask | set_memory_functions
  | set_default_prec | set_default_rounding_mode
)(_chk)?""", re.X)


def output(*command, **options):
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True, **options).stdout


def symbols(*arguments):
    rows = (line.split() for line in output("nm", "--portability", *arguments).splitlines())
    return {row[0].split("@")[0] for row in rows if row and not row[-1].endswith(":")}


def project_includes(source):
    """The project's files that `source` includes, by any spelling."""
    for name in re.findall(r'^\s*#\s*include\s*[<"](.+?)[">]', source.read_text(), re.M):
        paths = (folder / name for folder in (source.parent, ROOT / "include", ROOT / "src",
                                              ROOT / "src" / "lib", ROOT))
        yield from [path.resolve() for path in paths if path.is_file()][:1]


class Symbols(unittest.TestCase):
    listed = set((ROOT / "tests" / "release" / "exports.txt").read_text().split())

    def test_the_shared_library_exports_the_listed_names(self):
        self.assertEqual(symbols("--dynamic", "--defined-only", SHARED), self.listed)

    def test_the_headers_declare_the_listed_names(self):
        text = re.sub(r"/\*.*?\*/", "", "".join(path.read_text() for path in PUBLIC), flags=re.S)
        declared = re.findall(r"^(?!typedef|#| ).*?\b(atg_\w+)\(", text, re.M)
        self.assertEqual(set(declared), self.listed)

    def test_the_static_library_takes_only_atg_names(self):
        names = symbols("--extern-only", "--defined-only", STATIC)
        self.assertLessEqual(self.listed, names)
        self.assertEqual({name for name in names if not name.startswith("atg_")}, set())

    def test_the_library_never_prints_or_exits(self):
        imports = symbols("--dynamic", "--undefined-only", SHARED)
        self.assertIn("malloc", imports)
        self.assertEqual(set(filter(FORBIDDEN.fullmatch, imports)), set())

    def test_a_release_has_no_assertions(self):
        imports = symbols("--dynamic", "--undefined-only", SHARED)
        self.assertEqual(any("assert" in name for name in imports), KIND == "asserting")

    def test_the_library_has_no_writable_globals(self):
        rows = [line.split("|") for line in output("nm", "--format=sysv", STATIC).splitlines()]
        sections = {(row[0].strip(), row[6]) for row in rows if len(row) == 7}
        self.assertTrue(any(section.startswith(".text") for _, section in sections))
        writable = re.compile(r"\.t?bss|\.t?data(?!\.rel\.ro)|\*COM\*")
        self.assertEqual({pair for pair in sections if writable.match(pair[1])}, set())


class Includes(unittest.TestCase):
    def test_each_public_header_compiles_alone(self):
        self.assertTrue(PUBLIC)
        flags = ["-Wall", "-Wextra", "-Wpedantic", "-Werror", "-fsyntax-only", f"-I{ROOT}/include",
                 *shlex.split(output("pkg-config", "--cflags", "gmp"))]
        for header in PUBLIC:
            for compiler in (f"{CC} -x c -std=c11", f"{CXX} -x c++ -std=c++11"):
                with self.subTest(header=header.name, compiler=compiler):
                    output(*shlex.split(compiler), *flags, "-",
                           input=f"#include <atg/{header.name}>\n" * 2)

    def test_one_header_gives_the_whole_api(self):
        main = ROOT / "include" / "atg" / "atg.h"
        self.assertEqual({main, *project_includes(main)}, set(PUBLIC))

    def assert_confined(self, folder, *allowed):
        sources = sorted((ROOT / folder).rglob("*.[ch]"))
        self.assertTrue(sources, folder)
        strays = [f"{source} includes {path}" for source in sources
                  for path in project_includes(source)
                  if not any(ROOT / place in path.parents for place in (folder, *allowed))]
        self.assertEqual(strays, [])

    def test_the_checker_includes_nothing_of_the_project(self):
        self.assert_confined("src/check")

    def test_each_layer_includes_only_those_before_it(self):
        self.assertEqual({path.name for path in (ROOT / "src" / "lib").iterdir() if path.is_dir()},
                         set(LAYERS))
        for i, layer in enumerate(LAYERS):
            with self.subTest(layer=layer):
                checker = ["src/check"] if layer == "certify" else []
                self.assert_confined(f"src/lib/{layer}", "include", *checker,
                                     *(f"src/lib/{lower}" for lower in LAYERS[:i]))

    def test_the_fronts_include_only_the_public_headers(self):
        for folder in ("src/cli", "src/python"):
            with self.subTest(folder=folder):
                self.assert_confined(folder, "include")


class Floats(unittest.TestCase):
    def test_each_function_with_a_context_sets_the_default_state(self):
        text = "".join(path.read_text() for path in (ROOT / "src" / "lib").rglob("*.c"))
        openings = dict(re.findall(r"^atg_status (atg_\w+)\([^{;]*{\n(.*\n.*)", text, re.M))
        self.assertIn("atg_solve", openings)
        bare = {name for name, lines in openings.items() if "DEFAULT_FLOATS" not in lines}
        self.assertEqual(bare, {"atg_context_set"})


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[6:])
