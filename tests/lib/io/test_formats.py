"""Detection, and the formats other than tables."""

import bz2
import gzip
import lzma
import unittest

import harness
import reading

RING = "0 0, 4 0, 3.5 2, 1 1"
ATG = "atg 1\nline 0 4 4 4\nvertices 3\n0 0\n2 1.5\n4 1/3\nend\n"


class Atg(reading.Case):
    def test_what_the_format_allows(self):
        text = ("\ufeff#\0\r\xff\n \t\n atg\t1 \r\nline +0 4. 8/2 04\nup 0 .5\nvertices 004\n0 -0\n"
                "0 0\n  # c\n2 1.50\n4 2/6\nwitnesses 1\n9 9\nend\n# done")
        self.reads(text, "0 0, 2 1.5, 4 1/3", note="no guard line")

    def test_both_programs_refuse_the_same_line(self):
        for old, new, line in [
                ("atg 1", "atg 01", 1), ("\n", "\r", 1), ("4 4 4", "4 4", 2), ("1.5", "15e-1", 5),
                ("1.5", "0x1", 5), ("1.5", "\u22121", 5), ("1.5", "1.5 # c", 5), ("1/3", "1/0", 6),
                ("1/3", "1/-3", 6), ("2 1.5", "2,1.5", 5), ("s 3", "s 4", 7), ("s 3", "s 2", 6),
                ("s 3", "s +3", 3), ("end\n", "", 6), ("end\n", "end\n0 0\n", 8),
                ("end\n", "end\r", 7), ("end", "guards 1\n1 x\nend", 8), ("end", "END", 7),
                ("end", "witnesses 0\nguards 0\nend", 8), ("vertices", "% c\nvertices", 3)]:
            self.refuses(ATG.replace(old, new), line, "")
            done = self.run_program(harness.ATG_CHECK, "in.txt", code=2)
            self.assertIn(f"in.txt:{line}:", done.stderr + done.stdout)

    def test_other_refusals(self):
        self.refuses(ATG.replace("atg 1", "atg 2"), 1, "version 2")
        self.refuses(ATG.encode("utf-16"), 0, "UTF-8")
        self.refuses(ATG[6:], 1, "'atg 1'", name="in.atg")
        self.refuses(ATG.replace("1.5", "5"), 5, "above the line")

    def test_a_new_line_replaces_one_that_is_too_low(self):
        done = self.atg("convert", "-", "--altitude", "9", input=ATG.replace("1.5", "5"))
        self.assertIn("line 0 9 4 9\n", done.stdout)

    def test_doubles(self):
        case = harness.CASES / "far-origin.atg"
        self.assertEqual(self.json("solve", case)["optimum"], 1)
        self.assertEqual(self.json("solve", case, "--numbers", "double")["optimum"], 2)
        self.reads("0 0.1\n1 1\n", "0 3602879701896397/36028797018963968, 1 1",
                   "--numbers", "double")


class Counted(reading.Case):
    def test_pol(self):
        text = "4 0/1 0/1 4/1 0/1 7/2 2/1 1/1 1/1"
        self.reads_ring(text, RING)
        self.reads_ring(text + " 0\n", RING)
        self.reads_ring("4\n0 0 4 0\n3.5 2\n1 1\n", RING, name="in.POL")
        self.reads_ring("4 0 0 4 0 3.5 2 1 1", RING, "--format", "pol")
        self.refuses("5" + text[1:], 1, "ends after 4 points")
        self.refuses("3" + text[1:], 1, "the count is 3")
        self.refuses(text + "\n1\n3 2/1 1/2 3/1 1/2 3/1 1/1", 3, "hole", name="in.pol")
        self.refuses(text + " 1 3 2/1 1/2 3/1 1/2 3/1 1/1", 1, "(2/1, 1/2)")

    def test_line(self):
        ring = "5\n0 0\n4 0\n3.5 2\n1 1\n0 0\n"
        self.reads_ring("# c\n" + ring + "\n", RING, name="in.line")
        self.reads("3\n4 0\n1 1\n0 0\n", "0 0, 1 1, 4 0", name="in.line")
        self.refuses(ring + "4\n2 0.5\n3 0.5\n3 1\n2 0.5\n", 8, "(2, 0.5)", name="in.line")
        self.refuses("4" + ring[1:], 6, "the count is 4", name="in.line")
        self.refuses("6" + ring[1:], 6, "the count is 6", name="in.line")
        self.refuses("2\n0 0 1\n1\n", 2, "two numbers", name="in.line")
        self.refuses("2\n0\n0 1 1\n", 2, "two numbers", name="in.line")
        self.refuses("0 0\n1 1\n", 1, "--format table", name="in.line")
        self.reads("0 0\n1 1\n", "0 0, 1 1", "--format", "table", name="in.line")


class Wkt(reading.Case):
    def test_geometries(self):
        for text in ["LINESTRING (0 0, 1 1.5, 4 0)", "linestring(4 0,\r\n1 15e-1,0 0)\n",
                     "SRID=3857;MULTILINESTRING((0 0,1 1.5,4 0))"]:
            self.reads(text, "0 0, 1 1.5, 4 0")
        self.reads_ring(f"POLYGON (({RING}, 0 0))", RING)
        self.reads_ring(f"MultiPolygon((({RING}, 0 0)))", RING)
        self.reads_ring(f"LINESTRING ({RING})", RING, "--polygon")
        self.reads("Point (id),x,y\n1,0,5\n2,3,7\n", "0 5, 3 7")

    def test_refusals(self):
        for text, line, words in [
                (f"POLYGON (({RING}, 0 0),\n(2 0.5, 3 0.5, 3 1, 2 0.5))", 2, "(2, 0.5)"),
                (f"POLYGON (({RING}))", 1, "must end at its first"),
                ("MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))", 1, "second line"),
                ("POLYGON Z ((0 0 0, 4 0 1, 1 1 1, 0 0 0))", 1, "more than two"),
                ("LINESTRING (0 0 0, 1 1)", 1, "unlike the others"),
                ("LINESTRING (0 0,\n1 1", 2, "the file ends"),
                ("LINESTRING (0 0,\n1, 2 2)", 2, "two coordinates"),
                ("LINESTRING (0 0, 1 nan)", 1, "finite"),
                ("LINESTRING (0 0, 1 1)\nLINESTRING (2 2, 3 3)", 2, "one geometry"),
                ("LINESTRING EMPTY", 1, "some points"), ("POINT (1 2)", 1, "a LINESTRING")]:
            self.refuses(text, line, words)


def drawing(page):
    return ('<?xml version="1.0"?>\n<!DOCTYPE ipe SYSTEM "ipe.dtd">\n<ipe version="70218">\n'
            '<ipestyle><symbol name="s"><path>0 0 m 1 1 l</path></symbol></ipestyle>\n'
            f"<page>\n{page}\n</page></ipe>\n")


class Ipe(reading.Case):
    TRIANGLE = "0 0 m 40 0 l 10 30 l"

    def test_paths(self):
        for close in ["h", "0 0 l"]:
            self.reads_ring(drawing(f"<path>{self.TRIANGLE} {close}</path>"), "0 0, 40 0, 10 30")
        text = drawing("<text>é</text><path>\n4 0 m\n1 0.1 l\n0 0 l\n</path>")
        for encoding in ["utf-8", "utf-16", "latin-1"]:
            self.reads(text.encode(encoding), "0 0, 1 0.1, 4 0")

    def test_matrices(self):
        # The corners are those that Ipe's own renderer draws.
        self.reads_ring(drawing(
            '<group matrix="9 0 0 9 0 0"></group><group matrix="0 1 -1 0 300 10"><group>'
            f'<path matrix="2 0 1 1 7 0">{self.TRIANGLE} h</path></group></group>'),
            "300 17, 300 97, 270 67")

    def test_choice(self):
        text = drawing("<path>0 0 m 1 1 2 2 3 0 c</path>\n<path>0 5 m 1 7 l</path>")
        self.refuses(text, 0, "--path N: 1 on line 6, 2 on line 7")
        self.reads(text, "0 5, 1 7", "--path", "2")
        self.refuses(text, 6, "curve", "--path", "1")
        self.refuses(text, 0, "has 2 paths", "--path", "3")
        self.refuses(text, None, "--path takes", "--path", "0")

    def test_refusals(self):
        for page, line, words in [
                ("", 0, "no path"), ("<path>0 0 m", 7, "malformed XML"),
                (f"<path>{self.TRIANGLE} h\n9 9 m 12 9 l 9 12 l h</path>", 7, "(9, 9)"),
                ("<path>0 0 m 1 1 l 2 2 m 3 3 l</path>", 6, "second piece"),
                ("<path>0 0 m\n1 1 1 l</path>", 7, "'x y l'"),
                ("<path>0 0 m 1 1 l 2 2</path>", 6, "its end"),
                ("<path>0 0 m\n\n1 1,5 l</path>", 8, "'1,5'"),
                ('<path matrix="1 0 0 1">0 0 m 1 1 l</path>', 6, "six numbers"),
                ('<path matrix="2 0 0 1 0 0" transformations="rigid">0 0 m 1 1 l</path>', 6,
                 "affine"),
                ("<path>0 0 m 1&n; 1 l</path>", 6, "entities")]:
            self.refuses(drawing(page), line, words)

    def test_what_ipe_itself_takes(self):
        for before, after in [
                ("", "9 9 m"), ("", "\f"), ("<!-- a -- b > c -->", ""),
                ('<layer name="R&D"/><view layers="R&D" active="R&D"/>', ""),
                ('<layer name="a<b> it\'s &D; &#1; &#xZ; &#65; \x01"/>', ""),
                ('<text pos="0 0">a & b ]]> "c &lt; \f</text>', "")]:
            self.reads(drawing(f"{before}<path>0 5 m 1 7 l {after}</path>"), "0 5, 1 7")
        self.refuses(drawing("<!--\n--\n--><path>0 0 m 1 l</path>"), 8, "'x y l'")
        self.refuses(drawing("<path>0 0 m 1 1 l 8 8 m 9 9 m</path>"), 6, "second piece")

    def test_undefined_entities(self):
        path = "0 5 m 1 7 l</path>"
        for page in [f'<path matrix="1 0 0 1&n; 0 0">{path}',
                     f'<group matrix="&m;"><path>{path}</group>',
                     f'<path transformations="affine&n;">{path}']:
            self.refuses(drawing(page), 6, "undefined")

    def test_no_entity_is_fetched(self):
        self.write("points.txt", "0 0 m 1 1 l")
        self.refuses('<!DOCTYPE ipe [<!ENTITY p SYSTEM "points.txt">]>'
                     "<ipe><page><path>&p;</path></page></ipe>", 1, "entities")


class Detection(reading.Case):
    def test_formats_with_no_reader(self):
        table = b"0 0\n1 1\n"
        for content, words in [
                (gzip.compress(table), "gzip -dc"), (bz2.compress(table), "bzip2 -dc"),
                (lzma.compress(table), "xz -dc"), (b"PK\3\4" + table, "CSV"),
                (b"\xd0\xcf\x11\xe0" + table, "CSV"), (b"II*\0" + table, "raster"),
                (b"NCOLS 2\nNROWS 2\n" + table, "raster"), (b"%PDF-1.4\n" + table, "ipetoipe"),
                ('<?xml version="1.0"?>\n<gpx><trk/></gpx>', "GPX"), ("<svg></svg>", "XML"),
                (' {\n"type": "LineString"}', "JSON"), ("[[0, 0],\n[1, 1]]", "JSON")]:
            self.refuses(content, 0, words)
        self.reads("[km] [m]\n0 0\n1 1\n", "0 0, 1 1")

    def test_kml(self):
        for text in ["<kml><Document/></kml>", f"<?xml?><!--{' ' * 9000}--><kml></kml>",
                     "<coordinates>\n8,47,5\n9,47,6\n</coordinates>"]:
            self.refuses(text, 0, "this is KML")
        for middle in [b"", b"files/icon.png" + b"\1" * 9000]:
            self.refuses(b"PK\3\4" + middle + b"doc.kml", 0, "this is KMZ")

    def test_several_counted_chains(self):
        chains = "3\n0 1\n1 2\n2 1\n3\n0 4\n1 5\n2 4\n"
        for name in ["in.txt", "in.line", "in.pol"]:
            self.refuses(chains, 5, "several counted chains", name=name)
            self.refuses("2\n" + chains, 1, "several counted chains", name=name)
        self.reads(chains, "0 1, 1 2, 2 1", "--rows", "2:4")

    def test_flags_that_do_not_apply(self):
        flags = [["--columns", "1,2"], ["--rows", "1:"], ["--track", "1,2,3"], ["--path", "1"],
                 ["--decimal", "point"], ["--delimiter", "tab"]]
        for flag in flags + [["--sort"], ["--keep-highest"], ["--polygon"], ["--depth"]]:
            self.refuses(ATG, 0, f"{flag[0]} does not apply", *flag)
        for flag in flags:
            self.refuses("LINESTRING (0 0, 1 1)", 0, f"{flag[0]} does not apply", *flag)
        self.refuses("0 0\n1 1\n", 0, "--path does not apply", "--path", "1")


class Convert(reading.Case):
    def test_each_format(self):
        for flags, text in [
                (["--clearance", "1"], "atg 1\nline 0 2 4 2\nvertices 2\n0 1/4\n4 1\nend\n"),
                (["--to", "table"], "0 0.25\n4 1\n"),
                (["--to", "wkt"], "LINESTRING (0 0.25, 4 1)\n")]:
            self.assertEqual(self.atg("convert", "-", *flags, input="0 1/4\n4 1\n").stdout, text)

    def test_a_polygon_keeps_its_optimum(self):
        name = self.write("in.wkt", "POLYGON ((0 0, 0 9, 5 8, 1 7, 1 2, 5 1, 0 0))")
        optimum = self.json("solve", name)["optimum"]
        self.assertEqual(optimum, 2)
        for to, flags in [("atg", []), ("wkt", []), ("table", ["--polygon"])]:
            text = self.atg("convert", name, "--to", to).stdout
            self.assertEqual(self.json("solve", "-", *flags, input=text)["optimum"], optimum)

    def test_refusals_write_nothing(self):
        late_third = "".join(f"{i} 0\n" for i in range(20000)) + "20000 1/3\n"
        sideways = "atg 1\nline 2 0 2 4\nup 1 0\nvertices 2\n0 0\n0 4\nend\n"
        for text, to, words in [(late_third, "wkt", "1/3"), (sideways, "table", "`up`"),
                                ("0 0\n1 1\n", "atg", "--clearance"), (ATG, "csv", "--to takes")]:
            done = self.atg("convert", "-", "--to", to, input=text, code=2)
            self.assertEqual(done.stdout, "")
            self.assertIn(words, done.stderr)

    def test_a_full_disk(self):
        for to in ["atg", "table"]:
            with open("/dev/full", "w") as full:
                self.atg("convert", "-", "--to", to, input=ATG, stdout=full, code=3)


if __name__ == "__main__":
    unittest.main()
